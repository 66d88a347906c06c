import { LIMIT } from '../../../city/limits';
import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { HEAD_BYTES } from '../../text/decode';
import { quoted } from '../../text/lines';
import { type Listing, addEdge, emptyListing } from '../listing/listing';
import { bodyOf } from '../tidy';
import { type Layout, commonLine, edgeIn } from './cells';
import type { ChosenLayout } from './layout';
import { unquoted } from './phrase';
import { RowReader } from './rowReader';

/** Text with more lines that are not edges is no list. */
const MOST_STRAYS = 10_000;

/** Refuses an edge above the heading. It is told from a title by both its names being vertices of the list. */
function edgeAboveHeading({ strays, heading, from, to }: Listing, layout: Layout): Refusal | null {
  const isVertex = (name: string): boolean => from.includes(name) || to.includes(name);
  const above = strays.filter(({ line }) => line < (heading?.line ?? 0));
  const stray = above.find(({ text }) => edgeIn(text, layout)?.slice(0, 2).every(isVertex));
  return stray ? refuse(stray.line, `${quoted(stray.text)} is an edge, but stands above the heading`) : null;
}

/** Whether some row of cells does not start with ">". If so, ">5 km" is a name, and not a quotation from an e-mail. */
const hasUnquotedRow = (text: string, separator: string): boolean =>
  separator !== ' ' && new RegExp(`^(?!>)(?:.*?[${separator}]){2}`, 'm').test(text.slice(0, HEAD_BYTES));

const isWithinLimits = ({ from, strays, afterOutput }: Listing): boolean =>
  from.length <= LIMIT.pipes && strays.length + afterOutput.length <= MOST_STRAYS;

/** Lists the edges, counts, output and stray lines of a tidied text. */
export function listingOfRows(text: string, layout: ChosenLayout): Listing {
  const { separator, heading } = layout;
  const listing: Listing = {
    ...emptyListing(layout.form, separator),
    heading,
    fault: layout.fault,
    settings: [...layout.settings],
    keepsReverseEdges: heading?.isOwn ?? false,
  };
  const reader = new RowReader(text, layout, listing);
  const common = commonLine(layout);
  const keepsAngles = hasUnquotedRow(text, separator);
  const bodyIn = (row: string): string => (keepsAngles && /^>[^>\s]/.test(row) ? row : bodyOf(row));

  let line = 1;
  for (let start = 0; start < text.length && isWithinLimits(listing); line++) {
    // The fast path. The first two edges skip it, since they may be a title or counts.
    if (common) common.lastIndex = start;
    const match = listing.from.length > 1 && !reader.isInOutput ? common?.exec(text) : null;
    if (match) {
      addEdge(listing, unquoted(match[1]), unquoted(match[2]), match[3], line);
      start += match[0].length + 1;
      continue;
    }
    const next = text.indexOf('\n', start) + 1 || text.length + 1;
    const body = line === heading?.line || next === start + 1 ? '' : bodyIn(text.slice(start, next - 1));
    if (body) reader.read(body, line);
    start = next;
  }
  listing.fault ??= edgeAboveHeading(listing, layout);
  if (listing.strays.length > MOST_STRAYS) listing.fault ??= refuse(line - 1, 'too many lines so far are not edges');
  return listing;
}
