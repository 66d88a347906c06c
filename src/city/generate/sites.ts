import { NONE, indices } from '../city';
import { SPACING } from '../positions';
import type { Random } from '../random';

/** Where buildings stand, and the pairs of them that a pipe could join. */
export interface Sites {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly from: number[];
  readonly to: number[];
}

/** Width over height. */
const ASPECT = 1.4;

/** Towns stand this far apart on a lattice of triangles, and each strays so little that no two pipes can cross. */
const TOWN_SPACING = 120;
const TOWN_ROW = (TOWN_SPACING * Math.sqrt(3)) / 2;
const TOWN_STRAY = 24;

/** Street corners in rows. Each block offers one of its two diagonals. */
export function gridSites(buildings: number, random: Random): Sites {
  const columns = Math.ceil(buildings / Math.round(Math.sqrt(buildings / ASPECT)));
  const sites = emptySites(buildings);
  for (let corner = 0; corner < buildings; corner++) {
    const column = corner % columns;
    const row = Math.floor(corner / columns);
    const left = corner - 1;
    const above = corner - columns;
    sites.x[corner] = column * SPACING;
    sites.y[corner] = row * SPACING;
    if (column > 0) offer(sites, left, corner);
    if (row > 0) offer(sites, above, corner);
    if (column === 0 || row === 0) continue;
    if (random() < 0.5) offer(sites, above - 1, corner);
    else offer(sites, above, left);
  }
  return sites;
}

/** An oval patch of the lattice, numbered in reading order. Such a patch is always in one piece. */
export function townSites(buildings: number, random: Random): Sites {
  const side = Math.ceil(1.5 * Math.sqrt(buildings)) + 4;
  const rowOf = (cell: number): number => Math.floor(cell / side);
  const xOf = (cell: number): number => ((cell % side) + (rowOf(cell) % 2) / 2) * TOWN_SPACING;
  const yOf = (cell: number): number => rowOf(cell) * TOWN_ROW;
  const middleX = (side / 2 - random()) * TOWN_SPACING;
  const middleY = (side / 2 - random()) * TOWN_ROW;
  // A handful of towns in a wide oval would stand in a row, with few loops among them.
  const aspect = Math.min(ASPECT, 1 + buildings / 40);
  const cells = indices(side * side);
  const remoteness = Float64Array.from(
    cells,
    (cell) => ((xOf(cell) - middleX) / aspect) ** 2 + (yOf(cell) - middleY) ** 2,
  );
  const patch = ascending(remoteness).slice(0, buildings).sort();

  const sites = emptySites(buildings);
  const townIn = new Int32Array(cells.length).fill(NONE);
  patch.forEach((cell, town) => {
    const angle = 2 * Math.PI * random();
    sites.x[town] = xOf(cell) + TOWN_STRAY * Math.cos(angle);
    sites.y[town] = yOf(cell) + TOWN_STRAY * Math.sin(angle);
    townIn[cell] = town;
    const aboveRight = cell - side + (rowOf(cell) % 2);
    for (const near of [cell - 1, aboveRight - 1, aboveRight]) {
      if (townIn[near] !== NONE) offer(sites, townIn[near], town);
    }
  });
  return sites;
}

/** A ring, clockwise from the top, that offers every pair. */
export function circleSites(buildings: number): Sites {
  const radius = buildings > 1 ? SPACING / 2 / Math.sin(Math.PI / buildings) : 0;
  const sites = emptySites(buildings);
  for (let building = 0; building < buildings; building++) {
    const angle = (2 * Math.PI * building) / buildings;
    sites.x[building] = radius * Math.sin(angle);
    sites.y[building] = -radius * Math.cos(angle);
    for (let other = 0; other < building; other++) offer(sites, other, building);
  }
  return sites;
}

/** The indices of `values`, sorted by value. */
export const ascending = (values: Float64Array): Int32Array =>
  indices(values.length).sort((a, b) => values[a] - values[b]);

function emptySites(buildings: number): Sites {
  return { x: new Float64Array(buildings), y: new Float64Array(buildings), from: [], to: [] };
}

function offer(sites: Sites, from: number, to: number): void {
  sites.from.push(from);
  sites.to.push(to);
}
