import fc from 'fast-check';
import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { type Graph, NONE, indices, pipeCount } from '../../city/city';
import { generateCity } from '../../city/generate';
import { SHAPES, shapedCity } from '../../city/generate/shapes';
import { type Positions, pointOf } from '../../city/positions';
import { inTree, kruskal } from '../../solver';
import { runOf } from '../../story/run';
import { anyGraph } from '../../testing/forests';
import { propertyRuns } from '../../testing/runs';
import { distance } from '../geometry';
import { buildingAt, layOutWhole, placeOf } from '.';

function laidOut(city: Graph, positions: Positions | null = null) {
  const { adjacency, trace } = runOf(city, kruskal(city));
  const isInTree = (pipe: number) => inTree(trace, pipe);
  return { isInTree, layout: layOutWhole({ city, adjacency, isInTree, positions }) };
}

test('every building has a slot below its parent’s, joined by a pipe of the tree, in a forest too', () => {
  const holds = fc.property(anyGraph, (city) => {
    const { layout, isInTree } = laidOut(city);
    const { building, parent, pipe, slotOf, x, y } = layout;
    assert.deepEqual(
      building.map((b) => slotOf[b]),
      indices(city.buildings),
    );
    assert.deepEqual(pipe.filter((p) => p !== NONE).sort(), indices(pipeCount(city)).filter(isInTree));
    parent.forEach((above, slot) => {
      assert(above < slot && Number.isFinite(x[slot] + y[slot]));
      if (above !== NONE)
        assert.deepEqual(
          new Set([city.from[pipe[slot]], city.to[pipe[slot]]]),
          new Set([building[slot], building[above]]),
        );
    });
  });
  fc.assert(holds, propertyRuns(300));
});

test.each(SHAPES)('a %s city fills its frame evenly, and most of its pipes are short', (shape) => {
  const { layout } = laidOut(shapedCity(shape, 8000, 16_000));
  const { x, y, bounds, spacing, parent, building } = layout;
  const cellOf = (slot: number) =>
    4 * Math.floor((3.999 * (x[slot] - bounds.left)) / bounds.width) +
    Math.floor((3.999 * (y[slot] - bounds.top)) / bounds.height);
  const counts = Array(16).fill(0);
  x.forEach((_, slot) => counts[cellOf(slot)]++);
  expect(Math.min(...counts)).toBeGreaterThan(8000 / 16 / 3);
  expect(Math.max(...counts)).toBeLessThan((8000 / 16) * 1.7);
  const lengths = Array.from(parent.subarray(1), (above, i) =>
    distance(placeOf(layout, building[i + 1]), placeOf(layout, building[above])),
  );
  // The star's hub has thousands of pipes, which cannot all be short.
  const others = lengths.filter((_, i) => parent[i + 1] !== 0);
  expect(others.filter((length) => length < 4 * spacing).length).toBeGreaterThan(0.8 * others.length);
});

test('given positions are used as they are, with every short old pipe, and a press finds the building under it', () => {
  const { city, positions } = generateCity({ shape: 'grid', buildings: 3000, ties: 'some', strength: 0, seed: 1 });
  const { layout, isInTree } = laidOut(city, positions);
  for (const building of [0, 1234, 2999]) {
    const point = pointOf(positions, building);
    expect(placeOf(layout, building)).toEqual(point);
    expect(buildingAt(layout, { x: point.x + 20, y: point.y - 20 }, 0)).toBe(building);
  }
  expect(buildingAt(layout, { x: 1e6, y: 0 }, 100)).toBeNull();
  expect(layout.oldPipes).toEqual(indices(city.oldPipes).filter((pipe) => !isInTree(pipe)));
  expect(layout.isSampled).toBe(false);
});

test('where long old pipes would cover the map, a sample is kept, and the layout says so', () => {
  const { layout } = laidOut(shapedCity('swapped', 8000, 16_000));
  expect(layout.isSampled).toBe(true);
  expect(layout.oldPipes.length).toBeGreaterThan(200);
  expect(layout.oldPipes.length).toBeLessThan(2000);
});
