import { NONE } from '../../city/city';
import { type Picture, unsolvedPicture } from '../../story/picture';
import { moveBeats } from '../../teach/practice/moveBeats';
import { planningPicture } from '../../teach/practice/state';
import { canPractise, exerciseOf, predictStatusOf, trapOf } from '../exercise';
import { startPress } from '../method';
import { setModeProgress } from '../place';
import { play } from '../play';
import type { Context, Mode } from './mode';

function predictionPicture(context: Context): Picture {
  const { chosen, told } = context.progress.practice.prediction;
  const { picture, isDone } = predictStatusOf(context);
  return isDone ? picture : (told?.picture ?? { ...picture, spotlight: chosen });
}

export const PRACTICE_MODE = {
  name: 'Practice',
  hasExercises: true,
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
      return planningPicture(story.city, context.progress.practice.planning);
    return exerciseOf(context) === 'predict' && canPractise(context)
      ? predictionPicture(context)
      : unsolvedPicture(context.run.city);
  },
  beats({ run, progress }, earlier, before, after) {
    const isOneMove = progress.practice.moves.length === earlier.progress.practice.moves.length + 1;
    return isOneMove ? moveBeats(run, earlier.progress.practice, progress.practice, before, after) : [];
  },
  press(context) {
    const { story } = context;
    const { prediction } = context.progress.practice;
    if (!canPractise(context)) return null;
    if (story && exerciseOf(context) === 'planner') return { pipe: (pipe) => play(['press', pipe]) };
    if (exerciseOf(context) !== 'predict' || predictStatusOf(context).isDone) return null;
    return {
      ...startPress(context, prediction.examined.length > 0),
      pipe: (chosen) => setModeProgress('practice', { prediction: { ...prediction, chosen, told: null } }),
    };
  },
} satisfies Mode;
