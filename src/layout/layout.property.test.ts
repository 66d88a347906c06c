import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type City, NONE } from '../city/city';
import { SHAPES, shapedCity } from '../city/generate/shapes';
import { type Point, positionsOf } from '../city/positions';
import { Verdict, decide } from '../solver';
import { trueTimeline } from '../story/chapters';
import { storyOf } from '../story/story';
import { frameAt, stepCount } from '../story/timeline';
import { citiesUpTo } from '../testing/cities';
import { planarGraph } from '../testing/planar';
import { propertyRuns } from '../testing/runs';
import { fit, toMap, toScreen } from './camera';
import { parentsAt } from '../story/unionFind';
import { forestOf } from './forest';
import { boundsOf, contains, distance, distanceToSegment } from './geometry';
import { type CentredBox, costSpots, placeLabels } from './labels';
import { layOutMedium } from './medium';
import { BUILDING_HEIGHT } from './names';
import { neighbourhood } from './neighbourhood';
import { CLOSE_UP_BOX, wholeScene } from './scene';
import { placeScene, shapeScaleAt } from './placedScene';
import { layOutSmall } from './small';
import { tangleScore } from './untangle';

const anyCity = citiesUpTo({ buildings: 12, newPipes: 20, cost: 9 });
const coordinate = fc.integer({ min: -300, max: 300 });
const anyPoint = fc.record({ x: coordinate, y: coordinate });

const pairsOf = <T>(items: readonly T[]) => items.flatMap((a, i) => items.slice(0, i).map((b) => [a, b] as const));
/** NaN if any point is. */
const closest = (points: readonly Point[]) =>
  pairsOf(points).reduce((gap, [a, b]) => Math.min(gap, distance(a, b)), Infinity);

function expectSoundLayout(city: City, layOut: (known: Point[]) => Point[]): void {
  const points = layOut([]);
  expect(points).toHaveLength(city.buildings);
  expect(closest(points)).toBeGreaterThan(BUILDING_HEIGHT);
  expect(positionsOf(layOut([]))).toEqual(positionsOf(points));
  const known = points.slice(0, -1).map(({ x, y }) => ({ x: x + 500, y: -y }));
  const extended = layOut(known);
  expect(positionsOf(extended.slice(0, -1))).toEqual(positionsOf(known));
  expect(closest(extended)).toBeGreaterThan(BUILDING_HEIGHT);
}

describe('a layout keeps buildings apart, repeats exactly, and leaves known buildings where they are', () => {
  it('in a small city', () => {
    fc.assert(
      fc.property(anyCity, (city) => expectSoundLayout(city, (known) => layOutSmall(city, known))),
      propertyRuns(25),
    );
  });

  it.each(['random', 'path', 'star'] as const)('in a medium %s city', (shape) => {
    const city = shapedCity(shape, 80, 200);
    expectSoundLayout(city, (known) => layOutMedium(city, [...Array(city.oldPipes).keys()], known, () => {}));
  });
});

describe('labels', () => {
  it('lie on or beside their own pipes, clear of buildings and of each other', () => {
    const size = { width: 40, height: 20 };
    const overlap = (a: CentredBox, b: CentredBox) =>
      Math.abs(a.x - b.x) < size.width && Math.abs(a.y - b.y) < size.height;
    const clear = fc.property(fc.array(anyPoint, { minLength: 2, maxLength: 8 }), (points) => {
      const pipes = pairsOf(points).map(([from, to]) => ({ from, to }));
      const candidates = pipes.map((pipe) => costSpots(pipe, size, pipes, boundsOf(points)));
      const taken = points.map((point) => ({ ...point, ...size }));
      placeLabels(candidates, [...taken]).forEach((place, i) => {
        if (!place) return;
        // A label beside its pipe is within its own reach of the pipe.
        const reach = Math.hypot(size.width, size.height) / 2;
        expect(distanceToSegment(place, pipes[i].from, pipes[i].to)).toBeLessThan(reach);
        expect(taken.filter((rect) => overlap(rect, { ...place, ...size }))).toEqual([]);
        taken.push({ ...place, ...size });
      });
    });
    fc.assert(clear, propertyRuns(300));
  });

  it('all find room among 8 buildings and 28 pipes with nine-digit costs', () => {
    const city = shapedCity('random', 8, 28);
    const { labels } = placeScene(wholeScene(city, positionsOf(layOutSmall(city, []))), city, NONE, 0.75);
    expect(labels.filter(Boolean)).toHaveLength(28);
  });
});

