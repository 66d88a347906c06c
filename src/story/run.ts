import { type Adjacency, adjacencyOf } from '../city/adjacency';
import { type Graph, type PlainGraph, isOld, isPlain } from '../city/city';
import { joinedAt } from '../city/districts';
import { type Sorted, type Trace, inTree } from '../solver';
import { type Merges, mergesOf } from './merges';
import { countBelow, firstWhere } from './binarySearch';
import { type Totals, totalAt, totalsOf } from './totals';

/**
 * A run of Kruskal, indexed so that the state before any turn can be looked up without replaying the run. A turn is a
 * pipe's position in the sorted order.
 */
export interface Run {
  readonly city: Graph;
  readonly trace: Trace;
  readonly adjacency: Adjacency;
  readonly merges: Merges;
  /** Each pipe's turn. */
  readonly turnOf: Int32Array;
  /** The turns that accepted a pipe. */
  readonly accepted: Int32Array;
  /** Running totals of the accepted pipes. Read them with `costSoFar`. */
  readonly treeCosts: Totals;
  /** How many old pipes come before each turn. One extra entry at the end counts them all. */
  readonly oldBefore: Int32Array;
  /** The first turn of each tie (two or more pipes of equal cost) that Kruskal reaches. */
  readonly ties: Int32Array;
  /** The pipe whose cost is longest as text. Lists size their cost column by it. */
  readonly widest: number;
}

export function runOf(city: Graph, trace: Trace): Run {
  const { order } = trace;
  const turnOf = new Int32Array(order.length);
  const oldBefore = new Int32Array(order.length + 1);
  const turns = new Int32Array(city.buildings - 1);
  const ties: number[] = [];
  let taken = 0;
  let groupStart = 0;
  for (let turn = 0; turn < order.length; turn++) {
    const pipe = order[turn];
    turnOf[pipe] = turn;
    oldBefore[turn + 1] = oldBefore[turn] + (isOld(city, pipe) ? 1 : 0);
    if (city.cost[pipe] !== city.cost[order[groupStart]]) groupStart = turn;
    else if (turn === groupStart + 1 && groupStart < trace.examined) ties.push(groupStart);
    if (inTree(trace, pipe)) turns[taken++] = turn;
  }
  const accepted = turns.subarray(0, taken);
  const adjacency = adjacencyOf(city, order);
  const merges = mergesOf(trace.districts, accepted);
  const treeCosts = totalsOf(
    city,
    accepted.map((turn) => order[turn]),
  );
  const widest = isPlain(city) ? widestIn(city) : order[order.length - 1];
  return {
    city,
    trace,
    adjacency,
    merges,
    turnOf,
    accepted,
    oldBefore,
    ties: Int32Array.from(ties),
    treeCosts,
    widest,
  };
}

function widestIn({ cost, weights: { ends } }: PlainGraph): number {
  const lengthOf = (pipe: number): number => ends[cost[pipe]] - (ends[cost[pipe] - 1] ?? 0);
  return cost.reduce((widest, _, pipe) => (lengthOf(pipe) > lengthOf(widest) ? pipe : widest), 0);
}

/** The total cost of the first `pipes` accepted pipes, as text. Defaults to the whole tree. */
export const costSoFar = ({ treeCosts, accepted }: Run, pipes = accepted.length): string => totalAt(treeCosts, pipes);

/** How many districts are left at the end: more than one, for a forest. */
export const treeCount = ({ city, accepted }: Run): number => city.buildings - accepted.length;

export const acceptedBefore = (run: Run, turn: number): number => countBelow(run.accepted, turn);

/** All the pipes of one cost. Their turns run from `start` up to, but not including, `end`. */
export interface CostGroup {
  readonly start: number;
  readonly end: number;
  readonly oldPipes: number;
  readonly newPipes: number;
}

export function groupAt({ city, trace: { order }, oldBefore }: Run, turn: number): CostGroup {
  const cost = city.cost[order[turn]];
  const start = firstWhere(order.length, (other) => city.cost[order[other]] >= cost);
  const end = firstWhere(order.length, (other) => city.cost[order[other]] > cost);
  const oldPipes = oldBefore[end] - oldBefore[start];
  return { start, end, oldPipes, newPipes: end - start - oldPipes };
}

/**
 * Whether reordering a tie could change the tree. That is so exactly when the tree leaves out a pipe of the tie whose
 * ends were still unconnected as the tie began.
 */
export function changesTree({ city, trace }: Run, { start, end }: CostGroup): boolean {
  const couldJoin = (pipe: number): boolean => joinedAt(trace.districts, city.from[pipe], city.to[pipe]) >= start;
  return trace.order.subarray(start, end).some((pipe) => !inTree(trace, pipe) && couldJoin(pipe));
}

/** Every pipe with the same cost as `pipe`, including `pipe`, in Kruskal's order. */
export function pipesOfSameCost(run: Run, pipe: number): Int32Array {
  const { start, end } = groupAt(run, run.turnOf[pipe]);
  return run.trace.order.subarray(start, end);
}

export const sortedIn = ({ trace: { order }, turnOf, adjacency }: Run): Sorted => ({ order, turnOf, adjacency });
