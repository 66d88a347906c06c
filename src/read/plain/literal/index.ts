import { pipeCount } from '../../../city/city';
import { count } from '../../../city/words';
import { withSettings } from '../../choices';
import type { Choices, PlainReading, Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shown } from '../../text/lines';
import { applyListRepair } from '../edgeList/repairs';
import type { Attempt, Form } from '../form';
import { readListing } from '../listing';
import { fitOf, mayBeCity } from '../listing/cityLike';
import type { Listing } from '../listing/listing';
import { markNoEdge } from '../listing/noEdgeWeight';
import { addLoneVertices, readFromBothEnds } from '../neighbours/bothEnds';
import { tidied } from '../tidy';
import { isSquare } from './collections';
import { type Listed, listEdges } from './edges';
import { type Variable, type Graphs, graphsIn } from './graphs';
import { type WithoutOutput, withoutOutput } from './output';
import { type Program, parse } from './parse';
import { isRemoval } from './statements';
import { findAll } from './value';
import { countsOf, listedVertices } from './vertices';
import { TUPLE_ORDERS, fittingOrders } from './weightPlace';
import { whichGraph } from './whichGraph';

// A graph in a program or in JSON: the text is parsed to a tree of values, and rules find the edges in that tree.

type Literal = Program & Graphs & WithoutOutput;

