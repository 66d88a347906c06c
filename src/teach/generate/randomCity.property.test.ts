import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { City } from '../../city/city';
import { type Recipe, generateCity } from '../../city/generate';
import { TIE_RULES, decide, kruskal, tieOrder } from '../../solver';
import { propertyRuns } from '../../testing/runs';
import { randomCity } from './randomCity';

const TWENTY_FIVE: Recipe = { buildings: 25, shape: 'towns', ties: 'some', strength: 3, seed: 1 };

const recipes = (fewest: number, most: number): fc.Arbitrary<Recipe> =>
  fc.record({
    buildings: fc.integer({ min: fewest, max: most }),
    shape: fc.constantFrom('grid', 'towns', 'complete'),
    ties: fc.constantFrom('some', 'many'),
    strength: fc.nat(20),
    seed: fc.nat(),
  });

const daysByRule = (city: City): Set<number> =>
  new Set(TIE_RULES.map((rule) => kruskal(city, tieOrder(city, rule)).newPipes));

function expectSomethingToShow(recipe: Recipe): void {
  const { city } = randomCity(recipe);
  expect(daysByRule(city).size).toBeGreaterThan(1);
  const daysWith = (strength: number): number => decide({ ...city, strength }).answer.days;
  expect(daysWith(Math.max(...city.cost))).toBe(daysWith(0) - 1);
}

test('25 buildings with some ties and seed 1 have something to show, which chance alone does not give them', () => {
  const { city } = generateCity(TWENTY_FIVE);
  expect(daysByRule(city).size).toBe(1);
  expect(decide(city).possibleRescue).toBeNull();
  expectSomethingToShow(TWENTY_FIVE);
});

test('from six buildings, the days depend on the tie rule and on D', () => {
  fc.assert(fc.property(recipes(6, 40), expectSomethingToShow), propertyRuns(300));
});

test('ties matter in a city that is too large for a second try', () => {
  expect(daysByRule(randomCity({ ...TWENTY_FIVE, buildings: 31_000 }).city).size).toBeGreaterThan(1);
});

test('a recipe of any size gives the same city again, and one with no ties or all ties is as generated', () => {
  const repeats = fc.property(recipes(1, 8), (recipe) => {
    expect(randomCity(recipe)).toEqual(randomCity(recipe));
    expect(randomCity(recipe).city).toMatchObject({ buildings: recipe.buildings, strength: recipe.strength });
    for (const ties of ['none', 'all'] as const) {
      expect(randomCity({ ...recipe, ties })).toEqual(generateCity({ ...recipe, ties }));
    }
  });
  fc.assert(repeats, propertyRuns(50));
});
