import { choicesIn } from '../choices';
import type { PlainReading, Refusal } from '../reading';
import { listingOf, readList } from './edgeList/readList';
import { readListing } from './listing';
import type { Listing } from './listing/listing';
import { listingOfLiteral } from './literal';

// The two forms that list their edges one by one: a drawing can edit them in place, and they can look like a city.

export const anyListingOf = (text: string): Listing | null =>
  listingOfLiteral(text, choicesIn(text)) ?? listingOf(text);

export function readAnyList(text: string): PlainReading | Refusal | null {
  const literal = listingOfLiteral(text, choicesIn(text));
  return literal ? readListing(literal, { decimal: 'point' }) : readList(text);
}
