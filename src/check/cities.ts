import { type City, type Pipe, cityOf, indices, picked } from '../city/city';
import { EXAMPLES, cityFrom } from '../city/examples';
import { SHAPES, shapedCity } from '../city/generate/shapes';
import { CONTEST, MAX_COST } from '../city/limits';
import { withValidPlan } from '../city/plan';
import { type Random, below, seededRandom, shuffle } from '../city/random';
import { costliestPipe, decide } from '../solver';
import { SINGLE_MISTAKES, type WrongMethod } from './mistakes';
import { compareSizes } from './shrink';
import { TRAPS } from './traps';

// The cities that a program is tried on. All are valid under the contest's limits, and the same on every run.

/** A city with costs from 1 to `costs`, and no D. */
function randomCity(random: Random, buildings: number, newPipes: number, costs: number): City {
  const pairs: Pipe[] = [];
  for (let a = 0; a < buildings; a++) {
    for (let b = 0; b < a; b++) {
      const [from, to] = random() < 0.5 ? [a, b] : [b, a];
      pairs.push({ from, to, cost: 1 + below(random, costs), old: false });
    }
  }
  const all = withValidPlan(picked(cityOf(buildings, 0, pairs), shuffle(indices(pairs.length), random)));
  return picked(all, indices(Math.min(pairs.length, buildings - 1 + newPipes)));
}

/** Sets D to within 1 of a cost where the answer may change, to expose off-by-one mistakes. */
function withBoundaryStrength(city: City, random: Random): City {
  const { trace, possibleRescue } = decide(city);
  const pipes = [costliestPipe(trace), possibleRescue?.pipe ?? costliestPipe(trace), below(random, city.oldPipes)];
  return {
    ...city,
    strength: Math.min(MAX_COST, city.cost[pipes[below(random, pipes.length)]] + below(random, 3) - 1),
  };
}

function boundaryCity(random: Random, most = 7): City {
  const buildings = 3 + below(random, most - 2);
  return withBoundaryStrength(
    randomCity(random, buildings, 1 + below(random, buildings), 2 + below(random, 6)),
    random,
  );
}

/** Only about one random city in a hundred exposes a subtle mistake, so keep drawing until one does. */
function cityThatCatches(method: WrongMethod, draw: () => City): City {
  for (;;) {
    const city = draw();
    if (method.days(city) !== decide(city).answer.days) return city;
  }
}

const times = (count: number, make: (index: number) => City): City[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Shifts all costs up to the limit, keeping their order, to expose float rounding and integer overflow. */
function nearTheLimit(city: City): City {
  const shift = MAX_COST - Math.max(city.strength, ...city.cost);
  return { ...city, strength: city.strength && city.strength + shift, cost: city.cost.map((cost) => cost + shift) };
}

/** A path that makes an unbalanced union-find grow one long chain. Which direction does so depends on the program. */
function chain(buildings: number, isReversed: boolean): City {
  const ends = (a: number, b: number): Pick<Pipe, 'from' | 'to'> =>
    isReversed ? { from: b, to: a } : { from: a, to: b };
  const last = buildings - 1;
  const pipes = Array.from({ length: last }, (_, i) => ({
    ...ends(i, i + 1),
    cost: i === last - 1 ? last + 9 : i + 1,
    old: true,
  }));
  return cityOf(buildings, last + 9, [...pipes, { ...ends(0, last), cost: last + 5, old: false }]);
}

/** Sets D to the smallest value that gives a rescue, or to the maximum if no value does. */
function rescued(city: City): City {
  const { possibleRescue } = decide(city);
  return { ...city, strength: possibleRescue ? city.cost[possibleRescue.pipe] : MAX_COST };
}

export interface Stage {
  /** Completes "Trying …". */
  readonly name: string;
  /** Lazy, because the large cities are slow to generate. */
  readonly cities: () => City[];
}

export function stages(): Stage[] {
  const random = seededRandom(2017);
  const aimed = (index: number): City =>
    cityThatCatches(SINGLE_MISTAKES[index % SINGLE_MISTAKES.length], () => boundaryCity(random));
  const { buildings, pipes } = CONTEST;
  return [
    {
      name: 'the samples and traps',
      cities: () =>
        [...EXAMPLES.filter(({ name }) => name.startsWith('Sample')), ...TRAPS].map(({ text }) => cityFrom(text)),
    },
    {
      name: 'ties, rescues and near misses',
      cities: () =>
        [...times(10 * SINGLE_MISTAKES.length, aimed), ...times(80, () => boundaryCity(random, 9))].sort(compareSizes),
    },
    { name: 'costs near 10^9', cities: () => times(2 * SINGLE_MISTAKES.length, (index) => nearTheLimit(aimed(index))) },
    {
      name: 'dozens of equal pipes',
      cities: () =>
        times(24, (index) =>
          withBoundaryStrength(randomCity(random, 10 + 2 * index, 15 + 4 * index, 1 + (index % 3)), random),
        ),
    },
    {
      name: 'long chains',
      cities: () => [chain(3000, false), chain(3000, true), rescued(shapedCity('path', 1000, 5000))],
    },
    {
      name: 'full size',
      cities: () => [
        ...SHAPES.map((shape, index) =>
          (index % 2 ? rescued : (city: City) => city)(shapedCity(shape, buildings, pipes)),
        ),
        chain(buildings, false),
        chain(buildings, true),
      ],
    },
  ];
}
