import { NONE } from '../../city/city';
import { gapsOf } from '../../city/plan';
import { sizeClassOf } from '../../city/size';
import { type Picture, kruskalPicture, planPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import { activePipes } from '../../teach/attempt';
import type { Context, Mode } from './mode';
import { type Planning, planningOf } from './progress';

export const predictedRunOf = ({ story, progress }: Context): Run => progress.prediction.run ?? story;

export const isPredicted = (context: Context): boolean =>
  context.progress.prediction.examined.length === predictedRunOf(context).trace.examined;

function predictionPicture(context: Context): Picture {
  const { examined, chosen, told } = context.progress.prediction;
  const picture = kruskalPicture(predictedRunOf(context), examined.length, isPredicted(context));
  return isPredicted(context) ? picture : (told?.picture ?? { ...picture, spotlight: chosen });
}

function planningPicture({ story: { city }, progress }: Context): Picture {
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

function withChoice({ story, progress }: Context, pipe: number): Planning {
  const { attempt, half, fitting } = progress.planning;
  const active = activePipes(story.city, attempt);
  if (fitting) return planningOf({ ...attempt, enhanced: pipe }, half);
  if (pipe === half) return planningOf(attempt);
  if (half === NONE || active[half] === active[pipe]) return planningOf(attempt, pipe);
  const swap = active[pipe] ? { activate: half, deactivate: pipe } : { activate: pipe, deactivate: half };
  return planningOf({ ...attempt, swaps: [...attempt.swaps, swap] });
}

export const canPractise = ({ story }: Context): boolean => sizeClassOf(story.city) === 'small';

export const PRACTICE_MODE: Mode = {
  name: 'Practice',
  tabs: [['side', 'Task']],
  picture(context) {
    if (!canPractise(context)) return null;
    return context.choices.exercise === 'predict' ? predictionPicture(context) : planningPicture(context);
  },
  press(context) {
    if (!canPractise(context)) return null;
    if (context.choices.exercise === 'planner') return (pipe) => ({ planning: withChoice(context, pipe) });
    return isPredicted(context)
      ? null
      : (chosen) => ({ prediction: { ...context.progress.prediction, chosen, told: null } });
  },
};
