import type { Run } from './run';

/** The overview is a square of this many cells a side. */
export const SIDE = 128;
const CELLS = SIDE * SIDE;

/**
 * A whole city at a glance. The buildings are in the order that makes every district one run, and that order winds
 * along a Hilbert curve, which keeps a run together as a patch. A cell shows the first of the buildings that fall in it.
 */
export interface Overview {
  /** Per cell, row by row. */
  readonly building: Int32Array;
  /** Per building: its place in that order. */
  readonly place: Int32Array;
}

export function overviewOf({ city, merges }: Run): Overview {
  const byPlace = new Int32Array(city.buildings);
  for (let b = 0; b < city.buildings; b++) byPlace[merges.place[b]] = b;

  const building = new Int32Array(CELLS);
  for (let along = 0; along < CELLS; along++) {
    const [x, y] = hilbertCell(along);
    building[y * SIDE + x] = byPlace[Math.floor((along * city.buildings) / CELLS)];
  }
  return { building, place: merges.place };
}

export function cellOf({ place }: Overview, building: number): [x: number, y: number] {
  return hilbertCell(Math.floor(((place[building] + 0.5) * CELLS) / place.length));
}

/** Builds the cell up from the smallest quadrant, turning it at each level so that the curve has no jumps. */
function hilbertCell(along: number): [x: number, y: number] {
  let [x, y] = [0, 0];
  for (let side = 1; side < SIDE; side *= 2, along >>= 2) {
    const quadrant = along & 3;
    if (quadrant === 0) [x, y] = [y, x];
    else if (quadrant === 1) y += side;
    else if (quadrant === 2) [x, y] = [x + side, y + side];
    else [x, y] = [2 * side - 1 - y, side - 1 - x];
  }
  return [x, y];
}
