import { sizeClassOf } from '../city/size';
import type { WholeLayout } from '../layout/whole';
import { type Job, doneValue, statusOf } from './jobs';
import { shownOf, solutionOf } from './result';
import { type State, openDoc } from './state';

/** A large city is laid out once its answer is known, so the answer never waits for that. */
export function wholeLayoutJob(state: State): Job<'arrangeWhole'> | null {
  const solution = solutionOf(state);
  if (!solution?.run || sizeClassOf(solution.city) !== 'large') return null;
  const { city, adjacency, run } = solution;
  const given = [solution.positions, openDoc(state).positions].find((it) => it?.length === 2 * city.buildings) ?? null;
  return {
    task: 'arrangeWhole',
    about: [city],
    doing: () => 'Laying out the map',
    request: () => ({ city, adjacency, verdict: run.trace.verdict, positions: given }),
  };
}

/** Whether there is a map of the whole city, or one is on its way. */
export function hasWholeLayout(state: State): boolean {
  const job = wholeLayoutJob(state);
  return job !== null && ['running', 'done'].includes(statusOf(state.replies, job).kind);
}

/** Null until it is ready, and for a city that is not large. */
export const wholeLayoutOf = (state: State): WholeLayout | null =>
  shownOf(state).age === 'current' ? doneValue(state.replies, wholeLayoutJob(state)) : null;
