import { type Graph, NONE } from '../city/city';
import { boruvka } from './boruvka';
import { type Trace, inTree } from './kruskal';
import type { Method } from './method';
import { prim, sortedOf } from './prim';

/** The pipes that a method takes, in its order. Those of a careless Borůvka may close a loop. */
export function takenBy(graph: Graph, trace: Trace, { algorithm, start, isCareless }: Method): Int32Array {
  switch (algorithm) {
    case 'kruskal':
      return trace.order.filter((pipe) => inTree(trace, pipe));
    case 'prim':
      return prim(graph, sortedOf(graph, trace.order), start).via.filter((pipe) => pipe !== NONE);
    case 'boruvka': {
      const { taken, closing } = boruvka(graph, trace.order, isCareless);
      return closing.length > 0 ? Int32Array.from([...taken, ...closing]) : taken;
    }
  }
}
