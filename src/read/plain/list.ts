import { type Graph, pipeCount } from '../../city/city';
import { decimalOf } from '../../city/decimal';
import { plainGraphOf } from '../../city/plain';
import { count, list } from '../../city/words';
import { UNFINISHED_MARK } from '../../city/write';
import { refuse } from '../contest/refusals';
import type { PlainReading, Refusal } from '../reading';
import { firstOfEachPair } from './bothWays';
import { checkCounts, countLimitRefusal } from './checkCounts';
import { dropTitle, strayNotices, strayRefusal } from './checkStrays';
import { mayBeCity } from './cityLike';
import { listingOfCode, looksLikeCode } from './code';
import { layoutOf } from './splitting';
import type { Listing } from './listing';
import { listingOfRows } from './rows';
import { tidied } from './tidy';
import { inNumericOrder, verticesOf } from './vertices';
import { weightsOf } from './weights';

/** Only the text of a graph up to this size is shown line by line. */
export const MOST_EDGES_WITH_LINES = 5000;

export const readAs = (form: string, graph: Graph): string =>
  `Read as ${form}: ${count(graph.buildings, 'vertex')} and ${count(pipeCount(graph), 'edge')}.`;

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
  const code = looksLikeCode(text) ? listingOfCode(text) : null;
  const layout = code ? null : layoutOf(text);
  const listing = layout ? listingOfRows(text, layout) : code;
  if (!listing || isProse(listing)) return null;
  if (!listing.heading?.isOwn && text.includes(UNFINISHED_MARK)) return null;
  dropTitle(listing);
  return listing;
}

export function readListing(listing: Listing): PlainReading | Refusal {
  const refusal = countLimitRefusal(listing) ?? listing.fault ?? strayRefusal(listing);
  if (refusal) return refusal;
  const written = weightsOf(listing);
  if (!Array.isArray(written)) return written;
  const named = verticesOf(listing);
  if ('cause' in named) return named;
  if (named.names.length === 0) return refuse(listing.heading?.line ?? null, 'there are no edges below this heading');

  const pairs = listing.keepsPairs ? null : firstOfEachPair(named, written);
  const lone = checkCounts(listing, named, pairs?.length ?? written.length);
  if (!Array.isArray(lone)) return lone;
  // Where M counts every line, each is an edge of its own.
  const kept = listing.counts.length > 1 && listing.counts.at(-1)?.value === written.length ? null : pairs;
  const keep = <T>(values: ArrayLike<T>): ArrayLike<T> => kept?.map((edge) => values[edge]) ?? values;

  const all = { ...named, names: named.names.concat(lone) };
  const { names, from, to } = listing.declared.length > 0 ? all : inNumericOrder(all);
  const weights = kept?.map((edge) => written[edge]) ?? written;
  const expected = decimalOf(listing.expected?.replace(/,(?!\d{3}\b)/, '.') ?? '');
  const graph = plainGraphOf({ names, from: keep(from), to: keep(to), weights });
  const notices = [readAs(listing.form, graph)];
  if (kept) notices.push('Every edge is listed both ways, so each pair is one edge.');
  if (lone.length > 0) notices.push(`The count adds ${list(lone.slice(0, 5), lone.length)}, which no edge reaches.`);
  return {
    kind: 'plain',
    graph,
    notices: [...notices, ...strayNotices(listing)],
    expected: typeof expected === 'string' ? expected : null,
    pipeLines: weights.length > MOST_EDGES_WITH_LINES ? null : Int32Array.from(keep(listing.lines)),
    positions: null,
  };
}

/** Reads a list of edges. Null if the text is not one, or may be a contest city with a mistake. */
export function readList(text: string): PlainReading | Refusal | null {
  const listing = listingOf(text);
  return listing && !mayBeCity(listing) ? readListing(listing) : null;
}
