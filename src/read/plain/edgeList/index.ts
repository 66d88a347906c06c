import type { Choices } from '../../reading';
import { HEAD_BYTES } from '../../text/decode';
import type { Attempt, Form } from '../form';
import { readListing } from '../listing';
import { mayBeCity } from '../listing/cityLike';
import { widthRefusal } from './checkWidth';
import { layoutOf } from './layout';
import { readLongList } from './longList';
import { listingOf, withOneRowPerLine } from './readList';
import { applyListRepair } from './repairs';
import { withWeightFirstDoubt } from './weightFirst';

/** Enough of a text to tell CSV from lines with spaces. */
const HEAD = 16 * HEAD_BYTES;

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

const isCsv = (text: string): boolean =>
  (layoutOf(withOneRowPerLine(text.slice(0, HEAD)), {})?.separator ?? ' ') !== ' ';

/** An edge list with commas, semicolons, tabs or bars between its cells. */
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
