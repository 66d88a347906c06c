import type { Districts } from '../city/districts';

/**
 * A tree that answers one query as a spanning tree would: the heaviest weight on the path between two buildings. It is
 * otherwise free to change shape, and stays shallow by never letting a child keep more than two thirds of its parent's
 * subtree. Each operation takes O(log N) amortised time. This is the anti-monopoly tree of Ding, Gu and Sun
 * (arXiv:2504.04619).
 */
export class BottleneckTree {
  private readonly parent: Int32Array;
  private readonly weight: Int32Array;
  private readonly size: Int32Array;

  /** Reuses the arrays of a union-find whose links were made in order of weight, and stamped with the weight. */
  constructor({ parent, linkedAt, size }: Districts) {
    this.parent = parent;
    this.weight = linkedAt;
    this.size = size;
  }

  /** Joins two buildings by a link of weight 0, and returns the heaviest weight on the loop, which leaves the tree. */
  swapIn(a: number, b: number): number {
    this.rebalance(a);
    this.rebalance(b);
    this.makeRoot(a);
    this.makeRoot(b);
    // Now `a` hangs directly from `b`, so that one link stands for the whole path.
    const heaviest = this.weight[a];
    this.weight[a] = 0;
    return heaviest;
  }

  private rebalance(node: number): void {
    const { parent, size } = this;
    while (parent[node] !== node) {
      if (3 * size[node] > 2 * size[parent[node]]) this.lift(node);
      else node = parent[node];
    }
  }

  private makeRoot(node: number): void {
    while (this.parent[node] !== node) this.lift(node);
  }

  /** Moves a node one level up. A link may slide along a lighter one without changing any path's heaviest weight. */
  private lift(node: number): void {
    const { parent, weight, size } = this;
    const above = parent[node];
    const lower = weight[node];
    const upper = weight[above];
    size[above] -= size[node];
    parent[node] = parent[above] === above ? node : parent[above];
    // A root's weight is above all others, so a root always changes places with its child.
    if (lower < upper) {
      parent[above] = node;
      size[node] += size[above];
      weight[node] = upper;
      weight[above] = lower;
    }
  }
}
