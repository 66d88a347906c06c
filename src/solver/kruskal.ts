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
  const [from, to] = [gather(city.from, order), gather(city.to, order)];
  const verdict = new Uint8Array(order.length);
  const districts = separateDistricts(city.buildings);
  let turn = 0;
  for (let districtsLeft = city.buildings; districtsLeft > 1 && turn < order.length; turn++) {
    const joins = join(districts, from[turn], to[turn], turn);
    verdict[order[turn]] = joins ? Verdict.Joins : Verdict.Loops;
    if (joins) districtsLeft--;
  }
  return { order, verdict, examined: turn, districts, ...totalsOf(city, verdict) };
}

function totalsOf(city: Graph, verdict: Uint8Array): Pick<Trace, 'treeCost' | 'newPipes'> {
  const oldPipes = isCity(city) ? city.oldPipes : verdict.length;
  let [treeCost, newPipes] = [0, 0];
  for (let pipe = 0; pipe < verdict.length; pipe++) {
    if (verdict[pipe] !== Verdict.Joins) continue;
    treeCost += city.cost[pipe];
    if (pipe >= oldPipes) newPipes++;
  }
  return { treeCost, newPipes };
}

export const inTree = (trace: Trace, pipe: number): boolean => trace.verdict[pipe] === Verdict.Joins;

/** The last pipe accepted, which is the dearest in the tree; NONE in a city of one building. */
export const dearestPipe = (trace: Trace): number => (trace.examined > 0 ? trace.order[trace.examined - 1] : NONE);
