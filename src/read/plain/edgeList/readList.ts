import { UNFINISHED_MARK } from '../../../city/write';
import { choicesIn } from '../../choices';
import type { Choices, PlainReading, Refusal } from '../../reading';
import { withRowsOnOneLine } from '../../text/csv';
import { readListing } from '../listing';
import { dropTitle } from '../listing/checkStrays';
import { mayBeCity } from '../listing/cityLike';
import type { Listing } from '../listing/listing';
import { markNoEdge } from '../listing/noEdgeWeight';
import { tidied } from '../tidy';
import { layoutOf } from './layout';
import { listingOfRows } from './rows';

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

/** The tidied text, with any row that a quoted cell spreads over several lines joined up. */
export const withOneRowPerLine = (text: string): string => withRowsOnOneLine(tidied(text));

/** What a text lists, unchecked; null if it is not a list of edges. */
export function listingOf(original: string, choices: Choices = choicesIn(original)): Listing | null {
  const text = withOneRowPerLine(original);
  const layout = layoutOf(text, choices);
  const listing = layout && listingOfRows(text, layout);
  if (!listing || isProse(listing)) return null;
  if (!listing.heading?.isOwn && text.includes(UNFINISHED_MARK)) return null;
  dropTitle(listing);
  // A list with Watermoo's own heading and spaces was drawn on the map, so none of its weights means "no edge".
  if (!(listing.heading?.isOwn && listing.separator === ' ') || choices['no-edge']) markNoEdge(listing, choices);
  return listing;
}

/** Reads a list of edges. Null if the text is not one, or may be a contest city with a mistake. */
export function readList(text: string): PlainReading | Refusal | null {
  const listing = listingOf(text);
  return listing && !mayBeCity(listing) ? readListing(listing, choicesIn(text)) : null;
}
