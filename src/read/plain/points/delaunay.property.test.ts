import { expect, test } from 'vitest';
import type { Point } from '../../../city/positions';
import { type Random, below, seededRandom } from '../../../city/random';
import { delaunayPairs } from './delaunay';
import { PLANE, type Space } from './space';
import { SPHERE } from './sphere';

const TRIES = 40;

/** Given a source of chance, makes a function that gives one point after another. */
type Scatter = (random: Random) => () => Point;

const anywhereOnEarth: Scatter = (random) => () => ({
  x: 360 * random() - 180,
  y: (Math.asin(2 * random() - 1) * 180) / Math.PI,
});

const along =
  (pointAt: (step: number, slope: number) => Point): Scatter =>
  (random) => {
    const slope = below(random, 30) / 10;
    return () => pointAt(below(random, 200), slope);
  };

const SCATTERS: [string, Space, Scatter][] = [
  ['scattered points', PLANE, (random) => () => ({ x: random(), y: random() })],
  ['tiny distances', PLANE, (random) => () => ({ x: 5 + random() * 1e-9, y: random() * 1e-9 })],
  ['far clusters', PLANE, (random) => () => ({ x: below(random, 3) * 1e6 + random(), y: random() })],
  ['a grid with repeats', PLANE, (random) => () => ({ x: below(random, 7) / 10, y: below(random, 7) / 10 })],
  ['one or two spots', PLANE, (random) => () => ({ x: Number(random() < 0.05), y: 3 })],
  ['an upright line', PLANE, along((step) => ({ x: 2, y: step }))],
  ['a sloping line', PLANE, along((step, slope) => ({ x: step / 10, y: (slope * step) / 10 + 0.3 }))],
  ['a line and a stray', PLANE, along((step, slope) => ({ x: step / 10, y: step < 4 ? 50 : (slope * step) / 10 }))],
  ['a circle', PLANE, along((step) => ({ x: Math.cos(step), y: Math.sin(step) }))],
  ['the whole world', SPHERE, anywhereOnEarth],
  ['one town', SPHERE, (random) => () => ({ x: 2 + random() / 1000, y: 48 + random() / 1000 })],
  ['both sides of 180', SPHERE, (random) => () => ({ x: ((350 + 20 * random()) % 360) - 180, y: 20 * random() })],
  [
    'the poles',
    SPHERE,
    (random) => () => ({ x: 360 * random(), y: (90 - below(random, 4)) * (random() < 0.9 ? 1 : -1) }),
  ],
  ['a graticule', SPHERE, (random) => () => ({ x: 30 * below(random, 13) - 180, y: 30 * below(random, 7) - 90 })],
  ['the equator', SPHERE, along((step, slope) => ({ x: (step * slope) % 360, y: 0 }))],
  ['a parallel', SPHERE, along((step, slope) => ({ x: (step * slope) % 360, y: 60 }))],
  ['a meridian', SPHERE, along((step, slope) => ({ x: 10, y: (step * slope) / 4 - 80 }))],
];

/** Prim's algorithm, where a pair that is no edge has the length Infinity. */
function treeWeight(size: number, lengthOf: (a: number, b: number) => number): number {
  const outside = new Map(Array.from({ length: size }, (_, point) => [point, point === 0 ? 0 : Infinity]));
  let total = 0;
  while (outside.size > 0) {
    const [next, length] = [...outside].reduce((a, b) => (b[1] < a[1] ? b : a));
    outside.delete(next);
    total += length;
    for (const [point, best] of outside) outside.set(point, Math.min(best, lengthOf(next, point)));
  }
  return total;
}

test.each(SCATTERS)('the Delaunay edges contain a minimum tree of %s', (_, space, scatter) => {
  for (let seed = 1; seed <= TRIES; seed++) {
    const random = seededRandom(seed);
    const points = Array.from({ length: 2 + below(random, seed % 2 ? 12 : 80) }, scatter(random)).map(space.normalized);
    const edges = new Set(delaunayPairs(points, space).map(String));
    const distance = (a: number, b: number): number => space.distance(points[a], points[b]);
    const least = treeWeight(points.length, distance);
    const found = treeWeight(points.length, (a, b) =>
      edges.has(`${Math.min(a, b)},${Math.max(a, b)}`) ? distance(a, b) : Infinity,
    );
    expect(found - least, `seed ${seed}`).toBeLessThanOrEqual(least * 1e-12);
    expect(edges.size).toBeLessThanOrEqual(3 * points.length);
  }
});
