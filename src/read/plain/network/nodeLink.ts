import { count } from '../../../city/words';
import { quoted } from '../../text/lines';
import { isDigits } from '../listing/listing';
import { type Json, type JsonObject, isObject } from './json';
import { FormatError, type Network, connect, emptyNetwork, pointAt, vertexIn } from './network';

// A list of nodes and a list of edges, as d3, networkx, vis.js, graphology and Cytoscape write them in JSON.

/** Where these tools keep an element's own fields. */
const WRAPPERS = ['data', 'attributes', 'metadata', 'properties', 'position'];

const asObject = (value: Json | undefined): JsonObject['fields'] => (isObject(value) ? value.fields : {});

/**
 * A value as an id. networkx names a grid's vertices by tuples, and a d3 simulation replaces an id by its whole node.
 */
function textOf(value: Json | undefined): string | undefined {
  if (Array.isArray(value)) return `(${value.map(textOf).join(', ')})`;
  return isObject(value) ? textOf(value.fields.id ?? value.fields.name ?? value.fields.index) : (value ?? undefined);
}

function fieldsOf(element: Json): JsonObject['fields'] {
  if (!isObject(element)) return { id: element };
  const inner = WRAPPERS.filter((wrapper) => isObject(element.fields[wrapper]));
  return inner.reduce((all, wrapper) => ({ ...asObject(element.fields[wrapper]), ...all }), element.fields);
}

function endsOf(edge: Json): (string | undefined)[] {
  const { source, target, from, to } = fieldsOf(edge);
  return [textOf(source ?? from), textOf(target ?? to)];
}

const isEdge = (element: Json): boolean => endsOf(element).every((end) => end !== undefined);

const isWrapped = (element: Json): boolean => isObject(asObject(element).data);

export interface Lists {
  readonly nodes: readonly Json[];
  readonly edges: readonly Json[];
  /** The object that holds the lists. */
  readonly graph: JsonObject;
}

/** The nodes may be keyed by their ids. */
function nodesIn(nodes: Json | undefined): Json[] | null {
  if (!isObject(nodes)) return Array.isArray(nodes) ? nodes : null;
  return Object.entries(nodes.fields).map(([id, node]) => ({ line: nodes.line, fields: { ...asObject(node), id } }));
}

/** Each node may have a list of its neighbours instead: within itself, or as networkx's `adjacency` has them. */
function adjacentEdges({ fields: { nodes, adjacency } }: JsonObject): Json[] | undefined {
  if (!Array.isArray(nodes)) return undefined;
  const edges = nodes.flatMap((node, place) => {
    const own = asObject(node);
    const listed = Array.isArray(adjacency)
      ? adjacency[place]
      : (own.edges ?? own.links ?? own.neighbors ?? own.neighbours);
    return (Array.isArray(listed) ? listed : []).map((neighbour) => {
      if (!isObject(neighbour)) return neighbour;
      const { id, to, target, ...attributes } = neighbour.fields;
      return { ...neighbour, fields: { ...attributes, source: textOf(node), target: target ?? to ?? id } };
    });
  });
  return edges.length > 0 ? edges : undefined;
}

/** Null if the JSON has some other shape. */
export function listsIn(json: Json | undefined, line: number): Lists | null {
  if (Array.isArray(json)) {
    // Cytoscape may keep nodes and edges in one list.
    if (!json.some(isWrapped) || !json.some(isEdge)) return null;
    const isMeantAsEdge = (element: Json): boolean => {
      const { group, source, target } = fieldsOf(element);
      return isEdge(element) || group === 'edges' || (group !== 'nodes' && (source ?? target) !== undefined);
    };
    return {
      nodes: json.filter((each) => !isMeantAsEdge(each)),
      edges: json.filter(isMeantAsEdge),
      graph: { line, fields: {} },
    };
  }
  if (!isObject(json)) return null;
  const { elements, graph, links } = json.fields;
  const edges = links ?? json.fields.edges ?? adjacentEdges(json);
  // Cytoscape may leave out the nodes. Any other list of edges alone is a program's literal.
  const nodes = nodesIn(json.fields.nodes) ?? (Array.isArray(edges) && edges.some(isWrapped) ? [] : null);
  if (nodes && Array.isArray(edges))
    return edges.length === 0 || edges.some(isEdge) ? { nodes, edges, graph: json } : null;
  const inElements = listsIn(elements, line);
  return inElements ? { ...inElements, graph: json } : listsIn(graph, line);
}

