import { type Graph, pipeBetween } from '../city/city';
import { type Point, SPACING } from '../city/positions';
import { seededRandom } from '../city/random';
import { MOST_UNFOLDED, foldIntoFrame } from './fold';
import { type Spring, loose, pinned, simulation } from './forces';
import { boundsOf, centreOf, distance, polar, toLandscape } from './geometry';
import { loopThrough, tutteDrawing } from './tutte';
import { pairsOf, unfold } from './unfold';
import { tangleScore, untangle } from './untangle';

const TICKS = 120;
const MOST_UNTANGLED = 70;
/** A work budget. The time for one `untangle` grows as the square of the pipes, so a larger city gets fewer tries. */
const EFFORT = 16_000;

/**
 * Places a small city: the least tangled of several seeded runs of the force layout. The buildings in `known` stay
 * where they are.
 */
export function layOutSmall(city: Graph, known: readonly Point[]): Point[] {
  // Parallel edges pull as one, and a self-loop does not pull.
  const springs = Array.from(city.from, (from, pipe): Spring => [from, city.to[pipe]]).filter(
    ([a, b], pipe) => a !== b && pipeBetween(city, a, b) === pipe,
  );
  const middle = known.length > 0 ? centreOf(boundsOf(known)) : { x: 0, y: 0 };
  const reach = SPACING * Math.sqrt(city.buildings);
  const random = seededRandom(1);
  const pairs = pairsOf(city.buildings, springs);
  // The force layout crushes a dense city. On a circle, its pipes at least stay clear of the buildings.
  const isDense = known.length === 0 && springs.length > 2 * city.buildings - 3 && city.buildings > 4;
  let best = isDense ? ring(city.buildings) : [];
  let least = isDense ? tangleScore(best, springs) * 0.6 : Infinity;

  for (let run = 0; run < Math.min(16, 240 / city.buildings) && least > 0; run++) {
    const bodies = Array.from({ length: city.buildings }, (_, building) =>
      building < known.length ? pinned(known[building]) : loose(polar(reach * random(), 7 * random(), middle)),
    );
    unfold(bodies, pairs);
    simulation(bodies, springs, { ticks: TICKS, middle }).alpha(0.25).tick(TICKS);
    const score = tangleScore(bodies, springs);
    if (score >= least) continue;
    best = known.length > 0 ? bodies : toScale(toLandscape(bodies), springs);
    least = score;
  }
  const mayBePlanar =
    known.length === 0 && springs.length <= 3 * city.buildings - 6 && springs.length <= MOST_UNTANGLED;
  // Folding anneals a larger city again, so fewer tries are spent on it here.
  const effort = city.buildings > MOST_UNFOLDED ? EFFORT / 4 : EFFORT;
  // The first try starts from the force layout. Each later try starts from a Tutte drawing with another outer loop.
  for (let run = 0; mayBePlanar && least > 0 && run * springs.length ** 2 < effort && run <= springs.length; run++) {
    const outer = run === 0 ? [] : loopThrough(city.buildings, springs, springs[(run * 7) % springs.length]);
    const start = outer.length > 0 ? tutteDrawing(city.buildings, springs, outer, random) : best;
    const points = untangle(start, springs, random);
    const score = tangleScore(points, springs);
    if (score >= least) continue;
    best = toLandscape(points);
    least = score;
  }
  return known.length > 0 ? best : foldIntoFrame(city, best, springs, random);
}

/** Brings pipes back to their usual length, and widens a round city towards the shape of a screen. */
function toScale(points: readonly Point[], springs: readonly Spring[]): Point[] {
  const length = springs.reduce((sum, [a, b]) => sum + distance(points[a], points[b]), 0);
  const scale = length > 0 ? (SPACING * springs.length) / length : 1;
  const { width, height } = boundsOf(points);
  const widening = Math.max(1, Math.min(1.35, (1.45 * height) / (width || 1)));
  return points.map(({ x, y }) => ({ x: x * scale * widening, y: y * scale }));
}

function ring(buildings: number): Point[] {
  return Array.from({ length: buildings }, (_, building) => {
    const { x, y } = polar(0.32 * SPACING * buildings, Math.PI * (1 + (2 * building) / buildings));
    return { x: 1.45 * x, y };
  });
}
