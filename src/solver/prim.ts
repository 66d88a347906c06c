import { type Adjacency, adjacencyOf } from '../city/adjacency';
import { type Graph, NONE } from '../city/city';
import { Heap } from './heap';
import { gather } from './sort';

/** The pipes in Kruskal's order, with each pipe's place in it and each building's pipes. */
export interface Sorted {
  readonly order: Int32Array;
  readonly turnOf: Int32Array;
  readonly adjacency: Adjacency;
}

export function sortedOf(graph: Graph, order: Int32Array): Sorted {
  const turnOf = new Int32Array(order.length);
  for (let turn = 0; turn < order.length; turn++) turnOf[order[turn]] = turn;
  return { order, turnOf, adjacency: adjacencyOf(graph, order) };
}

/** One run of Prim's algorithm. Each step brings in one building. */
export interface Growth {
  /** Per step: the building, and the pipe that brought it, or NONE where a tree starts. */
  readonly joined: Int32Array;
  readonly via: Int32Array;
  /** Per step: how many pipes led out of the tree just before that step. */
  readonly leaving: Int32Array;
  /** Per building. */
  readonly stepOf: Int32Array;
}

/**
 * Grows a tree from `start`, always by the pipe that leaves it and comes first in Kruskal's `order`, so it ends on
 * Kruskal's tree. When no pipe leaves, it starts again at the first building that is left.
 */
export function prim(graph: Graph, { order, adjacency, turnOf }: Sorted, start: number): Growth {
  const { buildings, from, to } = graph;
  const joined = new Int32Array(buildings);
  const via = new Int32Array(buildings);
  const leaving = new Int32Array(buildings);
  const stepOf = new Int32Array(buildings).fill(NONE);
  const bestTurn = new Int32Array(buildings).fill(order.length);
  // These copies follow the adjacency's order, so the loop reads memory in sequence. A large graph outgrows the cache.
  const turns = gather(turnOf, adjacency.pipes);
  const endsXor = from.map((end, pipe) => end ^ to[pipe]);
  const bothEnds = gather(endsXor, adjacency.pipes);
  const offers = new Heap(order.length);

  for (let step = 0, unreached = 0, waysOut = 0; step < buildings; step++) {
    let pipe = NONE;
    let here = start;
    while (stepOf[here] !== NONE) {
      // A pipe in the heap is stale if a cheaper pipe has already brought its building in.
      pipe = waysOut > 0 ? order[offers.pop()] : NONE;
      if (pipe === NONE) here = unreached++;
      else here = stepOf[from[pipe]] === NONE ? from[pipe] : to[pipe];
    }
    joined[step] = here;
    via[step] = pipe;
    leaving[step] = waysOut;
    stepOf[here] = step;
    for (let i = adjacency.start[here]; i < adjacency.start[here + 1]; i++) {
      const there = bothEnds[i] ^ here;
      if (stepOf[there] !== NONE) waysOut -= Number(there !== here);
      else {
        waysOut++;
        if (turns[i] >= bestTurn[there]) continue;
        bestTurn[there] = turns[i];
        offers.push(turns[i]);
      }
    }
  }
  return { joined, via, leaving, stepOf };
}
