import { type Graph, isCity } from '../../city/city';
import { join, separateDistricts } from '../../city/districts';
import {
  ALGORITHM_IDS,
  type Algorithm,
  type Method,
  type Sorted,
  countTrees,
  inTree,
  kruskal,
  memberships,
  nthTree,
  takenBy,
  tieOrder,
} from '../../solver';
import { decisionsCsv, decisionsMarkdown } from '../../story/decisionTable';
import { runOf } from '../../story/run';

/** Loaded on demand: the module imports every chapter, and the worker needs it only for a large city or an export. */
const loadAlgorithms = (): Promise<typeof import('../../teach/algorithms')> => import('../../teach/algorithms');

export async function runMethod({
  city,
  sorted,
  method,
}: {
  city: Graph;
  sorted: Sorted;
  method: Method;
}): Promise<object | undefined> {
  const { TEACHING } = await loadAlgorithms();
  return TEACHING[method.algorithm].solve?.(city, sorted, method);
}

export interface TreeCensus {
  /** The number of minimum spanning trees. Null if the graph is too large to count them, and it has more than one. */
  readonly trees: bigint | null;
  readonly membership: Uint8Array;
  /** The most new pipes in any of the trees. */
  readonly mostDays: number;
}

export function census(city: Graph): TreeCensus {
  const trace = kruskal(city);
  const membership = memberships(city, trace);
  const mostDays = isCity(city) ? kruskal(city, tieOrder(city, 'new-first')).newPipes : 0;
  return { trees: countTrees(city, trace, membership), membership, mostDays };
}

export const findTree = ({ city, number }: { city: Graph; number: number }): Uint8Array =>
  nthTree(city, kruskal(city), number);

export interface Race {
  readonly algorithm: Algorithm;
  readonly taken: Int32Array;
  readonly ending: 'same' | 'another' | 'loop';
}

/** Runs every algorithm with the same settings, and compares each one's tree with Kruskal's. */
export function compareAlgorithms({ city, method }: { city: Graph; method: Method }): Race[] {
  const trace = kruskal(city);
  return ALGORITHM_IDS.map((algorithm) => {
    const taken = takenBy(city, trace, { ...method, algorithm });
    const districts = separateDistricts(city.buildings);
    const isForest = taken.every((pipe) => join(districts, city.from[pipe], city.to[pipe]));
    if (!isForest) return { algorithm, taken, ending: 'loop' };
    return { algorithm, taken, ending: taken.every((pipe) => inTree(trace, pipe)) ? 'same' : 'another' };
  });
}

export async function decisionsFile({
  city,
  method,
  format,
}: {
  city: Graph;
  method: Method;
  format: 'csv' | 'md';
}): Promise<Blob> {
  const { decisionsOf } = await loadAlgorithms();
  const run = runOf(city, kruskal(city));
  const decisions = decisionsOf(run, method);
  return new Blob([(format === 'csv' ? decisionsCsv : decisionsMarkdown)(decisions)], { type: 'text/plain' });
}
