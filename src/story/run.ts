import { type City, isOld } from '../city/city';
import { type Trace, inTree } from '../solver';
import { type Merges, mergesOf } from './merges';
import { type Adjacency, adjacencyOf } from './paths';
import { countBelow, firstWhere } from './search';

/** A run of Kruskal, indexed so that the state before any turn can be looked up with no stepping. */
export interface Run {
  readonly city: City;
  readonly trace: Trace;
  readonly adjacency: Adjacency;
  readonly merges: Merges;
  /** Per pipe. */
  readonly turnOf: Int32Array;
  /** The turns that accepted a pipe. */
  readonly accepted: Int32Array;
  /** The tree's cost after each number of accepted pipes, from 0. */
  readonly treeCosts: Float64Array;
  /** How many old pipes come before each turn, and before the end. */
  readonly oldBefore: Int32Array;
  /** The turns that open a group of two or more pipes of one cost. */
  readonly ties: Int32Array;
}

export function runOf(city: City, trace: Trace): Run {
  const { order } = trace;
  const turnOf = new Int32Array(order.length);
  const oldBefore = new Int32Array(order.length + 1);
  const accepted = new Int32Array(city.buildings - 1);
  const treeCosts = new Float64Array(city.buildings);
  const ties: number[] = [];
  let taken = 0;
  let groupStart = 0;
  for (let turn = 0; turn < order.length; turn++) {
    const pipe = order[turn];
    turnOf[pipe] = turn;
    oldBefore[turn + 1] = oldBefore[turn] + (isOld(city, pipe) ? 1 : 0);
    if (city.cost[pipe] !== city.cost[order[groupStart]]) groupStart = turn;
    else if (turn === groupStart + 1 && groupStart < trace.examined) ties.push(groupStart);
    if (inTree(trace, pipe)) {
      treeCosts[taken + 1] = treeCosts[taken] + city.cost[pipe];
      accepted[taken++] = turn;
    }
  }
  const adjacency = adjacencyOf(city, order);
  const merges = mergesOf(trace.districts, accepted);
  return { city, trace, adjacency, merges, turnOf, accepted, treeCosts, oldBefore, ties: Int32Array.from(ties) };
}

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
