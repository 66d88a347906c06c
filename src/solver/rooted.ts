import { type Graph, NONE, PLANT, otherEnd, pipeCount } from '../city/city';
import { type Trace, inTree } from './kruskal';

/** Kruskal's tree, rooted at the plant. In a forest, each other tree is rooted at its last building to be removed. */
export interface RootedTree {
  /** Each building's pipe towards the plant; NONE for the plant. */
  readonly pipeUp: Int32Array;
  /** Per building: a number that is greater for a parent than for any of its children. */
  readonly rank: Int32Array;
}

/**
 * Removes leaves until only the plant is left. Each building keeps the XOR of its remaining pipes, which for a leaf is
 * its one pipe, so no adjacency lists are needed.
 */
export function rootedTree(city: Graph, trace: Trace): RootedTree {
  const degree = new Int32Array(city.buildings);
  const pipeUp = new Int32Array(city.buildings);
  const toggle = (building: number, pipe: number, change: number): void => {
    degree[building] += change;
    pipeUp[building] ^= pipe;
  };
  for (let pipe = 0; pipe < pipeCount(city); pipe++) {
    if (!inTree(trace, pipe)) continue;
    toggle(city.from[pipe], pipe, +1);
    toggle(city.to[pipe], pipe, +1);
  }

  const rank = new Int32Array(city.buildings).fill(city.buildings);
  let plucked = 0;
  for (let start = 0; start < city.buildings; start++) {
    for (let leaf = start; leaf !== PLANT && degree[leaf] === 1;) {
      const above = otherEnd(city, pipeUp[leaf], leaf);
      degree[leaf] = 0;
      rank[leaf] = plucked++;
      toggle(above, pipeUp[leaf], -1);
      leaf = above;
    }
  }
  pipeUp[PLANT] = NONE;
  return { pipeUp, rank };
}
