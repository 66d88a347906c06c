import { type Graph, NONE, indices, pipeCount } from '../city/city';
import { NEVER } from '../city/districts';
import { type Growth, type Method, type Rounds, type Sorted, boruvka, prim } from '../solver';
import { type Merges, mergesOf } from './merges';
import { type Run, sortedIn } from './run';
import { type Totals, totalsOf } from './totals';

/** A run of Prim or Borůvka, indexed so that any step can be looked up. It is plain data, so a worker can build it. */
export type Course = PrimCourse | BoruvkaCourse;

export interface PrimCourse extends Growth {
  readonly algorithm: 'prim';
  /** The steps at which a tree starts. */
  readonly starts: Int32Array;
  readonly totals: Totals;
}

export interface BoruvkaCourse extends Rounds {
  readonly algorithm: 'boruvka';
  readonly isCareless: boolean;
  /** The step at which each round starts, and one past the last. A round has a step for each district, then its merge. */
  readonly starts: Int32Array;
  /** Two entries a pipe: the step at which the district at its `from`, or at its `to`, points along it, or NEVER. */
  readonly pointedAt: Int32Array;
  readonly merges: Merges;
  readonly totals: Totals;
}

function primCourse(graph: Graph, sorted: Sorted, start: number): PrimCourse {
  const growth = prim(graph, sorted, start);
  const [starts, taken] = [new Int32Array(graph.buildings), new Int32Array(graph.buildings)];
  let trees = 0;
  for (let step = 0; step < graph.buildings; step++) {
    if (growth.via[step] === NONE) starts[trees++] = step;
    else taken[step - trees] = growth.via[step];
  }
  return {
    ...growth,
    algorithm: 'prim',
    starts: starts.slice(0, trees),
    totals: totalsOf(graph, taken.subarray(0, -trees)),
  };
}

function boruvkaCourse(graph: Graph, order: Int32Array, isCareless: boolean): BoruvkaCourse {
  const run = boruvka(graph, order, isCareless);
  const { rounds, taken, districts } = run;
  const starts = new Int32Array(rounds.length + 1);
  const pointedAt = new Int32Array(2 * pipeCount(graph)).fill(NEVER);
  rounds.forEach(({ pipe, isAtTo }, round) => {
    for (let i = 0; i < pipe.length; i++) pointedAt[2 * pipe[i] + isAtTo[i]] = starts[round] + i;
    starts[round + 1] = starts[round] + pipe.length + 1;
  });
  const merges = mergesOf(districts, indices(taken.length));
  return { ...run, algorithm: 'boruvka', isCareless, starts, pointedAt, merges, totals: totalsOf(graph, taken) };
}

export const courseOf = (graph: Graph, sorted: Sorted, { algorithm, start, isCareless }: Method): Course =>
  algorithm === 'prim' ? primCourse(graph, sorted, start) : boruvkaCourse(graph, sorted.order, isCareless);

/** Null for Kruskal, whose course is the run itself. */
export const courseIn = (run: Run, method: Method): Course | null =>
  method.algorithm === 'kruskal' ? null : courseOf(run.city, sortedIn(run), method);
