import { type Decimal, decimalOf } from '../../../city/decimal';
import { WEIGHT_DIGITS } from '../../../city/limits';

const FEWEST_DIGITS = 4;
const MOST_DIGITS = 6;

/** Keeps every digit before the point. A longer distance never rounds to less, so the minimum tree stays minimal. */
const rounded = (distance: number, digits: number): string =>
  distance >= 10 ** digits ? distance.toFixed(0) : distance.toPrecision(digits);

function makesNoTie(distances: readonly number[], digits: number): boolean {
  const finer = new Map<string, string>();
  return distances.every((distance) => {
    const coarse = rounded(distance, digits);
    const fine = rounded(distance, MOST_DIGITS);
    if (!finer.has(coarse)) finer.set(coarse, fine);
    return finer.get(coarse) === fine;
  });
}

function decimalFrom(written: string): Decimal {
  const decimal = decimalOf(written);
  return typeof decimal === 'string' ? decimal : decimalFrom(Number(written).toFixed(WEIGHT_DIGITS));
}

/** Short weights are easier to read, so more digits are kept only where fewer would make a false tie. */
export function roundedWeights(distances: readonly number[]): { weights: Decimal[]; how: string } {
  let digits = FEWEST_DIGITS;
  while (digits < MOST_DIGITS && !makesNoTie(distances, digits)) digits++;
  const orWhole = distances.some((distance) => distance >= 10 ** digits) ? ', or to a whole number if longer' : '';
  return {
    weights: distances.map((distance) => decimalFrom(rounded(distance, digits))),
    how: `rounded to ${digits} significant digits${orWhole}`,
  };
}
