import { pipeCount } from '../../../city/city';
import type { Point } from '../../../city/positions';
import { refuse } from '../../contest/refusals';
import type { PlainReading, Refusal } from '../../reading';
import { shown } from '../../text/lines';
import { fitted } from '../fitted';
import { readListing } from '../listing';
import { addEdge, emptyListing } from '../listing/listing';
import { LIST_REPAIR } from '../offers';
import { cleaned } from '../tidy';

export interface Vertex {
  readonly line: number;
  label?: string;
  point?: Point;
}

/** What a file of nodes and edges with attributes says, be it DOT or GraphML. */
export interface Network {
  /** By id, in the order of first mention. */
  readonly vertices: Map<string, Vertex>;
  readonly edges: { from: string; to: string; weight: string | undefined; line: number }[];
  /** The first line that gives edges a direction. */
  directedAt: number | null;
}

/** Carries a refusal out of a parser's recursion. */
export class FormatError extends Error {
  readonly refusal: Refusal;
  constructor(line: number, cause: string) {
    super(cause);
    this.refusal = refuse(line, cause);
  }
}

export function vertexIn({ vertices }: Network, id: string, line: number): Vertex {
  const vertex = vertices.get(id) ?? { line };
  vertices.set(id, vertex);
  return vertex;
}

const asName = (text: string): string => cleaned(text).replace(/\s*[\n\t]\s*|\p{Zs}/gu, ' ');

export function readNetwork({ vertices, edges, directedAt }: Network, form: string): PlainReading | Refusal {
  if (vertices.size === 0) return refuse(null, `this ${form} graph has no vertices`);
  // Labels are what a drawing of the file shows, but only ids are sure to tell the vertices apart.
  const labels = Array.from(vertices, ([id, { label }]) => asName(label?.trim() ? label : id));
  const areDistinct = new Set(labels.map((label) => label.normalize('NFC'))).size === labels.length;
  const names = new Map(Array.from(vertices.keys(), (id, i) => [id, areDistinct ? labels[i] : asName(id)]));
  const nameOf = (id: string): string => names.get(id) ?? id;

  const listing = { ...emptyListing(form, ' '), keepsPairs: directedAt === null };
  for (const [id, { line }] of vertices) listing.declared.push({ name: nameOf(id), line, edgesAbove: 0 });
  for (const { from, to, weight, line } of edges) {
    const [a, b] = [nameOf(from), nameOf(to)];
    if (!weight?.trim()) listing.fault ??= refuse(line, `${shown(a, 40)}–${shown(b, 40)} has no weight`);
    addEdge(listing, a, b, weight?.trim() ?? '', line);
  }
  const reading = readListing(listing);
  // A directed graph that lists every edge both ways has been folded, and is an undirected one.
  if (directedAt !== null && (reading.kind === 'refused' || pipeCount(reading.graph) === edges.length)) {
    const cause = 'the graph is directed, but a spanning tree needs an undirected graph';
    return refuse(directedAt, cause, LIST_REPAIR.undirected);
  }
  if (reading.kind === 'refused') return reading;
  const points = Array.from(vertices.values()).flatMap(({ point }) => point ?? []);
  const arePlaced = points.length === vertices.size && points.length === reading.graph.buildings;
  return { ...reading, positions: arePlaced ? fitted(reading.graph, points) : null };
}
