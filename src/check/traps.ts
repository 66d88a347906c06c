import { type ComposedCity, compose } from '../city/examples';

const TRIANGLE = '0 150, 110 0, 220 150';
/** Buildings 1 and 4 are joined across the middle, and 2 and 3 are not joined. */
const KITE = '0 100, 150 0, 150 200, 300 100';

/** The smallest cities that catch the known wrong methods. No two single mistakes give the same answers to them all. */
export const TRAPS: readonly ComposedCity[] = [
  compose('1 0 0', '0 0'),
  // Old must win a tie, however the buildings are numbered.
  compose('3 3 0 / 1 2 1 / 3 2 1 / 3 1 1', TRIANGLE),
  compose('3 3 0 / 1 2 1 / 3 1 1 / 2 3 1', TRIANGLE),
  // A rescue with D to spare, with just enough, and one short.
  compose('3 3 4 / 1 2 1 / 2 3 3 / 1 3 2', TRIANGLE),
  compose('3 3 3 / 1 2 1 / 2 3 3 / 1 3 2', TRIANGLE),
  compose('3 3 3 / 1 2 1 / 2 3 4 / 1 3 2', TRIANGLE),
  // The tree's most expensive pipe is old.
  compose('3 3 3 / 1 3 3 / 3 2 2 / 1 2 1', TRIANGLE),
  // The only free pipe lies inside a district: first an expensive pipe, then a cheap one.
  compose('4 5 3 / 1 2 3 / 2 4 1 / 3 4 4 / 1 3 2 / 1 4 1', KITE),
  compose('4 5 2 / 1 4 2 / 2 4 1 / 1 3 3 / 1 2 1 / 3 4 2', KITE),
  // The second free pipe is the rescue.
  compose('4 5 4 / 1 2 3 / 2 4 1 / 3 4 4 / 1 4 1 / 1 3 2', KITE),
  // The new pipe that leaves was not the last one accepted.
  compose('4 5 2 / 1 3 3 / 2 4 1 / 1 2 2 / 1 4 1 / 3 4 1', KITE),
  // An old pipe ties for the tree's highest cost, and two pipes could be rescued.
  compose('4 5 3 / 1 4 2 / 1 2 3 / 1 3 4 / 2 4 1 / 3 4 2', KITE),
  compose('4 5 2 / 1 4 1 / 2 4 2 / 3 4 2 / 1 2 1 / 1 3 1', KITE),
];
