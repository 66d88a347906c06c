import { type Graph, indices, pipeCount } from '../city/city';
import { NEVER } from '../city/districts';
import { type Rounds, boruvka } from '../solver';
import { type Merges, mergesOf } from './merges';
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
