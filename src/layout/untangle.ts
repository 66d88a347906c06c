import { type Point, SPACING } from '../city/positions';
import type { Random } from '../city/random';
import { type Spring, neighboursOf } from './forces';
import { type Extent, cross, distance, distanceToSegment } from './geometry';

/** The cost of one crossing. For comparison, the other costs are near 1 when they begin to look bad. */
const CROSSING = 12;
const CLEARANCE = 0.42 * SPACING;
const APART = 0.85 * SPACING;
const SWEEPS = 160;
const HOTTEST = 2.5;
const COLDEST = 0.02;

const shortfall = (length: number, wanted: number): number => (length < wanted ? (1 - length / wanted) ** 2 : 0);

const isClearOf = (at: number, a: number, b: number): boolean =>
  (at > a + CLEARANCE && at > b + CLEARANCE) || (at < a - CLEARANCE && at < b - CLEARANCE);

/** The cost of pipe ab passing near a point. A quick bounding-box test rules out most pipes. */
const nearMissCost = (point: Point, a: Point, b: Point): number =>
  isClearOf(point.x, a.x, b.x) || isClearOf(point.y, a.y, b.y)
    ? 0
    : 20 * shortfall(distanceToSegment(point, a, b), CLEARANCE);

/** How badly one building is placed: the part of the whole drawing's cost that moving it can change. */
function costOf(
  points: readonly Point[],
  springs: readonly Spring[],
  adjacent: readonly number[],
  building: number,
): number {
  const here = points[building];
  let cost = 0;
  for (let other = 0; other < points.length; other++)
    if (other !== building) cost += 25 * shortfall(distance(here, points[other]), APART);
  for (let pipe = 0; pipe < springs.length; pipe++) {
    const a = springs[pipe][0];
    const b = springs[pipe][1];
    if (a === building || b === building) continue;
    cost += nearMissCost(here, points[a], points[b]);
    for (const end of adjacent)
      if (end !== a && end !== b && cross(here, points[end], points[a], points[b])) cost += CROSSING;
  }
  for (const end of adjacent) {
    cost += 0.25 * (distance(here, points[end]) / SPACING) ** 2;
    for (let other = 0; other < points.length; other++) {
      if (other !== building && other !== end) cost += nearMissCost(points[other], here, points[end]);
    }
  }
  return cost;
}

const clamp = (value: number, most: number): number => Math.max(0, Math.min(most, value));

/**
 * Reduces crossings, which a force layout ignores, and crowding. It uses simulated annealing, moving one building at a
 * time. With `walls`, the buildings stay in a box of that size whose corner is the origin.
 */
export function untangle(start: readonly Point[], springs: readonly Spring[], random: Random, walls?: Extent): Point[] {
  const points = start.map(({ x, y }) => ({ x, y }));
  const neighbours = neighboursOf(points.length, springs);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const heat = HOTTEST * (COLDEST / HOTTEST) ** (sweep / SWEEPS);
    neighbours.forEach((adjacent, building) => {
      const home = points[building];
      // Most moves are small. The rest jump next to a neighbour, which can undo several crossings at once.
      const isJump = adjacent.length > 0 && random() < 0.3;
      const [from, reach] = isJump
        ? [points[adjacent[Math.floor(random() * adjacent.length)]], 3 * SPACING]
        : [home, SPACING * (0.15 + 0.6 * Math.sqrt(heat))];
      const before = costOf(points, springs, adjacent, building);
      const x = from.x + reach * (random() - 0.5);
      const y = from.y + reach * (random() - 0.5);
      points[building] = walls ? { x: clamp(x, walls.width), y: clamp(y, walls.height) } : { x, y };
      if (costOf(points, springs, adjacent, building) > before - heat * Math.log(random())) points[building] = home;
    });
  }
  return points;
}

/** Scores 1 for each crossing, and 5 each time that a pipe grazes a building which is not one of its ends. */
export function tangleScore(points: readonly Point[], springs: readonly Spring[]): number {
  let score = 0;
  springs.forEach(([a, b], index) => {
    for (const [c, d] of springs.slice(0, index)) if (cross(points[a], points[b], points[c], points[d])) score++;
    points.forEach((point, other) => {
      if (other !== a && other !== b && distanceToSegment(point, points[a], points[b]) < 0.22 * SPACING) score += 5;
    });
  });
  return score;
}
