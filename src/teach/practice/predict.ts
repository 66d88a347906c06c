import { type Graph, indices, isOld, pipeCount } from '../../city/city';
import { joinedAt } from '../../city/districts';
import { type Trace, kruskal } from '../../solver';

export type PredictionVerdict =
  | { readonly kind: 'right' }
  /** The pipe was already accepted or rejected. */
  | { readonly kind: 'examined' }
  | { readonly kind: 'not-cheapest'; readonly cheaper: number }
  /** The pipe is new, and would take the place of `old`, which costs the same and still waits. */
  | { readonly kind: 'old-first'; readonly old: number }
  /** The right pipe, wrongly accepted. */
  | { readonly kind: 'closes-loop' }
  /** The right pipe, wrongly rejected. */
  | { readonly kind: 'joins' };

/**
 * Kruskal's run that follows the learner's right choices, then the usual order. The exercise is over when there are
 * as many choices as this run examines pipes.
 */
export function predictedRun(city: Graph, examined: readonly number[]): Trace {
  const waiting = indices(pipeCount(city)).filter((pipe) => !examined.includes(pipe));
  return kruskal(city, Int32Array.from([...examined, ...waiting]));
}

/**
 * Any waiting pipe of the lowest cost may go next. The exception is a new pipe whose two districts the waiting old
 * pipes of the same cost can join, because taking it would add a day.
 */
export function judgePrediction(
  city: Graph,
  examined: readonly number[],
  pipe: number,
  accept: boolean,
): PredictionVerdict {
  if (examined.includes(pipe)) return { kind: 'examined' };
  const { order, districts } = predictedRun(city, examined);
  const next = order[examined.length];
  if (city.cost[next] < city.cost[pipe]) return { kind: 'not-cheapest', cheaper: next };

  const joined = joinedAt(districts, city.from[pipe], city.to[pipe]);
  if (joined < examined.length) return { kind: accept ? 'closes-loop' : 'right' };
  // The usual order takes old pipes first, so if old pipes can join these two ends, the pipe that joined them is old.
  if (!isOld(city, pipe) && isOld(city, order[joined])) return { kind: 'old-first', old: order[joined] };
  return { kind: accept ? 'right' : 'joins' };
}
