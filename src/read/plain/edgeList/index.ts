import { UNFINISHED_MARK } from '../../../city/write';
import type { PlainReading, Refusal } from '../../reading';
import type { Form } from '../form';
import { readListing } from '../listing';
import { dropTitle } from '../listing/checkStrays';
import type { Listing } from '../listing/listing';
import { tidied } from '../tidy';
import { widthRefusal } from './checkWidth';
import { mayBeCity } from './cityLike';
import { readLongList } from './longList';
import { applyListRepair } from './repairs';
import { listingOfRows } from './rows';
import { layoutOf } from './splitting';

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

/** What a text lists, unchecked; null if it is not a list of edges. */
export function listingOf(original: string): Listing | null {
  const text = tidied(original);
  const layout = layoutOf(text);
  const listing = layout && listingOfRows(text, layout);
  if (!listing || isProse(listing)) return null;
  if (!listing.heading?.isOwn && text.includes(UNFINISHED_MARK)) return null;
  dropTitle(listing);
  return listing;
}

/** Reads a list of edges. Null if the text is not one, or may be a contest city with a mistake. */
export function readList(text: string): PlainReading | Refusal | null {
  const listing = listingOf(text);
  return listing && !mayBeCity(listing) ? readListing(listing) : null;
}

export const EDGE_LIST: Form = {
  id: 'edges',
  name: 'an edge list',
  read(text, choices) {
    const long = choices.decimal === undefined && readLongList(text);
    if (long) return { claim: 'sure', reading: long };
    const listing = listingOf(text);
    if (!listing) {
      const refusal = widthRefusal(text);
      return refusal && { claim: 'possible', reading: refusal };
    }
    if (mayBeCity(listing)) return null;
    return { claim: listing.heading?.isOwn ? 'sure' : 'possible', reading: readListing(listing, choices) };
  },
  repair: (text, id) => applyListRepair(text, id, listingOf(text)),
};
