import { pipesAt } from '../city/adjacency';
import { type Graph, NONE, otherEnd } from '../city/city';
import { type Growth, type Sorted, prim } from '../solver';
import { type Run, pipesOfSameCost } from './run';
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

/** A building's cheapest pipe to the tree after a step, or NONE. Adjacency lists are sorted by cost. */
export const bestPipe = ({ city, adjacency }: Run, { stepOf }: PrimRun, building: number, step: number): number =>
  pipesAt(adjacency, building).find((pipe) => stepOf[otherEnd(city, pipe, building)] <= step) ?? NONE;

/** The pipes that tie for cheapest out of the tree just before a step. Prim takes the first. */
export function tiedAt(run: Run, { via, stepOf }: PrimRun, step: number): Int32Array {
  const { from, to } = run.city;
  return pipesOfSameCost(run, via[step]).filter((pipe) => stepOf[from[pipe]] < step !== stepOf[to[pipe]] < step);
}

/** Whether a step gives a building outside the tree its first pipe to the tree, or a strictly cheaper pipe. */
export function gainsAt(run: Run, prim: PrimRun, building: number, step: number): boolean {
  const { cost } = run.city;
  const now = bestPipe(run, prim, building, step);
  const before = bestPipe(run, prim, building, step - 1);
  return now !== NONE && (before === NONE || cost[now] < cost[before]);
}
