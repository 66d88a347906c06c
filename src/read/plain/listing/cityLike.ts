import { isGrouped, isWhole } from '../../text/spelling';
import { countsOf } from './checkCounts';
import { type Listing, isDigits } from './listing';

// "4 5 2" is valid both as an edge and as N M D. A contest city with a mistake must not be silently read as an edge
// list, so any list that may be a city is treated as one.

/** How a line of three words compares, as N M D, with the edges below it. */
export interface Fit {
  /** Whether a connected city with no repeated pipe can have this N and M. */
  readonly isPossible: boolean;
  /** No more than one end lies past N. */
  readonly fitsN: boolean;
  readonly fitsM: boolean;
}

const valueOf = (word: string): number => (isWhole(word) ? Number(word) : NaN);

export function fitOf({ from, to, strays, lines }: Listing, row: number): Fit {
  const buildings = valueOf(from[row]);
  const pipes = valueOf(to[row]);
  let outside = 0;
  for (let edge = row + 1; edge < from.length && outside < 2; edge++) {
    outside += Number(!(Number(from[edge]) <= buildings)) + Number(!(Number(to[edge]) <= buildings));
  }
  const below = from.length - row - 1;
  const broken = strays.filter(({ line, text }) => line > lines[row] && /\d/.test(text)).length;
  return {
    isPossible: buildings >= 1 && pipes >= buildings - 1 && pipes <= (buildings * (buildings - 1)) / 2,
    fitsN: outside < 2 && buildings >= 0,
    fitsM: pipes >= below && pipes <= below + broken,
  };
}

const isCost = (word: string): boolean => isWhole(word) || isGrouped(word) || /^[\d.]+e\+?\d+$/i.test(word);

/** Whether a skipped line above the edges may be their N M D with a typo, as "3 3x0" is. */
function hasSpoiltHeader({ from, to, strays, lines }: Listing): boolean {
  const above = strays.filter(({ line }) => line < lines[0]);
  if (above.length === 0) return false;
  const highest = from.reduce((most, name, edge) => Math.max(most, Number(name), Number(to[edge])), 0);
  return above.some(({ text }) => {
    const numbers = (text.slice(0, 200).match(/\d+/g) ?? []).map(Number);
    const isMostlyDigits =
      numbers.length > 2 || (numbers.length === 2 && (!/\p{L}{3}/u.test(text) || /^\S+[\s,;]\S+[\s,;]\d+$/.test(text)));
    const agrees = (value: number): boolean => value === highest || Math.abs(value - from.length) <= 1;
    return isMostlyDigits && (numbers.some(agrees) || !/\p{L}|\d{4}/u.test(text));
  });
}

const isHeader = ({ isPossible, fitsN, fitsM }: Fit): boolean => isPossible && fitsN && fitsM;

/** `mayBeCity` for a list with neither counts nor a heading: whether its first row may be N M D. */
function mayStartWithHeader(listing: Listing): boolean {
  const { from, to, weights } = listing;
  const isNumbered = (edge: number): boolean => isDigits(from[edge]) && isDigits(to[edge]);
  if (from.length > 1 && from.every((_, edge) => edge === 0 || !isNumbered(edge))) {
    return isNumbered(0) && isCost(weights[0]);
  }
  const first = fitOf(listing, 0);
  const hasFractions = weights.some((weight, edge) => edge > 0 && !isCost(weight));
  if (!isCost(weights[0]) && (hasFractions || from.length === 1)) return isHeader(first);
  if (hasSpoiltHeader(listing) || (from.length > 2 && isHeader(fitOf(listing, 1)))) return true;
  // Nearly every list typed by hand starts with "0 1" or "1 2", and neither is a possible N M.
  if ((from[0] === '0' && to[0] === '1') || (from[0] === '1' && to[0] === '2')) return false;
  const isSwapped = Number(from[0]) === from.length - 1 && Number(to[0]) === from.length;
  return first.fitsN || first.fitsM || isSwapped;
}

/** Whether a list may be a contest city with a mistake in it. */
export function mayBeCity(listing: Listing): boolean {
  const { from, heading, hasBareEdge } = listing;
  const counts = countsOf(listing);
  if (counts.length > 2) return true;
  if (heading?.isOwn || from.length === 0 || (from.length > 1 && !hasBareEdge)) return false;
  if (!heading && counts.length === 0) return mayStartWithHeader(listing);
  // A heading, or a title made of numbers, may stand above a true N M D.
  const isCounted = counts.some(({ value, role }) => role !== undefined || value === from.length);
  return !isCounted && from.length > 1 && isHeader(fitOf(listing, 0));
}
