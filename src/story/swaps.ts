import { type Graph, isOld } from '../city/city';
import { sizeClassOf } from '../city/size';
import { num, pipeName } from '../city/words';
import { Membership, inTree, memberships } from '../solver';
import { loopOf } from './paths';
import type { Run } from './run';

/** A pipe outside the tree, and the tree's pipes that it may replace. */
export interface Swap {
  readonly pipe: number;
  readonly replaces: readonly number[];
}

/**
 * Every pipe outside the tree that a tie would allow in, even if the algorithm never examined it. Such a pipe may
 * replace any pipe on its loop with the same cost and, in a city, the same age. Empty for a large graph, where the
 * search is too slow.
 */
export function swapsOf(run: Run): Swap[] {
  const { city, trace } = run;
  if (sizeClassOf(city) === 'large') return [];
  const membership = memberships(city, trace);
  const isInTree = (pipe: number): boolean => inTree(trace, pipe);
  return Array.from(trace.order)
    .filter((pipe) => membership[pipe] === Membership.Some && !isInTree(pipe))
    .map((pipe) => {
      const isAlike = (other: number): boolean =>
        city.cost[other] === city.cost[pipe] && isOld(city, other) === isOld(city, pipe);
      return { pipe, replaces: loopOf(run, pipe, isInTree)?.pipes.filter(isAlike) ?? [] };
    })
    .filter(({ replaces }) => replaces.length > 0);
}

const MOST_NAMED = 4;

/** "A–B or C–D". The list is never shortened for a small graph, because a worksheet's answer key must be complete. */
export function pipeAlternatives(graph: Graph, pipes: readonly number[]): string {
  const named = sizeClassOf(graph) === 'small' ? pipes : pipes.slice(0, MOST_NAMED);
  const rest = pipes.length - named.length;
  return [...named.map((pipe) => pipeName(graph, pipe)), ...(rest > 0 ? [`${num(rest)} more`] : [])].join(' or ');
}

/** The answer key's sentence about alternatives, for a graph with more than one minimum spanning tree. */
export function swapsLine(run: Run): string {
  const swaps = swapsOf(run).map(
    ({ pipe, replaces }) => `${pipeName(run.city, pipe)} may replace ${pipeAlternatives(run.city, replaces)}`,
  );
  return swaps.length > 0
    ? `Ties allow these swaps, alone or together, if the result is still a tree: ${swaps.join('; ')}.`
    : 'Old pipes go first in a tie, so no other is right.';
}
