import { type City, NONE } from '../../city/city';
import { gapsOf } from '../../city/plan';
import { sizeClassOf } from '../../city/size';
import { type Picture, kruskalPicture, planPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import type { Story } from '../../story/story';
import { activePipes } from '../../teach/attempt';
import type { Standing } from '../../teach/cuts';
import { memo } from '../memo';
import { methodOf, othersFor } from '../method';
import type { Context, Mode } from './mode';
import { type Planning, planningOf } from './progress';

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

/** Null while the exercise is Predict, which is the only one that a plain graph has. */
export const storyToPlan = ({ story, choices }: Context): Story | null =>
  choices.exercise === 'planner' ? story : null;

export const canPractise = ({ run }: Context): boolean => sizeClassOf(run.city) === 'small';

/** The trap that is open in Test my program, or NONE. */
export const trapOf = ({ opened, choices }: Context): number =>
  opened.kind === 'puzzle' && choices.exercise === 'program' ? (opened.trap ?? NONE) : NONE;

/** A trap is shown on the timeline, as it is. */
const isExercise = (context: Context): boolean => canPractise(context) && trapOf(context) === NONE;

export const PRACTICE_MODE: Mode = {
  name: 'Practice',
  tabs: [['side', 'Task']],
  picture(context) {
    if (!isExercise(context)) return null;
    const planned = storyToPlan(context);
    return planned ? planningPicture(planned.city, context) : predictionPicture(context);
  },
  press(context) {
    if (!isExercise(context)) return null;
    const planned = storyToPlan(context);
    if (planned) return (pipe) => ({ planning: withChoice(planned.city, context, pipe) });
    return isPredicted(context)
      ? null
      : (chosen) => ({ prediction: { ...context.progress.prediction, chosen, told: null } });
  },
};
