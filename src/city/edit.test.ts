import { expect, test } from 'vitest';
import { type City, pipesOf } from './city';
import { type Drawing, type Edit, addBuilding, layPipe, removeBuilding, together } from './edit';
import { cityFrom } from './examples';
import { SMALL } from './size';

const PATH = cityFrom('4 3 0 / 1 2 9 / 2 3 20 / 3 4 100');

const apply = (city: City, ...edits: Edit[]) =>
  together(...edits)({
    city,
    positions: Float32Array.from({ length: 2 * city.buildings }, (_, i) => i),
    origins: [...city.cost.keys()],
  });

const laid = (...edits: Edit[]) => pipesOf((apply(PATH, ...edits) as Drawing).city).at(-1);

test('a pipe is old if it connects something, and otherwise new, at the median cost', () => {
  expect(laid(addBuilding({ x: 0, y: 0 }), layPipe([0, 4]))).toEqual({ from: 0, to: 4, cost: 20, old: true });
  expect(laid(layPipe([0, 3]))).toEqual({ from: 0, to: 3, cost: 20, old: false });
});

test('deleting a building renumbers the later ones, which keep their pipes and places', () => {
  const { city, positions } = apply(PATH, removeBuilding(1)) as Drawing;
  expect(pipesOf(city)).toEqual([{ from: 1, to: 2, cost: 100, old: true }]);
  expect([...positions]).toEqual([0, 1, 4, 5, 6, 7]);
});

test('edits made together are declined together', () => {
  expect(apply(PATH, layPipe([0, 2]), layPipe([2, 0]))).toMatch(/already have a pipe/);
});

test('a drawing stops at the size of a small city', () => {
  const full = { ...PATH, buildings: SMALL.buildings };
  expect(apply(full, addBuilding({ x: 0, y: 0 }))).toMatch(/up to 60 buildings/);
  const pipes = Array.from({ length: SMALL.pipes }, (_, i) => layPipe([i % 4, 4 + (i >> 2)]));
  expect(apply(full, ...pipes.slice(3))).toHaveProperty('city');
  expect(apply(full, ...pipes.slice(2))).toMatch(/up to 160 pipes/);
});
