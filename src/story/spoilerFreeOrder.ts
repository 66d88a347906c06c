import { indices } from '../city/city';
import { stableSort } from '../solver';
import type { Run } from './run';

/** The order of the rows in the sorted list of pipes. */
export interface ListOrder {
  /** Each row's pipe. */
  readonly listed: Int32Array;
  /** Each pipe's row. */
  readonly rowOf: Int32Array;
}

/** Cached per run, because sorting a large city at every step is too slow. */
const sortedByEnds = new WeakMap<Run, Int32Array>();

function byCostThenEnds(run: Run): Int32Array {
  const cached = sortedByEnds.get(run);
  if (cached) return cached;
  const { from, to, cost } = run.city;
  const lowerEnd = from.map((end, pipe) => Math.min(end, to[pipe]));
  const higherEnd = from.map((end, pipe) => Math.max(end, to[pipe]));
  // Stable sorts, from the least significant key to the most.
  let sorted = indices(cost.length);
  for (const key of [higherEnd, lowerEnd, cost]) sorted = stableSort(sorted, key);
  sortedByEnds.set(run, sorted);
  return sorted;
}

/**
 * The order of the sorted list while answers are hidden. Pipes up to `turn` keep Kruskal's order. Later pipes are
 * sorted by cost and then by their ends, so the list does not reveal which pipe of a tie goes first.
 */
export function spoilerFreeOrder(run: Run, turn: number): ListOrder {
  const listed = run.trace.order.slice();
  const rowOf = run.turnOf.slice();
  let row = turn + 1;
  for (const pipe of byCostThenEnds(run)) {
    if (run.turnOf[pipe] <= turn) continue;
    listed[row] = pipe;
    rowOf[pipe] = row++;
  }
  return { listed, rowOf };
}
