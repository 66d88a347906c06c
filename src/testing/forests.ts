import fc from 'fast-check';
import { type Graph, isCity } from '../city/city';
import { weightOf } from '../city/plain';
import { citiesUpTo } from './cities';
import { lightestForests, smallGraph } from './graphs';

/** Small cities and plain graphs, the second with parallel edges, self-loops and separate pieces. */
export const anyGraph: fc.Arbitrary<Graph> = fc.oneof(smallGraph, citiesUpTo({ buildings: 6, newPipes: 5, cost: 3 }));

export const allPipes = (graph: Graph): number[] => [...graph.cost.keys()];

/** Every minimum spanning forest, by exhaustive search. */
export const minimumForests = (graph: Graph): number[][] =>
  lightestForests(
    graph,
    allPipes(graph).map((pipe) => weightOf(graph, pipe)),
  );

/** Of those, the ones with the fewest new pipes. */
export function quickestForests(graph: Graph): number[][] {
  const days = (forest: number[]): number => forest.filter((pipe) => isCity(graph) && pipe >= graph.oldPipes).length;
  const forests = minimumForests(graph);
  return forests.filter((forest) => days(forest) === Math.min(...forests.map(days)));
}

/** Per building: the first building that some pipes connect it to. */
export function groupsOf(graph: Graph, pipes: readonly number[]): number[] {
  let labels = [...Array(graph.buildings).keys()];
  for (const pipe of pipes) {
    const ends = [labels[graph.from[pipe]], labels[graph.to[pipe]]];
    labels = labels.map((label) => (ends.includes(label) ? Math.min(...ends) : label));
  }
  return labels;
}

export const waysOut = (graph: Graph, isInside: (building: number) => boolean): number[] =>
  allPipes(graph).filter((pipe) => isInside(graph.from[pipe]) !== isInside(graph.to[pipe]));

export const cheapestOf = (graph: Graph, pipes: readonly number[]): number[] =>
  pipes.filter((pipe) => pipes.every((other) => graph.cost[pipe] <= graph.cost[other]));
