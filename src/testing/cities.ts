import fc from 'fast-check';
import { type City, type Pipe, cityOf, indices } from '../city/city';
import { withValidPlan } from '../city/plan';
import { type Random, below, seededRandom, shuffle } from '../city/random';

export interface Bounds {
  readonly buildings: number;
  readonly newPipes: number;
  readonly cost: number;
}

/** Valid cities within the bounds, with D near the costs. A failing one shrinks to fewer buildings and pipes. */
export function citiesUpTo(most: Bounds): fc.Arbitrary<City> {
  // Left to itself fast-check favours the smallest values, and most cities would have nothing to decide.
  const between = (min: number, max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));
  const bounds = fc.record({
    buildings: between(1, most.buildings),
    newPipes: between(0, most.newPipes),
    cost: between(1, most.cost),
  });
  return fc.tuple(bounds, fc.noBias(fc.integer())).map(([size, seed]) => randomCity(size, seededRandom(seed)));
}

/** Full of ties, and small enough for exhaustive search. */
export const smallCity: fc.Arbitrary<City> = citiesUpTo({ buildings: 7, newPipes: 6, cost: 6 });

function randomCity({ buildings, newPipes, cost }: Bounds, random: Random): City {
  const pairs: Pipe[] = [];
  for (let a = 0; a < buildings; a++) {
    for (let b = 0; b < a; b++) {
      const [from, to] = random() < 0.5 ? [a, b] : [b, a];
      pairs.push({ from, to, cost: 1 + below(random, cost), old: false });
    }
  }
  const shuffled = Array.from(shuffle(indices(pairs.length), random), (pair) => pairs[pair]);
  const complete = withValidPlan(cityOf(buildings, below(random, cost + 2), shuffled));
  const keep = (values: Int32Array): Int32Array => values.slice(0, complete.oldPipes + newPipes);
  return { ...complete, from: keep(complete.from), to: keep(complete.to), cost: keep(complete.cost) };
}