it.each(SHAPES)('a neighbourhood in a %s city holds the step’s pipe and accounts for its whole loop', (shape) => {
  const city = shapedCity(shape, 1500, 3000);
  const story = storyOf(city, decide(city));
  for (let step = 0; step < stepCount(trueTimeline(story)); step += 37) {
    const { picture } = frameAt(trueTimeline(story), step);
    const { buildings, pipes, shortcuts, at } = neighbourhood(picture, story.adjacency);
    expect(new Set(buildings).size).toBe(buildings.length);
    expect(buildings.length).toBeLessThan(30);
    expect(buildings.every((building) => contains(CLOSE_UP_BOX, at(building)))).toBe(true);
    expect(closest(buildings.map(at))).toBeGreaterThan(BUILDING_HEIGHT);
    expect(buildings).toEqual(expect.arrayContaining(pipes.flatMap((pipe) => [city.from[pipe], city.to[pipe]])));
    const loop = picture.loop?.pipes ?? [];
    const singled = [picture.spotlight, ...loop.filter((pipe) => picture.stateOf(pipe) === 'draining')];
    expect(pipes).toEqual(expect.arrayContaining(singled.filter((pipe) => pipe !== NONE)));
    const skipped = shortcuts.reduce((sum, shortcut) => sum + shortcut.pipes, 0);
    expect(loop.filter((pipe) => pipes.includes(pipe)).length + skipped).toBe(loop.length);
    expect(neighbourhood(picture, story.adjacency, step % city.buildings).buildings[0]).toBe(step % city.buildings);
  }
});

it('the union-find forest has a tree per district, and each building once in a place of its own', () => {
  const drawn = fc.property(anyCity, fc.nat(12), (city, time) => {
    const { districts, order, verdict } = decide(city).trace;
    const trees = forestOf(parentsAt(districts, time), [...Array(city.buildings).keys()]);
    expect(trees).toHaveLength(
      city.buildings - order.slice(0, time).filter((pipe) => verdict[pipe] === Verdict.Joins).length,
    );
    expect(new Set(trees.flat().map(({ building }) => building)).size).toBe(city.buildings);
    for (const tree of trees) expect(closest(tree)).toBeGreaterThanOrEqual(1);
  });
  fc.assert(drawn, propertyRuns(300));
});

it('a fitted camera puts every point in the window, and maps it back', () => {
  const fits = fc.property(fc.array(anyPoint, { minLength: 1 }), (points) => {
    const camera = fit(boundsOf(points), { left: 10, top: 10, width: 300, height: 200 }, 2);
    for (const point of points) {
      expect(contains({ left: 9, top: 9, width: 302, height: 202 }, toScreen(camera, point))).toBe(true);
      expect(distance(toMap(camera, toScreen(camera, point)), point)).toBeCloseTo(0);
    }
  });
  fc.assert(fits, propertyRuns(200));
});

it.each([false, true])(
  'nine in ten planar graphs are drawn with no crossing, no brush, and room for every label (wild: %s)',
  (isWild) => {
    const { numRuns, seed } = propertyRuns(20);
    const clean = Array.from({ length: numRuns }, (_, run) => planarGraph(seed + run, isWild)).filter((graph) => {
      const points = layOutSmall(graph, []);
      // Fitted to a laptop's map.
      const { k } = fit(boundsOf(points), { left: 0, top: 0, width: 620, height: 400 }, 1.7);
      const { labels } = placeScene(wholeScene(graph, positionsOf(points)), graph, NONE, k / shapeScaleAt(k, 1));
      return (
        tangleScore(
          points,
          Array.from(graph.from, (from, pipe) => [from, graph.to[pipe]]),
        ) === 0 && !labels.includes(null)
      );
    });
    expect(clean.length / numRuns).toBeGreaterThanOrEqual(0.9);
  },
);
