import { type City, NONE } from '../city/city';
import { capital } from '../city/words';
import { decide, inTree, kruskal, rescueTurn, tieOrder } from '../solver';
import { trueTimeline } from '../story/chapters';
import type { Story } from '../story/story';
import { stepNumber } from '../story/timeline';
import { DOUBLE_MISTAKES, SINGLE_MISTAKES, type WrongMethod } from './mistakes';

/** A city, and the last word that a program printed for it. */
export interface Observation {
  readonly city: City;
  readonly got: string;
}

export const isRight = ({ city, got }: Observation): boolean => got === String(decide(city).answer.days);

export const explains = (method: WrongMethod, { city, got }: Observation): boolean => got === String(method.days(city));

/** The wrong method with the fewest mistakes that explains every observation. Null if none does, or if several do. */
export function diagnose(observations: readonly Observation[]): WrongMethod | null {
  if (observations.every(isRight)) return null;
  for (const methods of [SINGLE_MISTAKES, DOUBLE_MISTAKES]) {
    const fitting = methods.filter((method) => observations.every((observation) => explains(method, observation)));
    if (fitting.length > 0) return fitting.length === 1 ? fitting[0] : null;
  }
  return null;
}

export const hintOf = ({ mistakes }: WrongMethod): string => capital(mistakes.map(({ hint }) => hint).join(' Also '));

/** The timeline step at which a program that printed `got` most likely went wrong. */
export function decidingStep(story: Story, got: string | null): number {
  const { city, trace, decision, candidates } = story;
  const timeline = trueTimeline(story);
  const excess = Number(got ?? NaN) - decision.answer.days;
  if (excess < 0 && city.strength > 0) {
    if (decision.enhancement.rescue) return stepNumber(timeline, 'fitted');
    if (candidates.length > 0) return stepNumber(timeline, 'candidate', candidates.length - 1);
    return stepNumber(timeline, rescueTurn(city, trace) === NONE ? 'fitted' : 'search');
  }
  if (excess > 0) {
    if (decision.enhancement.rescue) return stepNumber(timeline, 'candidate', candidates.length - 1);
    const newFirst = kruskal(city, tieOrder(city, 'new-first'));
    const turn = trace.order.findIndex((pipe) => inTree(trace, pipe) && !inTree(newFirst, pipe));
    if (turn !== NONE) return stepNumber(timeline, 'examine', turn);
  }
  return stepNumber(timeline, 'summary');
}
