import type { Form } from '../form';
import { mayBeCity } from '../edgeList/cityLike';
import { applyListRepair } from '../edgeList/repairs';
import { readListing } from '../listing';
import type { Listing } from '../listing/listing';
import { tidied } from '../tidy';
import { listingOfCode, looksLikeCode } from './brackets';

/** What a program's literal lists, unchecked; null if the text holds none. */
export function listingOfLiteral(original: string): Listing | null {
  const text = tidied(original);
  return looksLikeCode(text) ? listingOfCode(text) : null;
}

export const LITERAL: Form = {
  id: 'literal',
  name: 'a list from a program',
  read(text) {
    const listing = listingOfLiteral(text);
    return listing && !mayBeCity(listing)
      ? {
          claim: /^[^a-z]*$/i.test(listing.from.join('')) && listing.from.length === 3 ? 'possible' : 'sure',
          reading: readListing(listing),
        }
      : null;
  },
  repair: (text, id) => applyListRepair(text, id, listingOfLiteral(text)),
};
