import { LIMIT } from '../../../city/limits';
import { count, num } from '../../../city/words';
import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { PLAIN_REPAIR } from '../plainRepairs';
import type { Listing } from './listing';
import { PAST_GRAPH_LIMIT, type Vertices } from './vertices';

type Count = Listing['counts'][number];

/** The listing's counts, without a leading 1 that is a judge's number of test cases. */
export const countsOf = ({ counts, lines }: Listing): Count[] =>
  counts.length === 3 && counts[0].value === 1 && counts[0].line < counts[1].line && counts[2].value === lines.length
    ? counts.slice(1)
    : counts;

export function countLimitRefusal(listing: Listing): Refusal | null {
  const counts = countsOf(listing);
  const huge = counts.find(({ value }, i) => value > (i === 0 && counts.length > 1 ? LIMIT.buildings : LIMIT.pipes));
  if (huge) return refuse(huge.line, `this count is ${PAST_GRAPH_LIMIT}`);
  return listing.lines.length > LIMIT.pipes
    ? refuse(listing.lines[LIMIT.pipes], `the graph is ${PAST_GRAPH_LIMIT}`)
    : null;
}

/** The vertices that N promises and no edge names. */
function loneVertices({ value, line }: Count, { names, from, to }: Vertices, lines: number[]): string[] | Refusal {
  if (names.length === value) return [];
  if (value > LIMIT.buildings) return refuse(line, `this count is ${PAST_GRAPH_LIMIT}`);
  if (!names.every((name) => /^(?:0|[1-9]\d*)$/.test(name))) {
    return refuse(line, `${count(value, 'vertex')} promised, ${num(names.length)} named`, PLAIN_REPAIR.dropCounts);
  }
  const lowest = names.includes('0') ? 0 : 1;
  const outside = names.findIndex((name) => Number(name) >= lowest + value);
  if (outside >= 0) {
    const edge = from.findIndex((vertex, edge) => vertex === outside || to[edge] === outside);
    const cause = `vertex ${names[outside]}, but N is ${num(value)}${lowest === 0 ? ' and there is a vertex 0' : ''}`;
    return refuse(lines[edge], cause);
  }
  const isNamed = new Uint8Array(value + 1);
  for (const name of names) isNamed[Number(name)] = 1;
  const lone: string[] = [];
  for (let vertex = lowest; vertex < lowest + value; vertex++) if (!isNamed[vertex]) lone.push(String(vertex));
  return lone;
}

/**
 * Checks a list against its counts, and returns the isolated vertices that N adds. `folded` is the number of edges once
 * each edge and its reverse are merged.
 */
export function checkCounts(listing: Listing, vertices: Vertices, folded: number): string[] | Refusal {
  const { lines } = listing;
  const counts = countsOf(listing);
  if (counts.length > 2) return refuse(counts[0].line, 'only two counts, N and M, may stand above the edges');
  const isEdges = ({ value }: Count): boolean => value === lines.length || value === folded;
  const [first, second] = counts[0]?.role === 'edges' ? [counts[1], counts[0]] : counts;
  if (second && !isEdges(second)) {
    const cause = `${count(second.value, 'edge')} promised, ${num(lines.length)} found`;
    return refuse(lines[second.value] ?? second.line, cause, PLAIN_REPAIR.setEdges(lines.length));
  }
  if (!first) return [];
  if (second || first.role) return loneVertices(first, vertices, lines);
  if (isEdges(first)) return [];
  // A lone number far above the vertices is more likely a year, or the count of a list that was cut short.
  const lone = first.value <= 2 * vertices.names.length ? loneVertices(first, vertices, lines) : null;
  if (Array.isArray(lone)) return lone;
  const found = `${count(vertices.names.length, 'vertex')} nor the ${count(lines.length, 'edge')}`;
  return refuse(first.line, `${num(first.value)} counts neither the ${found} below it`, PLAIN_REPAIR.dropCounts);
}
