import { NONE } from '../../city/city';
import { sizeClassOf } from '../../city/size';
import { type Picture, kruskalPicture, unsolvedPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import { type Standing, standingAfter, standingPicture } from '../../teach/cuts';
import { planningPicture } from '../../teach/play';
import { memo } from '../memo';
import { methodOf, startPress } from '../method';
import { setProgress } from '../place';
import { play } from '../practice';
import type { Context, Mode } from './mode';
import type { Choices } from './progress';

export const predictedRunOf = ({ run, progress }: Context): Run => progress.prediction.run ?? run;

/** Null while the algorithm is Kruskal. */
export const standingOf = memo((context: Context): Standing | null =>
  context.choices.algorithm === 'kruskal'
    ? null
    : standingAfter(context.run.city, methodOf(context), context.progress.prediction.examined),
);

export function isPredicted(context: Context): boolean {
  const standing = standingOf(context);
  return standing
    ? standing.asking === NONE
    : context.progress.prediction.examined.length === predictedRunOf(context).trace.examined;
}

function predictionPicture(context: Context): Picture {
  const { examined, chosen, told } = context.progress.prediction;
  const standing = standingOf(context);
  const picture =
    (standing && standingPicture(context.run.city, standing)) ??
    kruskalPicture(predictedRunOf(context), examined.length, isPredicted(context));
  return isPredicted(context) ? picture : (told?.picture ?? { ...picture, spotlight: chosen });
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
  hidesAnswer: (context) => trapOf(context) === NONE || context.choices.printed[trapOf(context)] === undefined,
  picture(context) {
    const { story } = context;
    if (trapOf(context) !== NONE) return null;
    if (story && exerciseOf(context) === 'planner' && canPractise(context))
      return planningPicture(story.city, context.progress.planning);
    return exerciseOf(context) === 'predict' && canPractise(context)
      ? predictionPicture(context)
      : unsolvedPicture(context.run.city);
  },
  press(context) {
    const {
      story,
      progress: { prediction },
    } = context;
    if (!canPractise(context)) return null;
    if (story && exerciseOf(context) === 'planner') return { pipe: (pipe) => play(['press', pipe]) };
    if (exerciseOf(context) !== 'predict' || isPredicted(context)) return null;
    return {
      ...startPress(context, prediction.examined.length > 0),
      pipe: (chosen) => setProgress({ prediction: { ...prediction, chosen, told: null } }),
    };
  },
};
