import type { Graph } from '../city/city';
import { join, separateDistricts } from '../city/districts';
import { type Trace, Verdict, inTree } from './kruskal';
import { type TieGroup, tieGroupsOf } from './tieGroups';
import { memberships } from './ties';

/**
 * The spanning tree that follows `tree` in lexicographic order, as indices into `links`; null after the last. It keeps
 * the longest prefix that it can, skips the next link, and takes the rest greedily.
 */
function nextTree({ districts, links }: TieGroup, tree: readonly number[]): number[] | null {
  for (let kept = tree.length - 1; kept >= 0; kept--) {
    const sets = separateDistricts(districts);
    const next = tree.slice(0, kept);
    for (const link of next) join(sets, links[link].a, links[link].b);
    for (let link = tree[kept] + 1; link < links.length; link++)
      if (join(sets, links[link].a, links[link].b)) next.push(link);
    if (next.length === tree.length) return next;
  }
  return null;
}

/** Moves on `most` trees from `first`, or to the group's last tree if that comes sooner. */
function advance(group: TieGroup, first: number[], most: number): { tree: number[]; steps: number } {
  let tree = first;
  let steps = 0;
  for (; steps < most; steps++) {
    const next = nextTree(group, tree);
    if (!next) break;
    tree = next;
  }
  return { tree, steps };
}

/**
 * A minimum spanning tree by its number, as a verdict for each pipe. Tree 0 is the trace's own. Each tie group is one
 * digit of the number, so the work depends on the number, and not on how many trees there are.
 */
export function nthTree(graph: Graph, trace: Trace, number: number): Uint8Array {
  const verdict = trace.verdict.slice();
  for (const group of tieGroupsOf(graph, trace, memberships(graph, trace))) {
    if (number === 0) break;
    const first = group.links.flatMap(({ pipe }, link) => (inTree(trace, pipe) ? link : []));
    const last = advance(group, first, number);
    // If the group ran out of trees, it has `steps + 1` of them, and starts again like a digit that carries.
    const { tree } = last.steps === number ? last : advance(group, first, number % (last.steps + 1));
    for (const { pipe } of group.links) verdict[pipe] = Verdict.Loops;
    for (const link of tree) verdict[group.links[link].pipe] = Verdict.Joins;
    number = Math.floor(number / (last.steps + 1));
  }
  return verdict;
}
