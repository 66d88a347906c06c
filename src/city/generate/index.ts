import { type City, indices, picked, pipeCount } from '../city';
import { CONTEST } from '../limits';
import { withValidPlan } from '../plan';
import { type Random, seededRandom, shuffle } from '../random';
import { type Sites, ascending, circleSites, gridSites, townSites } from './sites';

export type CityShape = 'grid' | 'towns' | 'complete';
export type TieAmount = 'none' | 'some' | 'many' | 'all';

export interface Recipe {
  /** From 1 to the shape's `MOST_BUILDINGS`. */
  readonly buildings: number;
  readonly shape: CityShape;
  readonly ties: TieAmount;
  readonly strength: number;
  readonly seed: number;
  /** Whether it is to be written as a plain graph, with no plan and no D. */
  readonly isPlain?: boolean;
}

export interface GeneratedCity {
  readonly city: City;
  /** An x and a y for each building, centred on 0,0. */
  readonly positions: Float32Array;
}

/** The largest cities within the contest's limits. */
export const MOST_BUILDINGS: Record<CityShape, number> = {
  grid: CONTEST.buildings,
  towns: CONTEST.buildings,
  complete: Math.floor((1 + Math.sqrt(1 + 8 * CONTEST.pipes)) / 2),
};

const PIPES_PER_BUILDING = 1.65;

const SITES: Record<CityShape, (buildings: number, random: Random) => Sites> = {
  grid: gridSites,
  towns: townSites,
  complete: circleSites,
};

/** The number of different costs, for a given number of pipes. */
const COST_LEVELS: Record<TieAmount, (pipes: number) => number> = {
  none: (pipes) => pipes,
  some: (pipes) => Math.ceil(0.6 * pipes),
  many: (pipes) => Math.min(9, Math.ceil(pipes / 4)),
  all: () => 1,
};

/** The same recipe gives the same city. */
export function generateCity({ buildings, shape, ties, strength, seed }: Recipe): GeneratedCity {
  if (!Number.isInteger(buildings) || buildings < 1 || buildings > MOST_BUILDINGS[shape]) {
    throw new RangeError(`A ${shape} city has from 1 to ${MOST_BUILDINGS[shape]} buildings.`);
  }
  const random = seededRandom(seed);
  const sites = SITES[shape](buildings, random);
  const from = Int32Array.from(sites.from);
  const to = Int32Array.from(sites.to);
  const offered: City = { buildings, strength, oldPipes: 0, from, to, cost: new Int32Array(from.length) };

  // Lay a tree of short pipes, so that the city is in one piece, then the shortest of the rest.
  const shortFirst = withValidPlan(picked(offered, roughlyByLength(offered, sites, 0.15, random)));
  const wanted = shape === 'complete' ? Infinity : Math.round(PIPES_PER_BUILDING * buildings);
  const pipes = Math.min(pipeCount(offered), wanted);

  // Today's plan is chosen without regard to cost, so that some swaps are needed.
  const city = withValidPlan(picked(shortFirst, shuffle(indices(pipes), random)));
  const levels = COST_LEVELS[ties](pipes);
  roughlyByLength(city, sites, 0.3, random).forEach((pipe, place) => {
    city.cost[pipe] = 1 + Math.floor((place * levels) / pipes);
  });
  return { city, positions: centred(sites) };
}

/** The pipes from short to long, with each length misjudged by up to the fraction `error`. */
function roughlyByLength({ from, to }: City, { x, y }: Sites, error: number, random: Random): Int32Array {
  const lengths = new Float64Array(from.length).map((_, pipe) => {
    const length = Math.sqrt((x[from[pipe]] - x[to[pipe]]) ** 2 + (y[from[pipe]] - y[to[pipe]]) ** 2);
    return length * (1 + error * (2 * random() - 1));
  });
  return ascending(lengths);
}

function centred({ x, y }: Sites): Float32Array {
  const [middleX, middleY] = [x, y].map(
    (values) => (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2,
  );
  return Float32Array.from([...x].flatMap((_, building) => [x[building] - middleX, y[building] - middleY]));
}
