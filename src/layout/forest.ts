import type { Point } from '../city/positions';
import type { ParentOf } from '../story/unionFind';

export interface ForestNode {
  readonly building: number;
  /** In columns and rows. */
  readonly x: number;
  readonly y: number;
  readonly parent: ForestNode | null;
}

/** The union-find's trees, root first. `members` must hold the parent of each member. */
export function forestOf(parentOf: ParentOf, members: readonly number[]): ForestNode[][] {
  const childrenOf = (building: number): number[] =>
    members.filter((other) => other !== building && parentOf(other) === building);
  const widthOf = (building: number): number =>
    childrenOf(building).reduce((sum, child) => sum + widthOf(child), 0) || 1;
  // A union by size is at most log N deep, and a lesson's forest is small, so this recursion is shallow.
  const place = (building: number, left: number, above: ForestNode | null): ForestNode[] => {
    const node = { building, x: left + widthOf(building) / 2, y: above ? above.y + 1 : 0, parent: above };
    const nodes: ForestNode[] = [node];
    let childLeft = left;
    for (const child of childrenOf(building)) {
      nodes.push(...place(child, childLeft, node));
      childLeft += widthOf(child);
    }
    return nodes;
  };
  return members.filter((building) => parentOf(building) === building).map((root) => place(root, 0, null));
}

export interface PackedForest {
  /** In columns and rows. */
  readonly at: (building: number) => Point;
  readonly columns: number;
  readonly rows: number;
}

/** Sets trees side by side, and starts a new shelf where the next would pass `room` columns. */
export function packed(trees: readonly ForestNode[][], room: number): PackedForest {
  const places = new Map<number, Point>();
  let left = 0;
  let top = 0;
  let columns = 0;
  let rows = 0;
  for (const tree of trees) {
    const width = 2 * tree[0].x;
    if (left > 0 && left + width > room) {
      left = 0;
      top = rows;
    }
    for (const { building, x, y } of tree) {
      places.set(building, { x: left + x, y: top + y });
      rows = Math.max(rows, top + y + 1);
    }
    left += width;
    columns = Math.max(columns, left);
  }
  return { at: (building) => places.get(building) ?? { x: 0, y: 0 }, columns, rows };
}
