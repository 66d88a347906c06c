import { NONE, indices } from './city';

/** The time stamp of a link that was never made. */
export const NEVER = 0x7fffffff;

/**
 * A persistent union-find. It joins by size and never compresses a path, so each link stays as it was made, and
 * stamping the links with a time gives the districts at any moment in O(log N).
 */
export interface Districts {
  readonly parent: Int32Array;
  /** When each building stopped being a root. Stamps grow on the way up a tree. */
  readonly linkedAt: Int32Array;
  /** Buildings in each subtree. */
  readonly size: Int32Array;
}

export function separateDistricts(buildings: number): Districts {
  return {
    parent: indices(buildings),
    linkedAt: new Int32Array(buildings).fill(NEVER),
    size: new Int32Array(buildings).fill(1),
  };
}

/** The root of a building's district, counting only the links made before `time`. */
export function rootOf({ parent, linkedAt }: Districts, building: number, time = NEVER): number {
  while (linkedAt[building] < time) building = parent[building];
  return building;
}

/** A faster `rootOf` for the present moment, which need not read the time stamps. */
function latestRoot(parent: Int32Array, building: number): number {
  while (parent[building] !== building) building = parent[building];
  return building;
}

/** Merges the districts of two buildings, and says whether they were apart. `time` must never go down. */
export function join({ parent, linkedAt, size }: Districts, a: number, b: number, time = 0): boolean {
  const rootA = latestRoot(parent, a);
  const rootB = latestRoot(parent, b);
  if (rootA === rootB) return false;
  const smaller = size[rootA] < size[rootB] ? rootA : rootB;
  const larger = smaller === rootA ? rootB : rootA;
  parent[smaller] = larger;
  linkedAt[smaller] = time;
  size[larger] += size[smaller];
  return true;
}

/** The time at which two buildings came to share a district, or NEVER. If `a` is `b`, the result is -1. */
export function joinedAt({ parent, linkedAt }: Districts, a: number, b: number): number {
  let time = NONE;
  while (a !== b) {
    time = Math.min(linkedAt[a], linkedAt[b]);
    if (time === NEVER) break;
    if (linkedAt[a] === time) a = parent[a];
    else b = parent[b];
  }
  return time;
}
