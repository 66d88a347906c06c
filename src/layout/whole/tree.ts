import type { Adjacency } from '../../city/adjacency';
import { type Graph, NONE, otherEnd } from '../../city/city';

/**
 * A tree rooted at the plant, or a forest. A building's slot is its index in depth-first order, so a parent's slot
 * comes before its children's. The arrays are indexed by slot.
 */
export interface RootedTree {
  readonly building: Int32Array;
  /** The parent's slot and the pipe that leads to it; NONE at a root. */
  readonly parent: Int32Array;
  readonly pipe: Int32Array;
  /** The inverse of `building`, indexed by building. */
  readonly slotOf: Int32Array;
}

export function rootedTree(city: Graph, { start, pipes }: Adjacency, isInTree: (pipe: number) => boolean): RootedTree {
  const [building, parent, pipe, stack] = Array.from({ length: 4 }, () => new Int32Array(city.buildings));
  const slotOf = new Int32Array(city.buildings).fill(NONE);
  const reachedBy = new Int32Array(city.buildings).fill(NONE);
  let slot = 0;
  for (let root = 0; root < city.buildings; root++) {
    if (slotOf[root] !== NONE) continue;
    stack[0] = root;
    for (let height = 1; height > 0; slot++) {
      const here = stack[--height];
      building[slot] = here;
      slotOf[here] = slot;
      pipe[slot] = reachedBy[here];
      parent[slot] = here === root ? NONE : slotOf[otherEnd(city, reachedBy[here], here)];
      for (let i = start[here]; i < start[here + 1]; i++) {
        if (pipes[i] === reachedBy[here] || !isInTree(pipes[i])) continue;
        const there = otherEnd(city, pipes[i], here);
        reachedBy[there] = pipes[i];
        stack[height++] = there;
      }
    }
  }
  return { building, parent, pipe, slotOf };
}

export interface Branching {
  /** Strahler's number, by which maps rank rivers: 1 at a leaf, and one more wherever two equal branches meet. */
  readonly rank: Uint8Array;
  /** The child with the most buildings below it; NONE at a leaf. */
  readonly stem: Int32Array;
}

export function branchingOf({ parent }: RootedTree): Branching {
  const rank = new Uint8Array(parent.length);
  const isMatched = new Uint8Array(parent.length);
  const size = new Int32Array(parent.length).fill(1);
  const stem = new Int32Array(parent.length).fill(NONE);
  for (let slot = parent.length - 1; slot >= 0; slot--) {
    rank[slot] = Math.max(1, rank[slot] + isMatched[slot]);
    const above = parent[slot];
    if (above === NONE) continue;
    if (rank[slot] >= rank[above]) isMatched[above] = Number(rank[slot] === rank[above]);
    rank[above] = Math.max(rank[above], rank[slot]);
    size[above] += size[slot];
    if (stem[above] === NONE || size[slot] > size[stem[above]]) stem[above] = slot;
  }
  return { rank, stem };
}
