import { type City, NONE } from '../../city/city';
import { gapsOf } from '../../city/plan';
import { sizeClassOf } from '../../city/size';
import { type Picture, kruskalPicture, planPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import { activePipes } from '../../teach/attempt';
import type { Standing } from '../../teach/cuts';
import { memo } from '../memo';
import { methodOf, othersFor, startPress } from '../method';
import { setProgress } from '../place';
import type { Context, Mode } from './mode';
import { type Choices, type Planning, planningOf } from './progress';

export const predictedRunOf = ({ run, progress }: Context): Run => progress.prediction.run ?? run;

/** Null while the algorithm is Kruskal. */
export const standingOf = memo(
  (context: Context): Standing | null =>
    othersFor(context)?.standingAfter(context.run.city, methodOf(context), context.progress.prediction.examined) ??
    null,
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
    (standing && othersFor(context)?.standingPicture(context.run.city, standing)) ??
    kruskalPicture(predictedRunOf(context), examined.length, isPredicted(context));
  return isPredicted(context) ? picture : (told?.picture ?? { ...picture, spotlight: chosen });
}

function planningPicture(city: City, { progress }: Context): Picture {
  const { attempt, half, told } = progress.planning;
  const active = activePipes(city, attempt);
  const isOn = (pipe: number): boolean => active[pipe] === 1;
  const plan = planPicture(city, gapsOf(city, isOn), isOn);
  const change = isOn(half) ? 'draining' : 'filling';
  return {
    ...plan,
    stateOf: (pipe) => (pipe === half ? change : plan.stateOf(pipe)),
    legend: half === NONE ? plan.legend : [...plan.legend, change],
    enhanced: attempt.enhanced,
    spotlight: told?.spotlight ?? NONE,
  };
}

function withChoice(city: City, { progress }: Context, pipe: number): Planning {
  const { attempt, half, fitting } = progress.planning;
  const active = activePipes(city, attempt);
  if (fitting) return planningOf({ ...attempt, enhanced: pipe }, half);
  if (pipe === half) return planningOf(attempt);
  if (half === NONE || active[half] === active[pipe]) return planningOf(attempt, pipe);
  const swap = active[pipe] ? { activate: half, deactivate: pipe } : { activate: pipe, deactivate: half };
  return planningOf({ ...attempt, swaps: [...attempt.swaps, swap] });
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
  hidesAnswer: (context) => trapOf(context) === NONE || context.choices.printed[trapOf(context)] === undefined,
  picture(context) {
    const { story } = context;
    if (trapOf(context) !== NONE) return null;
    if (story && exerciseOf(context) === 'planner' && canPractise(context)) return planningPicture(story.city, context);
    return exerciseOf(context) === 'predict' && canPractise(context)
      ? predictionPicture(context)
      : planPicture(context.run.city);
  },
  press(context) {
    const {
      story,
      progress: { prediction },
    } = context;
    if (!canPractise(context)) return null;
    if (story && exerciseOf(context) === 'planner')
      return { pipe: (pipe) => setProgress({ planning: withChoice(story.city, context, pipe) }) };
    if (exerciseOf(context) !== 'predict' || isPredicted(context)) return null;
    return {
      ...startPress(context, prediction.examined.length > 0),
      pipe: (chosen) => setProgress({ prediction: { ...prediction, chosen, told: null } }),
    };
  },
};
