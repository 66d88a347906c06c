import { choicesIn } from '../choices';
import type { PlainReading, Refusal } from '../reading';
import { listingOf, readList } from './edgeList/readList';
import { readListing } from './listing';
import type { Listing } from './listing/listing';
import { listingOfLiteral } from './literal';

// Reads the two forms that list edges one by one: edge lists and programs' literals. Only these can be edited line by
// line from the map, or be mistaken for a city.

export const anyListingOf = (text: string): Listing | null =>
  listingOfLiteral(text, choicesIn(text)) ?? listingOf(text);

export function readAnyList(text: string): PlainReading | Refusal | null {
  const literal = listingOfLiteral(text, choicesIn(text));
  return literal ? readListing(literal, { decimal: 'point' }) : readList(text);
}
