import { type Graph, type PlainGraph, isOld, isPlain } from '../city/city';
import { mostPlaces, scaled, unscaled } from '../city/decimal';
import { joinedAt } from '../city/districts';
import { weightOf } from '../city/plain';
import { type Strings, packed, stringAt } from '../city/strings';
import { num } from '../city/words';
import { type Trace, inTree } from '../solver';
import { type Merges, mergesOf } from './merges';
import { type Adjacency, adjacencyOf } from './paths';
import { countBelow, firstWhere } from './search';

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
  readonly treeCosts: Float64Array | Strings;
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
      turns[taken++] = turn;
    }
  }
  const accepted = turns.subarray(0, taken);
  const adjacency = adjacencyOf(city, order);
  const merges = mergesOf(trace.districts, accepted);
  const costs = isPlain(city)
    ? exactCosts(
        city,
        accepted.map((turn) => order[turn]),
      )
    : { treeCosts, widest: order[order.length - 1] };
  return { city, trace, adjacency, merges, turnOf, accepted, oldBefore, ties: Int32Array.from(ties), ...costs };
}

function exactCosts(graph: PlainGraph, tree: Int32Array): Pick<Run, 'treeCosts' | 'widest'> {
  const weights = Array.from(tree, (pipe) => weightOf(graph, pipe));
  const places = mostPlaces(weights);
  let sum = 0n;
  const treeCosts = packed(['0', ...weights.map((weight) => unscaled((sum += scaled(weight, places)), places))]);
  const { ends } = graph.weights;
  const lengthOf = (pipe: number): number => ends[graph.cost[pipe]] - (ends[graph.cost[pipe] - 1] ?? 0);
  return {
    treeCosts,
    widest: graph.cost.reduce((widest, _, pipe) => (lengthOf(pipe) > lengthOf(widest) ? pipe : widest), 0),
  };
}

/** The cost of the first pipes accepted: by default, of them all. */
export const costSoFar = ({ treeCosts, accepted }: Run, pipes = accepted.length): string =>
  treeCosts instanceof Float64Array ? num(treeCosts[pipes]) : stringAt(treeCosts, pipes);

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
