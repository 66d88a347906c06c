import { type Adjacency, adjacencyOf } from '../city/adjacency';
import { type Graph, type PlainGraph, isOld, isPlain } from '../city/city';
import { joinedAt } from '../city/districts';
import { type Sorted, type Trace, inTree } from '../solver';
import { type Merges, mergesOf } from './merges';
import { countBelow, firstWhere } from './search';
import { type Totals, totalAt, totalsOf } from './totals';

/** A run of Kruskal, indexed so that the state before any turn can be looked up with no stepping. */
export interface Run {
  readonly city: Graph;
  readonly trace: Trace;
  readonly adjacency: Adjacency;
  readonly merges: Merges;
  /** Per pipe. */
  readonly turnOf: Int32Array;
  /** The turns that accepted a pipe. */
  readonly accepted: Int32Array;
  /** The tree's cost after each number of accepted pipes, from 0. `costSoFar` prints it. */
  readonly treeCosts: Totals;
  /** How many old pipes come before each turn, and before the end. */
  readonly oldBefore: Int32Array;
  /** The turns that open a group of two or more pipes of one cost. */
  readonly ties: Int32Array;
  /** The pipe whose cost takes the most room to write. */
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

/** The cost of the first pipes accepted: by default, of them all. */
export const costSoFar = ({ treeCosts, accepted }: Run, pipes = accepted.length): string => totalAt(treeCosts, pipes);

/** How many districts are left at the end: more than one, for a forest. */
export const treeCount = ({ city, accepted }: Run): number => city.buildings - accepted.length;

export const acceptedBefore = (run: Run, turn: number): number => countBelow(run.accepted, turn);

/** The pipes of one cost: the turns from `start` up to `end`. */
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

/** Whether another order of a tie would give another tree: just when it leaves out a pipe that could have gone first. */
export function changesTree({ city, trace }: Run, { start, end }: CostGroup): boolean {
  const couldJoin = (pipe: number): boolean => joinedAt(trace.districts, city.from[pipe], city.to[pipe]) >= start;
  return trace.order.subarray(start, end).some((pipe) => !inTree(trace, pipe) && couldJoin(pipe));
}

/** Every pipe that costs what this one does, in Kruskal's order. */
export function equalTo(run: Run, pipe: number): Int32Array {
  const { start, end } = groupAt(run, run.turnOf[pipe]);
  return run.trace.order.subarray(start, end);
}

export const sortedIn = ({ trace: { order }, turnOf, adjacency }: Run): Sorted => ({ order, turnOf, adjacency });
