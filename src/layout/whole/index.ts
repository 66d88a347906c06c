import type { Adjacency } from '../../city/adjacency';
import { type Graph, NONE, indices, isCity } from '../../city/city';
import { type Point, type Positions, SPACING } from '../../city/positions';
import type { Box } from '../geometry';
import { type Places, bisect } from './bisect';
import { asIsland, asRivers } from './landscape';
import { type RootedTree, branchingOf, rootedTree } from './tree';

/** A place for every building of a large city, and the pipes to draw among them. It is plain data, so a worker can make it. */
export interface WholeLayout extends RootedTree, Places {
  /** Per slot: the Strahler rank of its pipe (see `Branching`), which sets the pipe's width; 0 if it is not drawn. */
  readonly rank: Uint8Array;
  /** Today's pipes that are not in the tree. */
  readonly oldPipes: Int32Array;
  /** Whether some long pipes are left out, since all of them would cover the map. */
  readonly isSampled: boolean;
  readonly bounds: Box;
  /** The usual distance between neighbours. */
  readonly spacing: number;
}

/** The width of the map's usual frame over its height. */
const ASPECT = 1.36;

export interface WholeRequest {
  readonly city: Graph;
  readonly adjacency: Adjacency;
  readonly isInTree: (pipe: number) => boolean;
  /** Where the input places the buildings, if it does. */
  readonly positions: Positions | null;
}

export function layOutWhole({ city, adjacency, isInTree, positions }: WholeRequest): WholeLayout {
  const tree = rootedTree(city, adjacency, isInTree);
  const branching = branchingOf(tree);
  let places: Places;
  if (positions) places = placesIn(tree, positions);
  else {
    const height = SPACING * Math.sqrt(city.buildings / ASPECT);
    places = bisect(tree.parent, ASPECT * height, height);
    asRivers(places, tree, branching);
    asIsland(places, ASPECT * height, height, SPACING);
  }
  const bounds = boundsOfPlaces(places);
  // Buildings in one line cover no area, so the length of the line counts too.
  const { width, height } = bounds;
  const spacing = Math.max(Math.sqrt((width * height) / city.buildings), (width + height) / city.buildings) || SPACING;

  const lengthOf = (pipe: number): number => {
    const a = tree.slotOf[city.from[pipe]];
    const b = tree.slotOf[city.to[pipe]];
    return Math.sqrt((places.x[a] - places.x[b]) ** 2 + (places.y[a] - places.y[b]) ** 2) / spacing;
  };
  const across = Math.max(width, height) / spacing;
  const leaving = indices(isCity(city) ? city.oldPipes : 0).filter((pipe) => !isInTree(pipe));
  const oldPipes = leaving.filter(longPipeFilter(leaving, lengthOf, across));
  const isDrawn = longPipeFilter(tree.pipe, lengthOf, 2 * across);
  const drawnRank = branching.rank.map((value, slot) =>
    tree.pipe[slot] !== NONE && isDrawn(tree.pipe[slot]) ? value : 0,
  );
  const isSampled =
    oldPipes.length < leaving.length || drawnRank.some((value, slot) => value === 0 && tree.pipe[slot] !== NONE);
  return { ...tree, ...places, rank: drawnRank, oldPipes, isSampled, bounds, spacing };
}

/** A pipe up to this many times the layout's `spacing` is short, and is always drawn. */
const SHORT = 12;
/** Long pipes may add up to this many times the map's width. Any more would hide the map. */
const MOST_CROSSINGS = 160;

/** A filter that keeps every short pipe and an even sample of the long ones. It counts, so call it once per pipe. */
function longPipeFilter(
  pipes: Int32Array,
  lengthOf: (pipe: number) => number,
  across: number,
): (pipe: number) => boolean {
  const isLong = (pipe: number): boolean => pipe !== NONE && lengthOf(pipe) > SHORT;
  const total = pipes.reduce((sum, pipe) => (isLong(pipe) ? sum + lengthOf(pipe) : sum), 0);
  const every = Math.max(1, Math.floor(total / (MOST_CROSSINGS * across)));
  let seen = 0;
  return (pipe) => !isLong(pipe) || seen++ % every === 0;
}

function boundsOfPlaces({ x, y }: Places): Box {
  const [left, top] = [x, y].map((values) => values.reduce((least, value) => Math.min(least, value)));
  const [right, bottom] = [x, y].map((values) => values.reduce((most, value) => Math.max(most, value)));
  return { left, top, width: right - left, height: bottom - top };
}

function placesIn({ building }: RootedTree, positions: Positions): Places {
  const [x, y] = [0, 1].map((axis) => Float32Array.from(building, (index) => positions[2 * index + axis]));
  return { x, y };
}

export const placeOf = ({ x, y, slotOf }: WholeLayout, building: number): Point => ({
  x: x[slotOf[building]],
  y: y[slotOf[building]],
});

/** The building nearest to a point, or null if none is within `reach` or 1.5 spacings, whichever is larger. */
export function buildingAt({ building, x, y, spacing }: WholeLayout, point: Point, reach: number): number | null {
  let nearest = null;
  let least = Math.max(reach, 1.5 * spacing) ** 2;
  for (let slot = 0; slot < x.length; slot++) {
    const squared = (x[slot] - point.x) ** 2 + (y[slot] - point.y) ** 2;
    if (squared >= least) continue;
    least = squared;
    nearest = building[slot];
  }
  return nearest;
}