/** A longer text is parsed only if this much of its start holds some edges. */
const HEAD = 100_000;
/** A line of an edge list, which no program has. */
const BARE_EDGE = /^ *([^\s,;:=()[\]{}#]+)[ \t,;–-]+([^\s,;:=()[\]{}]+)[ \t,;:]+-?[\d.]+ *$/gm;

function literalIn(original: string): Literal | null {
  const head = original.slice(0, HEAD);
  if (!/[([{]/.test(head)) return null;
  if (original.length > HEAD && !literalIn(head.slice(0, head.lastIndexOf(',') + 1))?.graphs.length) return null;
  const whole = tidied(original);
  const input = withoutOutput(whole, whole.search(/[([{][^\n]*[,:]|[[{]\s*$/m));
  const program = parse(input.text);
  const found = graphsIn(program.statements);
  const isTooDeep = program.isTooDeep && /[([{]{3}/.test(head);
  return found.graphs.length > 0 || isTooDeep ? { ...input, ...program, ...found } : null;
}

/** Refuses a call that removes an edge or a vertex, since the graph would otherwise silently keep it. */
function removalRefusal({ statements }: Literal): Refusal | null {
  const [removal] = findAll(statements, isRemoval);
  return removal ? refuse(removal.line, `${quoted(removal.text)} changes the graph, but the program is not run`) : null;
}

/** Refuses an edge that stands outside every bracket, since it would otherwise be silently dropped. */
function bareEdgeRefusal({ text }: Literal, { from, to }: Listing): Refusal | null {
  const bare = [...text.matchAll(BARE_EDGE)];
  const names = new Set(bare.length > 0 ? [...from, ...to] : []);
  const edge = bare.find(([, a, b]) => names.has(a) || (names.has(b) && a.length <= b.length));
  if (!edge) return null;
  return refuse(
    text.slice(0, edge.index).split('\n').length,
    `${quoted(edge[0])} is not in brackets, as the other edges are`,
  );
}

function listed(literal: Literal, graph: Variable, choices: Choices = {}): Listed | Refusal {
  const edges = listEdges(graph.rows, literal.text, graph.name, choices.weight);
  if ('cause' in edges) return edges;
  const { statements, expected, afterOutput, fault } = literal;
  const listing = { ...edges.listing, expected, afterOutput, fault: fault ?? edges.listing.fault };
  addLoneVertices(listing, [...graph.vertices, ...listedVertices(statements, listing)]);
  if (listing.declared.length === 0) listing.counts.push(...countsOf(statements, listing));
  listing.hasBareEdge =
    graph.name === '' &&
    graph.rows.every(({ source, shape, cells }) => shape === 'tuple' && !source.head && cells.length === 3);
  markNoEdge(listing, choices);
  return { ...edges, listing };
}

function readingOf({ rows }: Variable, listing: Listing): PlainReading | Refusal {
  // In a program, a point is always the decimal mark.
  const read = rows.some(({ shape }) => shape !== 'tuple') ? readFromBothEnds : readListing;
  return read(listing, { decimal: 'point' });
}

function sizeOf(literal: Literal, graph: Variable): string {
  const edges = listed(literal, graph);
  const reading = 'cause' in edges ? edges : readingOf(graph, edges.listing);
  if (reading.kind !== 'plain') return count(graph.rows.length, 'edge');
  return `${count(reading.graph.buildings, 'vertex')} and ${count(pipeCount(reading.graph), 'edge')}`;
}

/** Whether the variable is certainly edges, and not a square table or a list of points, which also use brackets. */
function isSure({ rows, isLikely }: Variable): boolean {
  const triples = rows
    .filter(({ cells, fields }) => cells.length === 3 && fields.length === 0)
    .map(({ cells }) => cells);
  const isLikePoints =
    triples.length > 1 &&
    fittingOrders(triples, TUPLE_ORDERS).length === 0 &&
    triples.every(([, x, y]) => x.kind === 'number' && y.kind === 'number');
  return (
    isLikely &&
    !isLikePoints &&
    !(isSquare(rows) && rows.every(({ source, shape }) => shape === 'tuple' && !source.head))
  );
}

/** Whether rows of bare numbers are a contest city with a mistake, because the first row fits as their N M D. */
function isCity(listing: Listing): boolean {
  if (!listing.hasBareEdge || !mayBeCity(listing)) return false;
  const { isPossible, fitsN, fitsM } = fitOf(listing, 0);
  return fitsN && (fitsM || isPossible) && listing.from.length > 1;
}

function attemptAt(text: string, choices: Choices): Attempt | null {
  const literal = literalIn(text);
  if (!literal) return null;
  const { graphs, skipped, fault } = literal;
  const claim = graphs.length === 0 || graphs.some(isSure) ? 'sure' : 'possible';
  if (fault && graphs.length !== 1) return { claim, reading: fault };
  const picked = whichGraph(graphs, (graph) => sizeOf(literal, graph), choices.graph);
  if ('cause' in picked) return { claim, reading: picked };
  const edges = listed(literal, picked.graph, choices);
  if ('cause' in edges) return { claim, reading: withSettings(edges, picked.settings) };
  if (choices.form === undefined && graphs.length === 1 && isCity(edges.listing)) return null;
  const removal = removalRefusal(literal);
  if (removal) return { claim, reading: removal };
  const bareEdge = bareEdgeRefusal(literal, edges.listing);
  if (bareEdge) return { claim: 'possible', reading: bareEdge };

  const reading = readingOf(picked.graph, edges.listing);
  const settings = [...picked.settings, ...edges.settings, ...edges.listing.settings];
  if (reading.kind === 'refused') return { claim, reading: { ...reading, settings } };
  const notices = skipped
    .slice(0, 2)
    .map(({ name, rows }) => `Skipped ${shown(name, 40) || 'the brackets'} on line ${rows[0].source.line}.`);
  return { claim, reading: { ...reading, notices: [...reading.notices, ...notices], settings } };
}

/** What a program's one graph lists, unchecked; null if the text holds no such graph. */
export function listingOfLiteral(text: string, choices: Choices = {}): Listing | null {
  const literal = literalIn(text);
  if (literal?.graphs.length !== 1 || !literal.graphs[0].isLikely) return null;
  const edges = listed(literal, literal.graphs[0], choices);
  if ('cause' in edges || removalRefusal(literal) || bareEdgeRefusal(literal, edges.listing)) return null;
  return edges.listing;
}

export const LITERAL: Form = {
  id: 'literal',
  name: 'a list from a program',
  read: attemptAt,
  repair: (text, id) => applyListRepair(text, id, listingOfLiteral(text)),
};
