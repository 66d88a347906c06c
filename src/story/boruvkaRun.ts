import { pipesAt } from '../city/adjacency';
import { type Graph, indices, pipeCount } from '../city/city';
import { NEVER, rootOf } from '../city/districts';
import { type Rounds, boruvka } from '../solver';
import { countBelow } from './binarySearch';
import { type Merges, mergesOf } from './merges';
import { type Run, pipesOfSameCost } from './run';
import { type Totals, totalsOf } from './totals';

/** A run of Borůvka, indexed so that any step can be looked up. */
export interface BoruvkaRun extends Rounds {
  /** Whether each district breaks ties in its own way, which can close a loop. */
  readonly isCareless: boolean;
  /**
   * The first step of each round, then the total number of steps. A round has one step per district, then a merge step.
   */
  readonly starts: Int32Array;
  /**
   * The step at which a district points along a pipe, or NEVER. Entry `2 * pipe` is for the district at the pipe's
   * `from` end, and `2 * pipe + 1` for the district at its `to` end.
   */
  readonly pointedAt: Int32Array;
  readonly merges: Merges;
  readonly totals: Totals;
}

export function boruvkaRunOf(graph: Graph, order: Int32Array, isCareless: boolean): BoruvkaRun {
  const run = boruvka(graph, order, isCareless);
  const { rounds, taken, districts } = run;
  const starts = new Int32Array(rounds.length + 1);
  const pointedAt = new Int32Array(2 * pipeCount(graph)).fill(NEVER);
  rounds.forEach(({ pipe, isAtTo }, round) => {
    for (let i = 0; i < pipe.length; i++) pointedAt[2 * pipe[i] + isAtTo[i]] = starts[round] + i;
    starts[round + 1] = starts[round] + pipe.length + 1;
  });
  const merges = mergesOf(districts, indices(taken.length));
  return { ...run, isCareless, starts, pointedAt, merges, totals: totalsOf(graph, taken) };
}

/** The first step at which a district points along a pipe, or NEVER. */
export const firstPointed = ({ pointedAt }: BoruvkaRun, pipe: number): number =>
  Math.min(pointedAt[2 * pipe], pointedAt[2 * pipe + 1]);

/** A step's round and its index in that round. The round is -1 before the first, and `rounds.length` after the last. */
export function roundAt(
  { starts, rounds }: BoruvkaRun,
  step: number,
): { round: number; index: number; isMerge: boolean } {
  const round = countBelow(starts, step + 1) - 1;
  const index = step - (starts[round] ?? step);
  return { round, index, isMerge: index === rounds[round]?.pipe.length };
}

/** How many pipes have been taken at a step. */
export function takenAt(boruvka: BoruvkaRun, step: number): number {
  const { round, isMerge } = roundAt(boruvka, step);
  return step < 0 ? 0 : (boruvka.rounds[round]?.[isMerge ? 'after' : 'before'] ?? boruvka.taken.length);
}

/** The cheapest ways out of the district that points at a step, in Kruskal's order. */
export function tiedWaysOut(run: Run, boruvka: BoruvkaRun, step: number): Int32Array {
  const { city, adjacency } = run;
  const { round, index } = roundAt(boruvka, step);
  const { district, size, pipe, before } = boruvka.rounds[round];
  const root = rootOf(boruvka.districts, district[index], before);
  const isInside = (building: number): boolean => rootOf(boruvka.districts, building, before) === root;
  const rivals = size[index] === 1 ? pipesAt(adjacency, district[index]) : pipesOfSameCost(run, pipe[index]);
  return rivals.filter(
    (other) => city.cost[other] === city.cost[pipe[index]] && isInside(city.from[other]) !== isInside(city.to[other]),
  );
}
