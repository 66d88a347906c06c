import { NONE } from '../../city/city';
import { sizeClassOf } from '../../city/size';
import { type Picture, unsolvedPicture } from '../../story/picture';
import { TEACHING } from '../../teach/algorithms';
import type { PredictStatus } from '../../teach/algorithms/teaching';
import { moveBeats } from '../../teach/beats';
import { planningPicture } from '../../teach/play';
import { memo } from '../memo';
import { methodOf, startPress } from '../method';
import { setProgress } from '../place';
import { play } from '../practice';
import type { Context, Mode } from './mode';
import type { Choices } from './progress';

export const predictStatusOf = memo((context: Context): PredictStatus =>
  TEACHING[context.choices.algorithm].predict.status(context.run, methodOf(context), context.progress.prediction),
);

function predictionPicture(context: Context): Picture {
  const { chosen, told } = context.progress.prediction;
  const { picture, isDone } = predictStatusOf(context);
  return isDone ? picture : (told?.picture ?? { ...picture, spotlight: chosen });
}

export const canPractise = ({ run }: Context): boolean => sizeClassOf(run.city) === 'small';

/** The trap that is open in Test my program, or NONE. */
export const trapOf = ({ opened, choices }: Context): number =>
  opened.kind === 'puzzle' && choices.exercise === 'program' ? (opened.trap ?? NONE) : NONE;

/** Predict is the only one that a plain graph has. */
export function exerciseOf(context: Context): Choices['exercise'] {
  const { exercise } = context.choices;
  return !context.story || (exercise === 'program' && trapOf(context) === NONE) ? 'predict' : exercise;
}

export const PRACTICE_MODE: Mode = {
  name: 'Practice',
  tabs: [['side', 'Task']],
  link: (context) => {
    const exercise = exerciseOf(context);
    return exercise === 'program' || !canPractise(context) ? null : { exercise, step: 0, hiding: 'hidden' };
  },
  hidesAnswer: (context) => !context.choices.printed.some(({ trap }) => trap === trapOf(context)),
  picture(context) {
    const { story } = context;
    if (trapOf(context) !== NONE) return null;
    if (story && exerciseOf(context) === 'planner' && canPractise(context))
      return planningPicture(story.city, context.progress.planning);
    return exerciseOf(context) === 'predict' && canPractise(context)
      ? predictionPicture(context)
      : unsolvedPicture(context.run.city);
  },
  beats({ run, progress }, earlier, before, after) {
    const isOneMove = progress.moves.length === earlier.progress.moves.length + 1;
    return isOneMove ? moveBeats(run, earlier.progress, progress, before, after) : [];
  },
  press(context) {
    const {
      story,
      progress: { prediction },
    } = context;
    if (!canPractise(context)) return null;
    if (story && exerciseOf(context) === 'planner') return { pipe: (pipe) => play(['press', pipe]) };
    if (exerciseOf(context) !== 'predict' || predictStatusOf(context).isDone) return null;
    return {
      ...startPress(context, prediction.examined.length > 0),
      pipe: (chosen) => setProgress({ prediction: { ...prediction, chosen, told: null } }),
    };
  },
};
