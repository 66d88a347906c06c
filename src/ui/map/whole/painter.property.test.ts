import assert from 'node:assert/strict';
import { afterAll, expect, test, vi } from 'vitest';
import { type Graph, indices } from '../../../city/city';
import { shapedCity } from '../../../city/generate/shapes';
import { toScreen } from '../../../layout/camera';
import { layOutWhole, placeOf } from '../../../layout/whole';
import { inTree } from '../../../solver';
import { solved } from '../../../story/story';
import { frameAt, pipesChangedBetween, quickPictureAt, stepCount, stepNumber } from '../../../story/timeline';
import { factsOf, timelinesOf } from '../../../testing/timelines';
import { LIGHT } from '../palette';
import { Colours } from './colours';
import { STRENGTHS, inksOf } from './inks';
import { wholeCamera, wholePainter } from './painter';
import { rasterOf } from './raster';

vi.stubGlobal(
  'ImageData',
  class {
    data: Uint8ClampedArray;
    constructor(width: number, height: number) {
      this.data = new Uint8ClampedArray(4 * width * height);
    }
  },
);
afterAll(() => vi.unstubAllGlobals());

function setUp(city: Graph) {
  const { adjacency, trace } = solved(city);
  const layout = layOutWhole({ city, adjacency, isInTree: (pipe) => inTree(trace, pipe), positions: null });
  const size = { width: 130, height: 100 };
  return { layout, view: { ...size, camera: wholeCamera(layout, { left: 0, top: 0, ...size }) } };
}

test.each(['random', 'star', 'swapped'] as const)(
  'on a %s city, fast play paints just what a fresh painter does',
  (shape) => {
    const city = shapedCity(shape, 150, 320);
    const { layout, view } = setUp(city);
    let shortcuts = 0;
    for (const timeline of timelinesOf(city)) {
      const [playing, fresh] = [0, 1].map(() => wholePainter(city, layout, view, LIGHT));
      for (let step = 0, last = 0; step < stepCount(timeline); last = step, step += 1 + (step % 9)) {
        const changed = pipesChangedBetween(timeline, last, step);
        const picture = quickPictureAt(timeline, step);
        assert(Buffer.from(playing(picture, changed).data).equals(Buffer.from(fresh(picture).data)), `step ${step}`);
        assert.deepEqual(factsOf(picture).hues, factsOf(frameAt(timeline, step).picture).hues);
        shortcuts += Number(changed !== null);
      }
    }
    expect(shortcuts).toBeGreaterThan(150);
  },
);

test('each building’s land has its district’s hue, and a larger district is stronger', () => {
  const city = shapedCity('random', 400, 900);
  const { layout } = setUp(city);
  const [timeline] = timelinesOf(city);
  const inks = inksOf(LIGHT);
  const colours = new Colours(city, layout, inks);
  const picture = quickPictureAt(timeline, stepNumber(timeline, 'examine', 260));
  colours.update(picture, null);
  const districts = Array.from(indices(400), picture.districtOf!);
  const strengthBySize = layout.building.reduce((strengths, building, slot) => {
    const ink = inks.land.indexOf(colours.land[slot]);
    expect(Math.floor(ink / STRENGTHS)).toBe(picture.hueOf(building));
    return ink < 0
      ? strengths
      : strengths.set(districts.filter((root) => root === districts[building]).length, ink % STRENGTHS);
  }, new Map<number, number>());
  const strengths = [...strengthBySize].sort(([a], [b]) => a - b).map(([, strength]) => strength);
  expect(strengths).toEqual(strengths.toSorted((a, b) => a - b));
  expect(strengths.at(-1)).toBeGreaterThan(strengths[0] + 8);
});

test('nearly every building owns the pixel that it stands on', () => {
  const city = shapedCity('random', 150, 320);
  const { layout, view } = setUp(city);
  const { land } = rasterOf(city, layout, view);
  const owning = indices(150).filter((building) => {
    const { x, y } = toScreen(view.camera, placeOf(layout, building));
    return land[Math.floor(y) * view.width + Math.floor(x)] === layout.slotOf[building];
  });
  expect(owning.length).toBeGreaterThan(145);
});
