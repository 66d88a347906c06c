import { indices } from '../city/city';
import { stableSort } from '../solver';
import type { Run } from './run';

/** The rows of the sorted list. */
export interface ListOrder {
  readonly listed: Int32Array;
  /** Per pipe. */
  readonly rowOf: Int32Array;
}

/** Kept for each run, since a large city is too slow to sort again at every step. */
const sortedByEnds = new WeakMap<Run, Int32Array>();

function byCostThenEnds(run: Run): Int32Array {
  const { from, to, cost } = run.city;
  const endsBy = (pick: typeof Math.min): Int32Array => from.map((end, pipe) => pick(end, to[pipe]));
  const sorted =
    sortedByEnds.get(run) ??
    [endsBy(Math.max), endsBy(Math.min), cost].reduce((pipes, key) => stableSort(pipes, key), indices(cost.length));
  sortedByEnds.set(run, sorted);
  return sorted;
}

/**
 * The sorted list while answers are hidden. The pipes up to `turn` stand as they were examined. Tied pipes that still wait
 * are in the order of their ends, which does not tell which of them goes first.
 */
export function discreetOrder(run: Run, turn: number): ListOrder {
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
