import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { propertyRuns } from '../../testing/runs';
import { type City, type Pipe, indices, pipeCount, pipesOf } from '../city';
import { CONTEST } from '../limits';
import { gapsOf, isPlan } from '../plan';
import { type CityShape, MOST_BUILDINGS, type Recipe, generateCity } from '.';

const SHAPES = ['grid', 'towns', 'complete'] as const;
const USUAL: Recipe = { buildings: 12, shape: 'towns', ties: 'some', strength: 0, seed: 1 };

const recipes = (...shapes: CityShape[]): fc.Arbitrary<Recipe> =>
  fc.record({
    buildings: fc.integer({ min: 1, max: 40 }),
    shape: fc.constantFrom(...shapes),
    ties: fc.constantFrom('none', 'some', 'many', 'all'),
    strength: fc.nat(20),
    seed: fc.integer(),
  });

function expectValid(city: City): void {
  const pairs = pipesOf(city).map(({ from, to }) => Math.min(from, to) * city.buildings + Math.max(from, to));
  expect(isPlan(gapsOf(city))).toBe(true);
  expect(new Set(pairs).size).toBe(pipeCount(city));
  expect(pipesOf(city).every(({ from, to, cost }) => from !== to && cost >= 1)).toBe(true);
  expect(pipeCount(city)).toBeLessThanOrEqual(CONTEST.pipes);
}

/** Measurements on a map. */
function survey(positions: Float32Array) {
  const step = (a: number, b: number): number[] =>
    [0, 1].map((axis) => positions[2 * b + axis] - positions[2 * a + axis]);
  const distance = (a: number, b: number): number => Math.hypot(...step(a, b));
  const side = ({ from, to }: Pipe, building: number): number => {
    const [x, y] = step(from, to);
    const [u, v] = step(from, building);
    return x * v - y * u;
  };
  const straddles = (p: Pipe, q: Pipe): boolean => side(p, q.from) * side(p, q.to) < 0;
  const clearance = ({ from, to }: Pipe, building: number): number => {
    const [x, y] = step(from, to);
    const [u, v] = step(from, building);
    const along = Math.min(1, Math.max(0, (x * u + y * v) / (x * x + y * y)));
    return Math.hypot(u - along * x, v - along * y);
  };
  return { distance, clearance, cross: (p: Pipe, q: Pipe): boolean => straddles(p, q) && straddles(q, p) };
}

describe('a generated city', () => {
  it('is valid, as asked for, and the same for the same recipe', () => {
    const followsRecipe = fc.property(recipes(...SHAPES), (recipe) => {
      const { city } = generateCity(recipe);
      const pipes = pipeCount(city);
      const costs = new Set(city.cost).size;
      expectValid(city);
      expect(city).toMatchObject({ buildings: recipe.buildings, strength: recipe.strength });
      expect(generateCity(recipe).city).toEqual(city);
      if (recipe.shape === 'complete') expect(2 * pipes).toBe(city.buildings * (city.buildings - 1));
      if (pipes < 5) return;
      expect(costs === pipes).toBe(recipe.ties === 'none');
      expect(costs === 1).toBe(recipe.ties === 'all');
    });
    fc.assert(followsRecipe, propertyRuns(500));
  });

  it('is a map: buildings apart, and no pipe across another or through a building', () => {
    const isMap = fc.property(recipes('grid', 'towns'), (recipe) => {
      const { city, positions } = generateCity(recipe);
      const { distance, clearance, cross } = survey(positions!);
      const buildings = [...indices(city.buildings)];
      const pipes = pipesOf(city);
      const passesOver = (pipe: Pipe, building: number): boolean =>
        building !== pipe.from && building !== pipe.to && clearance(pipe, building) < 45;
      expect(buildings.some((a) => buildings.some((b) => a < b && distance(a, b) < 70))).toBe(false);
      expect(pipes.some((p) => pipes.some((q) => cross(p, q)))).toBe(false);
      expect(pipes.some((pipe) => buildings.some((building) => passesOver(pipe, building)))).toBe(false);
      if (city.buildings >= 6) expect(pipes.length / city.buildings).toBeGreaterThan(1.4);
    });
    fc.assert(isMap, propertyRuns(300));
  });

  it.each(SHAPES)('of shape %s stays within the contest at its largest', (shape) => {
    expectValid(generateCity({ ...USUAL, shape, buildings: MOST_BUILDINGS[shape] }).city);
    expect(() => generateCity({ ...USUAL, shape, buildings: MOST_BUILDINGS[shape] + 1 })).toThrow(RangeError);
  });

  it('has positions at any size', () => {
    expect(generateCity({ ...USUAL, buildings: 1 }).positions).toEqual(new Float32Array(2));
    expect(generateCity({ ...USUAL, buildings: 1000 }).positions).toHaveLength(2000);
    expect(generateCity({ ...USUAL, buildings: 1001 }).positions).toHaveLength(2002);
  });
});
