import { type Graph, NONE } from '../city/city';
import { type Point, SPACING, positionsOf } from '../city/positions';
import { type Random, below, seededRandom } from '../city/random';
import type { Spring } from './forces';
import { readableExtent } from './frame';
import { type Extent, boundsOf, contains, polar, stretchedTo } from './geometry';
import { overlap } from './labels';
import { bodyOf, spacingFactorOf, widestName } from './names';
import { wholeScene } from './scene';
import { FULL_SIZE_ZOOM, placeScene } from './placedScene';
import { tangleScore, untangle } from './untangle';

const MOST_SPREAD = 1.7;
/** The force layout crowds the middle of a city with more buildings than this, so such a city is always folded. */
export const MOST_UNFOLDED = 20;
/** Work budgets. The time for a try or a nudge grows as the square of the pipes, so a larger city gets fewer. */
const EFFORT = { tries: 6000, nudges: 300_000 };
const MOST = { tries: 3, nudges: 200 };
/** Both are counted in crossings: the penalty for a fault, and how many crossings may be added to mend faults. */
const FAULT = 4;
const TANGLE_ALLOWED = 10;
/** With more buildings or pipes than this, a city gets a larger frame, and so smaller text. */
const FULL = { buildings: 40, pipes: 70 };

/** A fault is a building that overlaps another, has no room for its name, or has a pipe with no room for its cost. */
function faultsOf(city: Graph, points: readonly Point[]): number[] {
  const scene = wholeScene(city, positionsOf(points));
  const { at, labels, names } = placeScene(scene, city, NONE, FULL_SIZE_ZOOM * spacingFactorOf(city));
  const bodies = scene.buildings.map((building) => ({ ...at(building), ...bodyOf(city, building) }));
  const covers = (building: number): boolean =>
    bodies.slice(0, building).some((other) => overlap(bodies[building], other));
  return [
    ...scene.buildings.filter((building) => covers(building) || names.get(building) === null),
    ...scene.pipes.filter((pipe) => !labels[pipe]).flatMap((pipe) => [city.from[pipe], city.to[pipe]]),
  ];
}

/** Enlarges a drawing until every label has room. Null if that takes more than MOST_SPREAD, or overflows `frame`. */
function spread(city: Graph, points: readonly Point[], frame: Extent): Point[] | null {
  const { width, height } = boundsOf(points);
  const most = Math.min(MOST_SPREAD, frame.width / width, frame.height / height);
  for (let scale = 1; scale < most; scale *= 1.1) {
    const larger = points.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
    if (faultsOf(city, larger).length === 0) return larger;
  }
  return null;
}

function frameFor(city: Graph, labelledPipes: number): Extent {
  const { width, height } = readableExtent(city);
  const growth = Math.sqrt(Math.max(1, city.buildings / FULL.buildings, labelledPipes / FULL.pipes));
  return { width: growth * width, height: growth * height };
}

/** Anneals a drawing inside a box, which folds long chains and evens out the gaps, then stretches it over `frame`. */
function fold(
  city: Graph,
  points: readonly Point[],
  springs: readonly Spring[],
  frame: Extent,
  random: Random,
): Point[] {
  // `untangle` keeps buildings SPACING apart in every direction, so size its box for them to just fill. For wide names
  // make the box narrower than the frame: the final stretch then adds more room across than down.
  const shape = frame.width / frame.height / Math.min(1.4, Math.max(1, widestName(city) / 60));
  const side = SPACING * Math.max(1, Math.sqrt(city.buildings) - 0.8);
  const walls = { width: side * Math.sqrt(shape), height: side / Math.sqrt(shape) };
  return stretchedTo(untangle(stretchedTo(points, walls), springs, random, walls), frame);
}

/** Spreads the drawing of a medium graph's `tree` evenly over the map's frame, to make room for names. */
export function spreadOverFrame(city: Graph, points: readonly Point[], tree: readonly number[]): Point[] {
  const springs = tree.map((pipe): Spring => [city.from[pipe], city.to[pipe]]);
  return fold(city, points, springs, frameFor(city, tree.length), seededRandom(1));
}

/** Moves the buildings at fault by small random steps, and keeps each move that adds no fault and few crossings. */
function nudged(city: Graph, start: Point[], springs: readonly Spring[], frame: Extent, random: Random): Point[] {
  let points = start;
  let faults = faultsOf(city, points);
  const mostTangle = tangleScore(start, springs) + TANGLE_ALLOWED;
  const nudges = Math.min(MOST.nudges, EFFORT.nudges / springs.length ** 2);
  for (let nudge = 0; nudge < nudges && faults.length > 0; nudge++) {
    const building = faults[below(random, faults.length)];
    const place = polar(0.6 * SPACING * random(), 2 * Math.PI * random(), points[building]);
    const moved = points.with(building, place);
    if (!contains({ left: 0, top: 0, ...frame }, place) || tangleScore(moved, springs) > mostTangle) continue;
    const left = faultsOf(city, moved);
    if (left.length > faults.length) continue;
    points = moved;
    faults = left;
  }
  return points;
}

/** Makes a small city's drawing readable in the map's frame, folding it if it is too long or too crowded. */
export function foldIntoFrame(
  city: Graph,
  points: readonly Point[],
  springs: readonly Spring[],
  random: Random,
): Point[] {
  const fitting = city.buildings <= MOST_UNFOLDED && spread(city, points, readableExtent(city));
  if (fitting) return fitting;

  const frame = frameFor(city, city.from.length);
  const costOf = (drawing: readonly Point[]): number =>
    FAULT * faultsOf(city, drawing).length + tangleScore(drawing, springs);
  // A graph with more than 3N − 6 edges is not planar, so annealing may not beat the drawing that it came with.
  let best = stretchedTo(points, frame);
  let least = springs.length > 3 * city.buildings - 6 ? costOf(best) : Infinity;
  const goal = tangleScore(points, springs);
  const tries = Math.min(MOST.tries, EFFORT.tries / springs.length ** 2);
  for (let run = 0; run < tries && least > goal; run++) {
    const folded = fold(city, points, springs, frame, random);
    const cost = costOf(folded);
    if (cost >= least) continue;
    best = folded;
    least = cost;
  }
  return nudged(city, best, springs, frame, random);
}
