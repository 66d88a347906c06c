import { LIMIT } from '../../../city/limits';
import { count } from '../../../city/words';
import type { Choices, PlainReading, Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shownEdge } from '../../text/lines';
import { spacedCells } from '../../text/spaced';
import { readListing } from '../listing';
import { addEdge, emptyListing, isDigits, isNumeral } from '../listing/listing';
import { PAST_GRAPH_LIMIT } from '../listing/vertices';
import { directedRefusal } from '../plainRepairs';
import { scaledPositions } from '../scalePositions';

export const PAJEK_MARK = /^[ \t]*\*vertices[ \t]+\d/im;

export const undirectedPajek = (text: string): string => text.replace(/^([ \t]*\*)arcs\b/gim, '$1Edges');

interface Row {
  readonly line: number;
  readonly words: readonly string[];
}

type Sections = Record<'vertices' | 'edges' | 'arcs', Row[]> & { size: number };

function sectionsOf(text: string): Sections | Refusal {
  const sections: Sections = { size: 0, vertices: [], edges: [], arcs: [] };
  let rows: Row[] | null = null;
  for (const [index, body] of text.split('\n').entries()) {
    const line = index + 1;
    const words = spacedCells(body);
    if (words.length === 0 || /^\s*(?:[%#]|\/\*|\*network\b)/i.test(body)) continue;
    const title = words[0].startsWith('*') ? words[0].slice(1).toLowerCase() : null;
    if (title === 'vertices') {
      if (rows) return refuse(line, 'a second Pajek network starts here; keep only one');
      if (!isDigits(words[1] ?? '')) return refuse(line, '*Vertices must be followed by their number');
      sections.size = Number(words[1]);
      if (sections.size > LIMIT.buildings) return refuse(line, `this count is ${PAST_GRAPH_LIMIT}`);
    }
    if (title === 'vertices' || title === 'edges' || title === 'arcs') rows = sections[title];
    else if (title !== null) {
      return refuse(line, `Pajek's ${quoted(words[0])} is not read; list the edges with their weights under *Edges`);
    } else if (rows) rows.push({ line, words });
    else return refuse(line, `a Pajek file starts with *Vertices, but this is ${quoted(body)}`);
  }
  return sections;
}

/** `*Vertices N` with a number, a label and a place on each line, then `*Edges` or `*Arcs` with two numbers and a weight. */
export function readPajek(text: string, choices: Choices): PlainReading | Refusal {
  const sections = sectionsOf(text);
  if ('cause' in sections) return sections;
  const { size, vertices, edges, arcs } = sections;
  // Pajek counts from 1, but networkx may write ids from 0.
  const first = vertices.some(({ words }) => words[0] === '0') ? 0 : 1;
  const isVertex = (word = ''): boolean => isDigits(word) && Number(word) >= first && Number(word) < first + size;
  const noVertex = (line: number, word = ''): Refusal =>
    refuse(line, `${quoted(word)} is not the number of one of this Pajek file's ${count(size, 'vertex')}`);

  const stranger = vertices.find(({ words }) => !isVertex(words[0]));
  if (stranger) return noVertex(stranger.line, stranger.words[0]);
  const described = new Map(vertices.map((row) => [Number(row.words[0]), row]));
  const ids = Array.from({ length: size }, (_, vertex) => first + vertex);
  const labels = ids.map((id) => described.get(id)?.words[1]?.trim() || String(id));
  const areDistinct = new Set(labels.map((label) => label.normalize('NFC'))).size === size;
  const names = areDistinct ? labels : ids.map(String);

  const listing = { ...emptyListing('Pajek', ' '), keepsReverseEdges: arcs.length === 0 };
  for (const [vertex, name] of names.entries()) {
    listing.declared.push({ name, line: described.get(first + vertex)?.line ?? 1, edgesAbove: 0 });
  }
  for (const { line, words } of [...arcs, ...edges]) {
    const stray = [0, 1].find((end) => !isVertex(words[end]));
    if (stray !== undefined) return noVertex(line, words[stray]);
    const [from, to] = words.slice(0, 2).map((id) => names[Number(id) - first]);
    if (!isNumeral(words[2] ?? '')) return refuse(line, `${shownEdge(from, to)} has no weight`);
    addEdge(listing, from, to, words[2], line);
  }
  const reading = readListing(listing, choices);
  if (reading.kind === 'refused') return reading;
  if (arcs.length > 0 && reading.graph.cost.length === arcs.length + edges.length) {
    return directedRefusal(arcs[0].line);
  }
  const points = ids.map((id) => described.get(id)?.words ?? []).map(([, , x, y]) => ({ x: Number(x), y: Number(y) }));
  const arePlaced = points.every(({ x, y }) => Number.isFinite(x + y));
  const renamed = areDistinct ? [] : ['Labels repeat, so the vertices go by their numbers.'];
  return {
    ...reading,
    notices: [...reading.notices, ...renamed],
    positions: arePlaced ? scaledPositions(reading.graph, points) : null,
  };
}
