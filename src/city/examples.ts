import { type City, type Pipe, cityOf, indices } from './city';
import type { Positions } from './positions';

export interface ComposedCity {
  readonly text: string;
  readonly positions: Positions | null;
}

export interface Example extends ComposedCity {
  readonly name: string;
  readonly about: string;
}

/** A city from its lines joined by " / ", placed by x y pairs. */
export function compose(lines: string, places: string): ComposedCity {
  return { text: `${lines.replaceAll(' / ', '\n')}\n`, positions: Float32Array.from(places.split(/[ ,]+/), Number) };
}

const SQUARE = '0 0, 190 0, 190 160, 0 160';

export const SAMPLE_2 = compose(
  '5 6 2 / 1 2 5 / 2 3 5 / 1 4 5 / 4 5 5 / 1 3 1 / 1 5 1',
  '0 0, -160 -90, -160 90, 160 -90, 160 90',
);

export const ALL_TIED = compose(
  '6 9 0 / 1 4 3 / 4 5 3 / 2 5 3 / 5 6 3 / 3 6 3 / 1 2 3 / 2 3 3 / 1 5 3 / 2 6 3',
  '0 0, 170 0, 340 0, 0 170, 170 170, 340 170',
);

/** Borůvka's components close the triangle if each breaks its tie in its own way. */
export const EQUAL_TRIANGLE = compose(
  'A B 3 / B C 3 / A C 3 / C D 5 / B E 6 / D E 2',
  '0 100, 160 0, 160 200, 360 200, 360 0',
);

/** Plain graphs. */
export const GRAPH_EXAMPLES: readonly Example[] = [
  {
    name: 'Lettered graph',
    about: 'As in a textbook, with no days',
    ...compose(
      'A B 4 / A C 8 / B C 9 / B D 8 / C D 2 / C E 1 / D E 6 / D F 5 / E F 7 / E G 5 / F G 3',
      '0 110, 130 0, 130 220, 290 20, 290 220, 450 20, 450 220',
    ),
  },
  {
    name: 'Table of towns',
    about: 'A distance table, with decimals',
    ...compose(
      ',Ashby,Birch End,Cobham,Deep Dale,Elton / Ashby,-,4.5,7.2,-,- / Birch End,4.5,-,3.8,9,- / Cobham,7.2,3.8,-,6.1,8.4 / Deep Dale,-,9,6.1,-,8.4 / Elton,-,-,8.4,8.4,-',
      '0 130, 130 0, 210 200, 370 10, 450 200',
    ),
  },
  {
    name: 'Towns on a map',
    about: 'Points, by latitude and longitude',
    text: `town,lat,lon
Bordeaux,44.84,-0.58
Lyon,45.76,4.84
Marseille,43.30,5.37
Nantes,47.22,-1.55
Paris,48.86,2.35
Strasbourg,48.57,7.75
`,
    positions: null,
  },
];

/** The first is the city that the app opens on. */
export const EXAMPLES: readonly Example[] = [
  {
    name: 'Riverside',
    about: 'A tie, a loop and two swaps',
    ...compose(
      '7 11 3 / 1 2 4 / 2 3 9 / 3 4 2 / 1 5 9 / 5 6 3 / 4 7 4 / 2 5 1 / 3 6 7 / 3 7 4 / 6 7 6 / 2 6 7',
      '0 120, 115 0, 275 15, 415 -20, 125 240, 280 220, 430 190',
    ),
  },
  { name: 'Sample 1', about: 'One swap, no enhancer', ...compose('4 4 0 / 1 2 1 / 2 3 2 / 3 4 1 / 4 1 1', SQUARE) },
  { name: 'Sample 2', about: 'Where the enhancer does most', ...SAMPLE_2 },
  {
    name: 'Sample 3',
    about: 'Huge costs, nothing to do',
    ...compose('4 4 0 / 1 2 715827882 / 2 3 715827882 / 3 4 715827882 / 4 1 715827884', SQUARE),
  },
  {
    name: 'All tied',
    about: 'Many cheapest plans, one quickest',
    ...ALL_TIED,
  },
  {
    name: 'The rescue',
    about: 'The enhancer saves a day',
    ...compose(
      '6 8 8 / 1 2 2 / 2 3 6 / 1 4 7 / 4 5 9 / 5 6 1 / 1 3 3 / 3 4 4 / 3 5 4',
      '0 90, 90 -50, 220 60, 140 200, 350 180, 420 40',
    ),
  },
];

/** A city from contest text of our own, in which `/` may stand for a line break. */
export function cityFrom(text: string): City {
  const [buildings, pipes, strength, ...rest] = (text.match(/\d+/g) ?? []).map(Number);
  const pipeAt = (i: number): Pipe => ({
    from: rest[3 * i] - 1,
    to: rest[3 * i + 1] - 1,
    cost: rest[3 * i + 2],
    old: i < buildings - 1,
  });
  return cityOf(buildings, strength, Array.from(indices(pipes), pipeAt));
}
