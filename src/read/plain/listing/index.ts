import { type Graph, pipeCount } from '../../../city/city';
import { decimalOf } from '../../../city/decimal';
import { MOST_PIPES_WITH_LINES } from '../../../city/limits';
import { plainGraphOf } from '../../../city/plain';
import { count, list } from '../../../city/words';
import { withSettings } from '../../choices';
import type { Choices, PlainReading, Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { firstOfEachPair } from './bothWays';
import { checkCounts, countLimitRefusal } from './checkCounts';
import { strayNotices, strayRefusal } from './checkStrays';
import type { Listing } from './listing';
import { caseNotices } from './sameNames';
import { inNumericOrder, verticesOf } from './vertices';
import { weightsOf } from './weights';

export const readAs = (form: string, graph: Graph): string =>
  `Read as ${form}: ${count(graph.buildings, 'vertex')} and ${count(pipeCount(graph), 'edge')}.`;

function graphOf(listing: Listing, choices: Choices): PlainReading | Refusal {
  const refusal = countLimitRefusal(listing) ?? listing.fault ?? strayRefusal(listing);
  if (refusal) return refusal;
  const exact = weightsOf(listing, choices);
  if ('cause' in exact) return exact;
  const written = exact.decimals;
  const named = verticesOf(listing);
  if ('cause' in named) return named;
  if (named.names.length === 0) return refuse(listing.heading?.line ?? null, 'there are no edges below this heading');

  const pairs = listing.keepsReverseEdges ? null : firstOfEachPair(named, written);
  const lone = checkCounts(listing, named, pairs?.length ?? written.length);
  if (!Array.isArray(lone)) return lone;
  // Where M counts every line, each is an edge of its own.
  const folded = listing.counts.length > 1 && listing.counts.at(-1)?.value === written.length ? null : pairs;
  const noEdge = listing.noEdge === null ? null : decimalOf(listing.noEdge);
  const kept = noEdge ? (folded ?? [...written.keys()]).filter((edge) => written[edge] !== noEdge) : folded;
  const keep = <T>(values: ArrayLike<T>): ArrayLike<T> => kept?.map((edge) => values[edge]) ?? values;

  const all = { ...named, names: named.names.concat(lone) };
  const { names, from, to } = listing.declared.length > 0 ? all : inNumericOrder(all);
  const weights = kept?.map((edge) => written[edge]) ?? written;
  const expected = decimalOf(listing.expected?.replace(/,(?!\d{3}\b)/, '.') ?? '');
  const graph = plainGraphOf({ names, from: keep(from), to: keep(to), weights });
  const notices = [readAs(listing.form, graph)];
  if (noEdge) notices.push(`A weight of ${listing.noEdge} means that there is no edge.`);
  if (folded) notices.push('Every edge is listed both ways, so each pair is one edge.');
  if (lone.length > 0) notices.push(`The count adds ${list(lone.slice(0, 5), lone.length)}, which no edge reaches.`);
  return {
    kind: 'plain',
    graph,
    notices: [...notices, ...caseNotices(names), ...strayNotices(listing)],
    expected: typeof expected === 'string' ? expected : null,
    pipeLines: weights.length > MOST_PIPES_WITH_LINES ? null : Int32Array.from(keep(listing.lines)),
    positions: null,
    settings: exact.settings,
  };
}

/** Checks what a form has listed, and makes the graph. */
export function readListing(listing: Listing, choices: Choices = {}): PlainReading | Refusal {
  return withSettings(graphOf(listing, choices), listing.settings);
}
