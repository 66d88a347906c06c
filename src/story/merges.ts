import { type Districts, NEVER, rootOf } from '../city/districts';

/** How many district colours there are. WATER is reserved for the district that ends up absorbing all the others. */
export const HUES = 8;
export const WATER = 0;

/** The colours and sizes of districts over a run, which the union-find does not record. */
export interface Merges {
  /** Per building: the colour of the district whose root it is. */
  readonly hue: Uint8Array;
  /** Per building: the turn at which it first became the root of a merged district, or NEVER. */
  readonly foundedAt: Int32Array;
  /** Per accepted pipe: how many buildings were in the larger and in the smaller of the two districts. */
  readonly larger: Int32Array;
  readonly smaller: Int32Array;
}

export function mergesOf(districts: Districts, acceptedTurns: Int32Array): Merges {
  const { parent, linkedAt, size } = districts;
  const buildings = parent.length;
  const childAt = new Int32Array((acceptedTurns.at(-1) ?? 0) + 1);
  for (let b = 0; b < buildings; b++) if (linkedAt[b] !== NEVER) childAt[linkedAt[b]] = b;

  const hue = new Uint8Array(buildings);
  const foundedAt = new Int32Array(buildings).fill(NEVER);
  const larger = new Int32Array(acceptedTurns.length);
  const smaller = new Int32Array(acceptedTurns.length);
  const sizeSoFar = new Int32Array(buildings).fill(1);
  const inUse = new Int32Array(HUES);
  const lastRoot = rootOf(districts, 0);

  for (let merge = 0; merge < acceptedTurns.length; merge++) {
    const child = childAt[acceptedTurns[merge]];
    const root = parent[child];
    if (foundedAt[child] !== NEVER) inUse[hue[child]]--;
    if (foundedAt[root] === NEVER) {
      foundedAt[root] = acceptedTurns[merge];
      hue[root] = root === lastRoot ? WATER : rarestHue(inUse);
      inUse[hue[root]]++;
    }
    larger[merge] = sizeSoFar[root];
    smaller[merge] = size[child];
    sizeSoFar[root] += size[child];
  }
  return { hue, foundedAt, larger, smaller };
}

function rarestHue(inUse: Int32Array): number {
  let rarest = WATER + 1;
  for (let hue = rarest + 1; hue < HUES; hue++) if (inUse[hue] < inUse[rarest]) rarest = hue;
  return rarest;
}