/** Makes a function from an edge's end to a node's id. In old d3 files, an end is an index into the list of nodes. */
function resolver(ids: readonly string[], { nodes, edges }: Lists): (end: string, line: number) => string {
  const known = new Set(ids);
  const everyEnd = (test: (end: string) => boolean): boolean =>
    edges.every((edge) => endsOf(edge).every((end) => end === undefined || test(end)));
  const haveIds = nodes.some((node) => fieldsOf(node).id !== undefined);
  const mayBePlace = (end: string): boolean => isDigits(end) && (!haveIds || Number(end) < ids.length);
  const arePlaces = ids.length > 0 && !everyEnd((end) => known.has(end)) && everyEnd(mayBePlace);
  return (end, line) => {
    if (!arePlaces) return end;
    if (Number(end) < ids.length) return ids[Number(end)];
    throw new FormatError(
      line,
      `this edge goes to node ${quoted(end)}, but the ${count(ids.length, 'node')} are counted from 0`,
    );
  };
}

function isDirected({ fields }: JsonObject): boolean {
  return /^true$/i.test(textOf(fields.directed) ?? '') || asObject(fields.options).type === 'directed';
}

/** The vertices come in the order that an edge list would give them, and those that no edge reaches come last. */
export function networkOf(lists: Lists): Network {
  const { nodes, edges, graph } = lists;
  const network = emptyNetwork(textOf(asObject(graph.fields.graph).name) ?? '', graph.line);
  const lineOf = (element: Json): number => (isObject(element) ? element.line : graph.line);
  const ids = nodes.map((node, place) => {
    const { id, key, name, label } = fieldsOf(node);
    return textOf(id ?? key ?? name ?? label) ?? String(place);
  });
  const idOf = resolver(ids, lists);
  for (const edge of edges) {
    const line = lineOf(edge);
    const [from, to] = endsOf(edge);
    if (from === undefined || to === undefined) {
      throw new FormatError(line, `this edge has no ${from === undefined ? 'source' : 'target'}`);
    }
    const attributes = Object.entries(fieldsOf(edge)).filter(
      (field): field is [string, string] =>
        typeof field[1] === 'string' && !/^(?:source|target|from|to)$/.test(field[0]),
    );
    connect(network, { from: idOf(from, line), to: idOf(to, line), line }, attributes);
  }
  const seen = new Set<string>();
  nodes.forEach((node, place) => {
    const id = ids[place];
    if (seen.has(id)) throw new FormatError(lineOf(node), `an earlier node is called ${quoted(id)} too`);
    seen.add(id);
    const { label, name, x, y, fx, fy, pos } = fieldsOf(node);
    const vertex = vertexIn(network, id, lineOf(node));
    vertex.label = textOf(name ?? label);
    vertex.point = pointAt(textOf(x ?? fx), textOf(y ?? fy));
    // networkx keeps a pair, with y running upwards.
    const plotted = Array.isArray(pos) && pointAt(textOf(pos[0]), textOf(pos[1]));
    if (plotted) vertex.point ??= { x: plotted.x, y: -plotted.y };
  });
  const vertices = [...network.vertices];
  if (vertices.every(([id]) => isDigits(id))) vertices.sort(([a], [b]) => Number(a) - Number(b));
  return { ...network, vertices: new Map(vertices), directedAt: isDirected(graph) ? graph.line : null };
}
