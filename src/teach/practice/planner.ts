import { type City, indices, pipeCount } from '../../city/city';
import { type Gaps, gapsOf, isPlan } from '../../city/plan';
import { type Answer, type Trace, decide, inTree, kruskal, withEnhancer } from '../../solver';
import { type PlanAttempt, type Swap, activePipes } from './planAttempt';

/** Validity is checked first, then cost, then days. A failure carries the attempt's own figure. */
export type AttemptVerdict =
  | { readonly kind: 'optimal' }
  | { readonly kind: 'invalid'; readonly gaps: Gaps }
  | { readonly kind: 'dear'; readonly cost: number }
  | { readonly kind: 'slow'; readonly days: number };

export type Hint =
  | { readonly kind: 'enhance'; readonly pipe: number }
  | ({ readonly kind: 'swap' } & Swap)
  /** No optimal solution begins with these days, so the last must be taken back. */
  | { readonly kind: 'undo' }
  | { readonly kind: 'done' };

export function attemptCost(city: City, attempt: PlanAttempt): number {
  const active = activePipes(city, attempt);
  return withEnhancer(city, attempt.enhanced).cost.reduce((sum, cost, pipe) => sum + cost * active[pipe], 0);
}

/** As in the contest, only the end counts: the city may fall apart between days. */
export function judgeAttempt(city: City, answer: Answer, attempt: PlanAttempt): AttemptVerdict {
  const gaps = gapsAfter(city, attempt);
  if (!isPlan(gaps)) return { kind: 'invalid', gaps };
  const cost = attemptCost(city, attempt);
  if (cost > answer.finalCost) return { kind: 'dear', cost };
  const days = attempt.swaps.length;
  return days > answer.days ? { kind: 'slow', days } : { kind: 'optimal' };
}

/** The next move towards an optimal solution. Keeps the learner's swaps, and their enhanced pipe too if possible. */
export function hintFor(city: City, attempt: PlanAttempt): Hint {
  const { answer, enhancement } = decide(city);
  const active = activePipes(city, attempt);
  const pipes = indices(pipeCount(city));
  const on = pipes.filter((pipe) => active[pipe]);
  const off = pipes.filter((pipe) => !active[pipe]);
  // The count is wrong only if a swap switched on a pipe that was on, or switched off a pipe that was off.
  if (on.length !== city.oldPipes) return { kind: 'undo' };

  // The active pipes are now the ones to keep, so they win their ties as old pipes did at the start.
  const activeFirst = Int32Array.from([...on, ...off]);
  for (const enhanced of new Set([attempt.enhanced, enhancement.pipe, ...pipes])) {
    const goal = kruskal(withEnhancer(city, enhanced), activeFirst);
    const daysLeft = off.filter((pipe) => inTree(goal, pipe)).length;
    if (goal.treeCost > answer.finalCost || attempt.swaps.length + daysLeft > answer.days) continue;
    if (enhanced !== attempt.enhanced) return { kind: 'enhance', pipe: enhanced };
    return daysLeft === 0 ? { kind: 'done' } : { kind: 'swap', ...swapTowards(city, attempt, goal) };
  }
  return { kind: 'undo' };
}

/**
 * Switches on the goal's cheapest missing pipe. Switches off the unwanted pipe that leaves the fewest pipes on loops,
 * preferring the most expensive.
 */
function swapTowards(city: City, attempt: PlanAttempt, goal: Trace): Swap {
  const active = activePipes(city, attempt);
  const [activate] = goal.order.filter((pipe) => !active[pipe] && inTree(goal, pipe));
  const leaving = goal.order.filter((pipe) => active[pipe] && !inTree(goal, pipe)).reverse();
  const loops = leaving.map(
    (deactivate) => gapsAfter(city, { ...attempt, swaps: [...attempt.swaps, { activate, deactivate }] }).looping.length,
  );
  return { activate, deactivate: leaving[loops.indexOf(Math.min(...loops))] };
}

function gapsAfter(city: City, attempt: PlanAttempt): Gaps {
  const active = activePipes(city, attempt);
  return gapsOf(city, (pipe) => active[pipe] === 1);
}
