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
 * Builds a minimum spanning tree, or a forest if the graph is in pieces. Pipes of equal cost are taken as they stand in `tieOrder`. The input lists old pipes
 * first, so by default they win their ties, which gives the minimum tree with the fewest new pipes.
 */
export function kruskal(city: Graph, tieOrder = indices(pipeCount(city))): Trace {
  const order = stableSort(tieOrder, city.cost);
  // Laid out by turn, the pipes are read in order. A large city does not fit in the cache.
  const [from, to, cost] = [city.from, city.to, city.cost].map((values) => gather(values, order));
  const verdict = new Uint8Array(order.length);
  const districts = separateDistricts(city.buildings);
  let districtsLeft = city.buildings;
  const oldPipes = isCity(city) ? city.oldPipes : order.length;
  let treeCost = 0;
  let newPipes = 0;
  let turn = 0;

  for (; districtsLeft > 1 && turn < order.length; turn++) {
    const pipe = order[turn];
    if (join(districts, from[turn], to[turn], turn)) {
      verdict[pipe] = Verdict.Joins;
      districtsLeft--;
      treeCost += cost[turn];
      if (pipe >= oldPipes) newPipes++;
    } else {
      verdict[pipe] = Verdict.Loops;
    }
  }
  return { order, verdict, examined: turn, districts, treeCost, newPipes };
}

export const inTree = (trace: Trace, pipe: number): boolean => trace.verdict[pipe] === Verdict.Joins;

/** The last pipe accepted, which is the dearest in the tree; NONE in a city of one building. */
export const dearestPipe = (trace: Trace): number => (trace.examined > 0 ? trace.order[trace.examined - 1] : NONE);
