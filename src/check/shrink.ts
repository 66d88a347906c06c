import { type City, NONE, cityOf, pipeCount, pipesOf } from '../city/city';
import { join, rootOf, separateDistricts } from '../city/districts';
import { withValidPlan } from '../city/plan';
import { writeCity } from '../city/write';

/** Orders cities by number of buildings, then pipes, then digits, then the sum of their numbers. */
export function compareSizes(a: City, b: City): number {
  const sizeOf = ({ buildings, cost, strength }: City): number[] => [
    buildings,
    cost.length,
    cost.reduce((digits, each) => digits + String(each).length, String(strength).length),
    cost.reduce((sum, each) => sum + each, strength),
  ];
  const first = sizeOf(a);
  const second = sizeOf(b);
  return first.map((value, i) => value - second[i]).find(Boolean) ?? 0;
}

/** The city with some pipes contracted (their ends merged) and some removed. Null if the result is disconnected. */
function reduced(
  city: City,
  isContracted: (pipe: number) => boolean,
  isLeftOut: (pipe: number) => boolean,
): City | null {
  const districts = separateDistricts(city.buildings);
  const pipes = pipesOf(city);
  pipes.forEach(({ from, to }, pipe) => isContracted(pipe) && join(districts, from, to));
  const numberOf = new Int32Array(city.buildings).fill(NONE);
  let buildings = 0;
  for (let b = 0; b < city.buildings; b++)
    if (numberOf[rootOf(districts, b)] === NONE) numberOf[rootOf(districts, b)] = buildings++;

  const pairs = new Set<number>();
  const kept = pipes.flatMap((pipe, index) => {
    const [from, to] = [pipe.from, pipe.to].map((end) => numberOf[rootOf(districts, end)]);
    const pair = Math.min(from, to) * buildings + Math.max(from, to);
    if (from === to || isLeftOut(index) || pairs.has(pair)) return [];
    pairs.add(pair);
    return { ...pipe, from, to };
  });
  const smaller = withValidPlan(cityOf(buildings, city.strength, kept));
  return smaller.oldPipes === buildings - 1 ? smaller : null;
}

const recosted = (city: City, change: (value: number) => number): City => ({
  ...city,
  strength: city.strength && change(city.strength),
  cost: city.cost.map((cost) => Math.max(1, change(cost))),
});

/** Valid cities that may be smaller, with the largest reductions first. */
function* smallerCities(city: City): Generator<City | null> {
  const values = [...new Set([...city.cost, city.strength])].filter(Boolean).sort((a, b) => a - b);
  const ranks = new Map(values.map((value, rank) => [value, rank + 1]));
  yield recosted(city, (value) => ranks.get(value) ?? value);
  yield { ...city, strength: 0 };
  const never = (): boolean => false;
  for (let width = pipeCount(city); width >= 1; width = width === 1 ? 0 : Math.ceil(width / 2)) {
    for (let start = 0; start < pipeCount(city); start += width) {
      const isIn = (pipe: number): boolean => pipe >= start && pipe < start + width;
      yield reduced(city, isIn, never);
      yield reduced(city, never, isIn);
    }
  }
  yield recosted(city, (value) => Math.floor(value / 10));
  yield recosted(city, (value) => value - 1);
  for (const least of values.slice(1)) yield recosted(city, (value) => (value < least ? value : value - 1));
  for (const [pipe, cost] of city.cost.entries()) {
    for (const lower of new Set([1, ...values.filter((value) => value < cost).slice(-1)]))
      yield { ...city, cost: city.cost.with(pipe, lower) };
  }
}

/** The smallest city found that still `fails`. Stops when `isEffortLeft` returns false. */
export async function shrink(
  city: City,
  fails: (city: City) => Promise<boolean>,
  isEffortLeft: () => boolean,
): Promise<City> {
  const tried = new Set<string>();
  for (const smaller of smallerCities(city)) {
    if (!isEffortLeft()) break;
    if (!smaller || compareSizes(smaller, city) >= 0) continue;
    // Different reductions often give the same small city, so skip repeats.
    const key = pipeCount(smaller) < 100 ? writeCity(smaller) : null;
    if (key && tried.has(key)) continue;
    if (key) tried.add(key);
    if (await fails(smaller)) return shrink(smaller, fails, isEffortLeft);
  }
  return city;
}
