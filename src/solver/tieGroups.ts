import type { Graph } from '../city/city';
import { join, rootOf, separateDistricts } from '../city/districts';
import type { Trace } from './kruskal';
import { Membership } from './ties';

/**
 * A connected group of equal-cost pipes, between the districts that cheaper pipes have made. Any spanning tree of a
 * group will do, whatever is chosen elsewhere. So a minimum spanning tree is one tree from each group, plus the pipes
 * that every minimum tree has.
 */
export interface TieGroup {
  readonly districts: number;
  /** In Kruskal's order, each with its two districts, numbered from 0. */
  readonly links: { readonly pipe: number; readonly a: number; readonly b: number }[];
}

/** Numbers keys from 0, as they come. */
function numbering(): { numberOf: (key: number) => number; numbers: Map<number, number> } {
  const numbers = new Map<number, number>();
  function numberOf(key: number): number {
    const number = numbers.get(key) ?? numbers.size;
    numbers.set(key, number);
    return number;
  }
  return { numberOf, numbers };
}

/** Splits links into their connected parts. */
function partsOf(links: TieGroup['links'], districts: number): TieGroup[] {
  const sets = separateDistricts(districts);
  for (const { a, b } of links) join(sets, a, b);
  const parts = new Map<number, ReturnType<typeof numbering> & Pick<TieGroup, 'links'>>();
  for (const { pipe, a, b } of links) {
    const part = parts.get(rootOf(sets, a)) ?? { ...numbering(), links: [] };
    parts.set(rootOf(sets, a), part);
    part.links.push({ pipe, a: part.numberOf(a), b: part.numberOf(b) });
  }
  return Array.from(parts.values(), (part) => ({ districts: part.numbers.size, links: part.links }));
}

/** The tie groups, in order of cost. A graph with only one minimum spanning tree has none. */
export function* tieGroupsOf(
  { from, to, cost }: Graph,
  { order, districts }: Trace,
  membership: Uint8Array,
): Generator<TieGroup> {
  for (let start = 0, end = 0; start < order.length; start = end) {
    const open: number[] = [];
    for (; end < order.length && cost[order[end]] === cost[order[start]]; end++) {
      if (membership[order[end]] === Membership.Some) open.push(order[end]);
    }
    if (open.length === 0) continue;
    const { numberOf, numbers } = numbering();
    const districtOf = (building: number): number => numberOf(rootOf(districts, building, start));
    const links = open.map((pipe) => ({ pipe, a: districtOf(from[pipe]), b: districtOf(to[pipe]) }));
    yield* partsOf(links, numbers.size);
  }
}
