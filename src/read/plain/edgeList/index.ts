import { UNFINISHED_MARK } from '../../../city/write';
import { choicesIn } from '../../choices';
import type { Choices, PlainReading, Refusal } from '../../reading';
import { withRowsOnOneLine } from '../../text/csv';
import { HEAD_BYTES } from '../../text/decode';
import type { Attempt, Form } from '../form';
import { readListing } from '../listing';
import { dropTitle } from '../listing/checkStrays';
import type { Listing } from '../listing/listing';
import { tidied } from '../tidy';
import { widthRefusal } from './checkWidth';
import { mayBeCity } from '../listing/cityLike';
import { layoutOf } from './layout';
import { readLongList } from './longList';
import { markNoEdge } from '../listing/noEdgeWeight';
import { applyListRepair } from './repairs';
import { listingOfRows } from './rows';
import { withWeightFirstDoubt } from './weightFirst';

/** A sentence or two that happen to end in a number are not a list. */
function isProse({ from, to, strays, heading, counts, fault }: Listing): boolean {
  if (heading || fault) return false;
  if (from.length === 0) return true;
  if (counts.length > 0 || strays.length < from.length) return false;
  const names = new Set([...from, ...to]);
  const isMentioned = strays.some(({ cells }) => cells.length <= 3 && cells.some((cell) => names.has(cell)));
  return (
    names.size === 2 * from.length &&
    !isMentioned &&
    (strays.length > from.length || [...names].some((name) => name.length > 2))
  );
}

/** Enough of a text to tell CSV from lines with spaces. */
const HEAD = 16 * HEAD_BYTES;

const rowsOf = (text: string): string => withRowsOnOneLine(tidied(text));

/** What a text lists, unchecked; null if it is not a list of edges. */
export function listingOf(original: string, choices: Choices = choicesIn(original)): Listing | null {
  const text = rowsOf(original);
  const layout = layoutOf(text, choices);
  const listing = layout && listingOfRows(text, layout);
  if (!listing || isProse(listing)) return null;
  if (!listing.heading?.isOwn && text.includes(UNFINISHED_MARK)) return null;
  dropTitle(listing);
  // The map writes its drawings under our own heading, with spaces, and means every weight.
  if (!(listing.heading?.isOwn && listing.separator === ' ') || choices['no-edge']) markNoEdge(listing, choices);
  return listing;
}

function attemptAt(text: string, choices: Choices): Attempt | null {
  const hasChosenColumns = (choices.from ?? choices.to ?? choices.weight) !== undefined;
  const isFree = !hasChosenColumns && (choices.decimal ?? choices['no-edge']) === undefined;
  const long = isFree ? readLongList(text) : null;
  if (long) return { claim: 'sure', reading: long };
  const listing = listingOf(text, choices);
  if (!listing) {
    const refusal = widthRefusal(text);
    return refusal && { claim: 'possible', reading: refusal };
  }
  const isChosen = hasChosenColumns || choices.form === CSV.id || choices.form === EDGE_LIST.id;
  if (!isChosen && mayBeCity(listing)) return null;
  const reading = readListing(listing, choices);
  return {
    claim: listing.heading?.isOwn ? 'sure' : 'possible',
    reading: reading.kind === 'plain' && !hasChosenColumns ? withWeightFirstDoubt(reading, listing) : reading,
  };
}

/** Reads a list of edges. Null if the text is not one, or may be a contest city with a mistake. */
export function readList(text: string): PlainReading | Refusal | null {
  const listing = listingOf(text);
  return listing && !mayBeCity(listing) ? readListing(listing, choicesIn(text)) : null;
}

const isCsv = (text: string): boolean => (layoutOf(rowsOf(text.slice(0, HEAD)), {})?.separator ?? ' ') !== ' ';

/** Cells parted by commas, semicolons, tabs or bars. */
export const CSV: Form = {
  id: 'csv',
  name: 'an edge list in columns',
  read: (text, choices) => (isCsv(text) ? attemptAt(text, choices) : null),
};

/** Lines such as "A B 4" and "A–B: 4". Its repairs serve CSV too. */
export const EDGE_LIST: Form = {
  id: 'edges',
  name: 'an edge list',
  read: (text, choices) => (isCsv(text) ? null : attemptAt(text, choices)),
  repair: (text, id) => applyListRepair(text, id, listingOf(text)),
};
