import { type Graph, NONE, indices } from '../city/city';
import { type Districts, join, rootOf, separateDistricts } from '../city/districts';
import { gather } from './sort';

/** One round: every district with a way out points at its cheapest. The arrays have one entry for each that does. */
export interface Round {
  /** A district is named by its first building. */
  readonly district: Int32Array;
  readonly size: Int32Array;
  readonly pipe: Int32Array;
  /** 1 where the district is at its pipe's `to`. */
  readonly isAtTo: Int32Array;
  /** How many pipes had been taken before this round, and after it. */
  readonly before: number;
  readonly after: number;
}

/** One run of Borůvka's algorithm. */
export interface Rounds {
  readonly rounds: readonly Round[];
  readonly taken: Int32Array;
  /** The pipes that closed a loop, which ends the run. With a shared order there are none. */
  readonly closing: Int32Array;
  /** Each link is stamped with its pipe's place in `taken`. */
  readonly districts: Districts;
}

/**
 * Ties go by Kruskal's `order`, so it ends on Kruskal's tree. With `isCareless`, each district has its own rule instead:
 * it favours the district that follows it soonest, counting round from the last to the first.
 */
export function boruvka(graph: Graph, order: Int32Array, isCareless = false): Rounds {
  const { buildings } = graph;
  // The pipes that are still between districts, in order, with the districts at their ends.
  const live = order.slice();
  const ends = gather(graph.from, order);
  const otherEnds = gather(graph.to, order);
  const costs = gather(graph.cost, order);
  const districts = separateDistricts(buildings);
  const taken = new Int32Array(buildings - 1);
  const isPointed = new Uint8Array(order.length);
  // Per district: the place in `live` of its cheapest way out.
  const best = new Int32Array(buildings);
  // A district is named by its first building. `renamed` maps last round's names to this round's.
  const nameOfRoot = new Int32Array(buildings);
  const renamed = new Int32Array(buildings);
  const rounds: Round[] = [];
  const closing: number[] = [];
  let names = indices(buildings);
  let left = order.length;
  let count = 0;

  /** How many steps forward, wrapping round, it is from district `own` to the other end of live pipe `i`. */
  const gap = (own: number, i: number): number => ((ends[i] ^ otherEnds[i] ^ own) - own + buildings) % buildings;
  function offer(own: number, i: number): void {
    if (best[own] === NONE) best[own] = i;
    else if (isCareless && costs[i] === costs[best[own]]) {
      // Of parallel pipes, the earlier district takes the first and the later one the last.
      const isLater = own > (ends[i] ^ otherEnds[i] ^ own);
      if (gap(own, i) < gap(own, best[own]) + Number(isLater)) best[own] = i;
    }
  }

  while (closing.length === 0) {
    best.fill(NONE);
    nameOfRoot.fill(NONE);
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      const root = rootOf(districts, name);
      if (nameOfRoot[root] === NONE) nameOfRoot[root] = name;
      renamed[name] = nameOfRoot[root];
    }
    let kept = 0;
    for (let i = 0; i < left; i++) {
      const a = renamed[ends[i]];
      const b = renamed[otherEnds[i]];
      if (a === b) continue;
      live[kept] = live[i];
      costs[kept] = costs[i];
      ends[kept] = a;
      otherEnds[kept] = b;
      offer(a, kept);
      offer(b, kept++);
    }
    left = kept;
    if (left === 0) break;

    const district = new Int32Array(names.length);
    const size = new Int32Array(names.length);
    const pipe = new Int32Array(names.length);
    const isAtTo = new Int32Array(names.length);
    const before = count;
    let pointers = 0;
    for (let i = 0; i < names.length; i++) {
      const name = names[i];
      if (best[name] === NONE) continue;
      district[pointers] = name;
      size[pointers] = districts.size[rootOf(districts, name)];
      isAtTo[pointers] = Number(otherEnds[best[name]] === name);
      pipe[pointers++] = live[best[name]];
    }
    for (let i = 0; i < pointers; i++) {
      if (isPointed[pipe[i]]++ > 0) continue;
      if (join(districts, graph.from[pipe[i]], graph.to[pipe[i]], count)) taken[count++] = pipe[i];
      else closing.push(pipe[i]);
    }
    names = district.subarray(0, pointers);
    rounds.push({ district: names, size, pipe: pipe.subarray(0, pointers), isAtTo, before, after: count });
  }
  return { rounds, taken: taken.subarray(0, count), closing: Int32Array.from(closing), districts };
}
