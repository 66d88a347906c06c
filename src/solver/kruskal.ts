import { type Graph, NONE, indices, isCity, pipeCount } from '../city/city';
import { type Districts, join, separateDistricts } from '../city/districts';
import { gather, stableSort } from './sort';

/** What became of a pipe, and why. */
export const Verdict = {
  /** Never examined: the tree was complete before its turn. */
  Unneeded: 0,
  /** Accepted: it joined two districts. */
  Joins: 1,
  /** Rejected: it would have closed a loop. */
  Loops: 2,
} as const;

/** One run of Kruskal's algorithm. A pipe's turn is its place in `order`. */
export interface Trace {
  readonly order: Int32Array;
  /** Per pipe. */
  readonly verdict: Uint8Array;
  /** How many pipes were examined. The last of them completed the tree; for a forest, all were. */
  readonly examined: number;
  /** Each link is stamped with the turn that made it. */
  readonly districts: Districts;
  readonly treeCost: number;
  /** New pipes in the tree. Each takes one day. */
  readonly newPipes: number;
}

/**
 * Builds a minimum spanning tree, or a forest if the graph is in pieces. Pipes of equal cost are taken as they stand in
 * `tieOrder`. The input lists old pipes first, so by default they win their ties, which gives the minimum tree with the
 * fewest new pipes.
 */
export function kruskal(city: Graph, tieOrder = indices(pipeCount(city))): Trace {
  const order = stableSort(tieOrder, city.cost);
  const verdict = new Uint8Array(order.length);
  const districts = separateDistricts(city.buildings);
  const examined = examine(city, order, districts, verdict);
  return { order, verdict, examined, districts, ...totalsOf(city, verdict) };
}

/** Gives each pipe its verdict in turn until one district is left, and returns how many turns that took. */
function examine(city: Graph, order: Int32Array, districts: Districts, verdict: Uint8Array): number {
  const { Joins, Loops } = Verdict;
  // Copying the ends into sorted order lets the loop read memory in sequence. A large city does not fit in the cache.
  const from = gather(city.from, order);
  const to = gather(city.to, order);
  let turn = 0;
  for (let districtsLeft = city.buildings; districtsLeft > 1 && turn < order.length; turn++) {
    const joins = join(districts, from[turn], to[turn], turn);
    verdict[order[turn]] = joins ? Joins : Loops;
    if (joins) districtsLeft--;
  }
  return turn;
}

function totalsOf(city: Graph, verdict: Uint8Array): Pick<Trace, 'treeCost' | 'newPipes'> {
  const oldPipes = isCity(city) ? city.oldPipes : verdict.length;
  let treeCost = 0;
  let newPipes = 0;
  for (let pipe = 0; pipe < verdict.length; pipe++) {
    if (verdict[pipe] !== Verdict.Joins) continue;
    treeCost += city.cost[pipe];
    newPipes += pipe < oldPipes ? 0 : 1;
  }
  return { treeCost, newPipes };
}

export const inTree = (trace: Trace, pipe: number): boolean => trace.verdict[pipe] === Verdict.Joins;

/** The last pipe accepted, which is the costliest in the tree; NONE in a city of one building. */
export const costliestPipe = (trace: Trace): number => (trace.examined > 0 ? trace.order[trace.examined - 1] : NONE);
