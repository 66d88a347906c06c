import { type Graph, NONE } from '../city/city';
import { type Growth, type Sorted, prim } from '../solver';
import { type Totals, totalsOf } from './totals';

/** A run of Prim, indexed so that any step can be looked up. */
export interface PrimRun extends Growth {
  /** The steps at which a tree starts. */
  readonly starts: Int32Array;
  readonly totals: Totals;
}

export function primRunOf(graph: Graph, sorted: Sorted, start: number): PrimRun {
  const growth = prim(graph, sorted, start);
  const starts = new Int32Array(graph.buildings);
  const taken = new Int32Array(graph.buildings);
  let trees = 0;
  for (let step = 0; step < graph.buildings; step++) {
    if (growth.via[step] === NONE) starts[trees++] = step;
    else taken[step - trees] = growth.via[step];
  }
  return {
    ...growth,
    starts: starts.slice(0, trees),
    totals: totalsOf(graph, taken.subarray(0, graph.buildings - trees)),
  };
}
