import { compose } from '../../../../city/examples';

/** This city has an old pipe tied with a new one, and a rescue. */
export const CITY = compose(
  '5 7 6 / 1 2 1 / 2 3 6 / 3 4 2 / 4 5 9 / 1 4 4 / 3 5 2 / 2 4 8',
  '0 170, 0 0, 200 0, 200 170, 360 85',
);
