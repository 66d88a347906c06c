import { type Graph, NONE } from '../city/city';
import { type Point, SPACING, positionsOf } from '../city/positions';
import type { Random } from '../city/random';
import type { Spring } from './forces';
import { readableExtent } from './frame';
import { type Extent, boundsOf, stretchedTo } from './geometry';
import { overlap } from './labels';
import { bodyOf, bulkOf, widestName } from './names';
import { wholeScene } from './scene';
import { TIGHTEST, sketchOf } from './sketch';
import { tangle, untangle } from './untangle';

const MOST_SPREAD = 1.7;
/** One try takes time as the square of the pipes, so a larger city gets fewer. */
const EFFORT = 16_000;
const MOST_TRIES = 12;
/** A drawing with room for every label is accepted after this many tries, even if folding has added crossings. */
const FUSSY_TRIES = 3;
/** With more buildings or pipes than this, a city gets a larger frame, and so smaller text. */
const FULL = { buildings: 40, pipes: 70 };

/** How many names and costs of a drawing have no room, and how many pairs of buildings overlap. */
function faultsOf(city: Graph, points: readonly Point[]): number {
  const scene = wholeScene(city, positionsOf(points));
  const { at, labels, names } = sketchOf(scene, city, NONE, TIGHTEST * bulkOf(city));
  const bodies = scene.buildings.map((building) => ({ ...at(building), ...bodyOf(city, building) }));
  const covered = bodies.filter((body, index) => bodies.slice(0, index).some((other) => overlap(body, other)));
  return covered.length + [...labels, ...names.values()].filter((place) => !place).length;
}

/** Enlarges a drawing until every label has room. Null if a little is not enough, or the drawing outgrows `frame`. */
function spread(city: Graph, points: readonly Point[], frame: Extent): Point[] | null {
  const { width, height } = boundsOf(points);
  const most = Math.min(MOST_SPREAD, frame.width / width, frame.height / height);
  for (let scale = 1; scale < most; scale *= 1.1) {
    const larger = points.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
    if (faultsOf(city, larger) === 0) return larger;
  }
  return null;
}

/**
 * Makes a drawing readable in the map's frame. One that is too long or too crowded is stretched over the whole frame and
 * annealed between its walls, which folds chains and evens out the gaps.
 */
export function foldIntoFrame(
  city: Graph,
  points: readonly Point[],
  springs: readonly Spring[],
  random: Random,
): Point[] {
  const readable = readableExtent(city);
  const fitting = spread(city, points, readable);
  if (fitting) return fitting;

  const growth = Math.sqrt(Math.max(1, city.buildings / FULL.buildings, city.from.length / FULL.pipes));
  const frame = { width: growth * readable.width, height: growth * readable.height };
  // The annealer keeps buildings a spacing apart in every direction, so it gets a box that they just fill. The box is
  // narrower than the frame where names are wide, which leaves more room across than down.
  const shape = frame.width / frame.height / Math.min(1.4, Math.max(1, widestName(city) / 60));
  const side = SPACING * Math.max(1, Math.sqrt(city.buildings) - 0.8);
  const walls = { width: side * Math.sqrt(shape), height: side / Math.sqrt(shape) };

  let best = stretchedTo(points, frame);
  let faults = faultsOf(city, best);
  // Annealing cannot untangle a city in which most pairs are joined.
  if (faults === 0 && springs.length > 3 * city.buildings - 6) return best;
  let tangled = Infinity;
  const unfolded = tangle(points, springs);
  for (let run = 0; run < MOST_TRIES && run * springs.length ** 2 < EFFORT; run++) {
    const folded = stretchedTo(untangle(stretchedTo(points, walls), springs, random, walls), frame);
    const itsFaults = faultsOf(city, folded);
    const itsTangle = tangle(folded, springs);
    if (itsFaults < faults || (itsFaults === faults && itsTangle < tangled)) {
      best = folded;
      faults = itsFaults;
      tangled = itsTangle;
    }
    if (faults === 0 && (tangled <= unfolded || run + 1 >= FUSSY_TRIES)) break;
  }
  return best;
}
