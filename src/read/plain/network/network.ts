import { LIMIT } from '../../../city/limits';
import type { Point } from '../../../city/positions';
import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import type { Span } from '../../text/lines';
import { PAST_GRAPH_LIMIT } from '../listing/vertices';

export interface Vertex {
  readonly line: number;
  label?: string;
  /** With y running downwards. */
  point?: Point;
}

export interface Edge {
  readonly from: string;
  readonly to: string;
  readonly line: number;
}

export type Attributes = Iterable<readonly [name: string, value: string]>;

/** One graph in a file of nodes and edges with attributes, whatever the file's language. */
export interface Network {
  /** The graph's own name, or "". */
  readonly title: string;
  readonly line: number;
  /** By id, in the order of first mention. */
  readonly vertices: Map<string, Vertex>;
  readonly edges: Edge[];
  /** By attribute, the value that each edge has. A map for every edge would take several times the memory. */
  readonly attributes: Map<string, (string | undefined)[]>;
  /** The first line that gives edges a direction. */
  directedAt: number | null;
  /** Where the graph is in the text, for a language whose graphs may stand within other text. */
  readonly span?: Span;
}

/** Carries a refusal out of a parser's recursion. */
export class FormatError extends Error {
  readonly refusal: Refusal;
  constructor(line: number, cause: string) {
    super(cause);
    this.refusal = refuse(line, cause);
  }
}

export function orRefusal<T>(parse: () => T): T | Refusal {
  try {
    return parse();
  } catch (error) {
    if (error instanceof FormatError) return error.refusal;
    throw error;
  }
}

export function emptyNetwork(title: string, line: number): Network {
  return { title, line, vertices: new Map(), edges: [], attributes: new Map(), directedAt: null };
}

/** The vertex with this id, which is added if it is new. */
export function vertexIn({ vertices }: Network, id: string, line: number): Vertex {
  const known = vertices.get(id);
  if (known) return known;
  if (vertices.size === LIMIT.buildings) throw new FormatError(line, `the graph is ${PAST_GRAPH_LIMIT}`);
  const vertex = { line };
  vertices.set(id, vertex);
  return vertex;
}

/** A blank value is no value. */
export function setAttributes({ attributes }: Network, edge: number, given: Attributes): void {
  for (const [name, value] of given) {
    const values = attributes.get(name) ?? [];
    values[edge] = value.trim() || undefined;
    attributes.set(name, values);
  }
}

/** Adds an edge, and any end of it that is new. Returns the edge's index in `edges`. */
export function connect(network: Network, edge: Edge, attributes: Attributes): number {
  if (network.edges.length === LIMIT.pipes) throw new FormatError(edge.line, `the graph is ${PAST_GRAPH_LIMIT}`);
  vertexIn(network, edge.from, edge.line);
  vertexIn(network, edge.to, edge.line);
  const place = network.edges.push(edge) - 1;
  setAttributes(network, place, attributes);
  return place;
}

export function pointAt(x = '', y = ''): Point | undefined {
  const point = { x: parseFloat(x), y: parseFloat(y) };
  return Number.isFinite(point.x + point.y) ? point : undefined;
}
