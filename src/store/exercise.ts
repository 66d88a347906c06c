import { NONE } from '../city/city';
import { sizeClassOf } from '../city/size';
import { TEACHING } from '../teach/algorithms';
import type { PredictStatus } from '../teach/algorithms/teaching';
import { memo } from './memo';
import { methodOf } from './method';
import type { Context } from './modes/mode';
import type { Choices } from './modes/progress';

// Which of Practice's exercises is open, and how it stands.

export const canPractise = ({ run }: Context): boolean => sizeClassOf(run.city) === 'small';

/** The index of the test city that is open in Test my program, or NONE. */
export const trapOf = ({ opened, choices }: Context): number =>
  opened.kind === 'puzzle' && choices.exercise === 'program' ? (opened.trap ?? NONE) : NONE;

/** The open exercise. A plain graph has only Predict. */
export function exerciseOf(context: Context): Choices['exercise'] {
  const { exercise } = context.choices;
  return !context.story || (exercise === 'program' && trapOf(context) === NONE) ? 'predict' : exercise;
}

export const predictStatusOf = memo((context: Context): PredictStatus =>
  TEACHING[context.choices.algorithm].predict.status(
    context.run,
    methodOf(context),
    context.progress.practice.prediction,
  ),
);
