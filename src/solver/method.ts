import { type Graph, NONE } from '../city/city';
import { boruvka } from './boruvka';
import { type Trace, inTree } from './kruskal';
import { prim, sortedOf } from './prim';

export type Algorithm = 'kruskal' | 'prim' | 'boruvka';

/** An algorithm with its settings. */
export interface Method {
  readonly algorithm: Algorithm;
  /** The building that Prim grows from. */
  readonly start: number;
  /** Whether each of Borůvka's districts breaks ties in its own way. */
  readonly isCareless: boolean;
}

export type Setting = Exclude<keyof Method, 'algorithm'>;

interface Entry {
  readonly name: string;
  /** The one setting that affects this algorithm, if any. */
  readonly setting: Setting | null;
  /** The pipes that it takes, in its order. `trace` is Kruskal's, which has sorted them already. */
  readonly taken: (graph: Graph, trace: Trace, method: Method) => Int32Array;
}

/** All that the command needs of each algorithm. What the page needs is in `teach/algorithms`. */
export const ALGORITHMS: Record<Algorithm, Entry> = {
  kruskal: {
    name: 'Kruskal',
    setting: null,
    taken: (_, trace) => trace.order.filter((pipe) => inTree(trace, pipe)),
  },
  prim: {
    name: 'Prim',
    setting: 'start',
    taken: (graph, { order }, { start }) =>
      prim(graph, sortedOf(graph, order), start).via.filter((pipe) => pipe !== NONE),
  },
  boruvka: {
    name: 'Borůvka',
    setting: 'isCareless',
    taken(graph, { order }, { isCareless }) {
      const { taken, closing } = boruvka(graph, order, isCareless);
      return closing.length > 0 ? Int32Array.from([...taken, ...closing]) : taken;
    },
  },
};

export const ALGORITHM_IDS = Object.keys(ALGORITHMS) as readonly Algorithm[];

/** What a link or a command means when it names no method. */
export const DEFAULT_METHOD: Method = { algorithm: 'kruskal', start: 0, isCareless: false };

export const isAlgorithm = (name: unknown): name is Algorithm =>
  typeof name === 'string' && Object.hasOwn(ALGORITHMS, name);

export const hasStart = (algorithm: Algorithm): boolean => ALGORITHMS[algorithm].setting === 'start';

/** The pipes that a method takes, in its order. Those of a careless Borůvka may close a loop. */
export const takenBy = (graph: Graph, trace: Trace, method: Method): Int32Array =>
  ALGORITHMS[method.algorithm].taken(graph, trace, method);
