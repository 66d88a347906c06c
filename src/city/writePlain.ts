import type { PlainGraph } from './city';
import { weightOf } from './plain';
import { type Positions, pointOf } from './positions';
import { unpacked } from './strings';

// Each writer's output reads back as the same graph, with its vertices and its edges in the same order.

const doubled = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** Words that the list reader would take for a link, a unit or a label. */
const RESERVED = /^(?:to|and|weight|cost|length|distance|from)$/i;

export const nameInList = (name: string): string =>
  /^[\p{L}\d_]+$/u.test(name) && !RESERVED.test(name) ? name : doubled(name);

/** A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe comes first. */
export function csvCell(text: string): string {
  const guarded = text.replace(/^(?='*[=+\-@])/, "'");
  return /^[\p{L}\d_]+(?:[ .–-][\p{L}\d_]+)*$/u.test(guarded) ? guarded : doubled(guarded);
}

const edgeRows = (graph: PlainGraph, row: (from: number, to: number, weight: string) => string): string[] =>
  Array.from(graph.from, (from, edge) => row(from, graph.to[edge], weightOf(graph, edge)));

/**
 * Whether the contest reader could take the list for a city. That reader skips words, so it could if the second number
 * equals the count of triples after the first three numbers, as M does.
 */
const mayBeM = (second: string | undefined, vertices: number, edges: number): boolean =>
  parseInt(second?.replace(/\D+/, '') ?? '') === vertices / 3 + edges - 1;

/** Repeats a vertex if the list could pass for a city. That changes the count of numbers, but not the graph. */
const unlikeCity = (vertices: string[], edges: number): string[] =>
  mayBeM(vertices[1], vertices.length, edges) ? [...vertices, vertices[0]] : vertices;

/** The vertices that need a line of their own, because no edge names them or the edges would put them out of order. */
function declared({ from, to }: PlainGraph, names: string[]): { above: string[]; below: string[] } {
  const isNamed = new Uint8Array(names.length);
  let named = 0;
  let isInOrder = true;
  from.forEach((_, edge) => {
    for (const vertex of [from[edge], to[edge]]) {
      if (isNamed[vertex]) continue;
      isNamed[vertex] = 1;
      isInOrder &&= vertex === named;
      named++;
    }
  });
  // The reader sorts numbers, unless some vertex has a line of its own.
  if (named === names.length && names.every((name) => /^\d+$/.test(name))) {
    isInOrder = names.every((name, i) => i === 0 || BigInt(names[i - 1]) < BigInt(name));
  }
  const mayStay = isInOrder && !mayBeM(names[to[0]], names.length - named, from.length);
  return mayStay ? { above: [], below: names.slice(named) } : { above: unlikeCity(names, from.length), below: [] };
}

function listRows(graph: PlainGraph, spell: (name: string) => string, separator: string): string[] {
  const names = unpacked(graph.names).map(spell);
  const { above, below } = declared(graph, names);
  const alone = (name: string): string => [name, '', ''].join(separator).trimEnd();
  const edges = edgeRows(graph, (from, to, weight) => [names[from], names[to], weight].join(separator));
  return [['from', 'to', 'weight'].join(separator), ...above.map(alone), ...edges, ...below.map(alone), ''];
}

export const writeEdgeList = (graph: PlainGraph): string => listRows(graph, nameInList, ' ').join('\n');

export const writeCsv = (graph: PlainGraph): string => listRows(graph, csvCell, ',').join('\r\n');

export function writeDot(graph: PlainGraph, positions: Positions | null = null): string {
  const names = unpacked(graph.names).map((name) => `"${name.replace(/["\\]/g, '\\$&')}"`);
  const vertices = names.map((name, vertex) => {
    const point = positions && pointOf(positions, vertex);
    // Graphviz's y runs upwards.
    return `  ${name}${point ? ` [pos="${point.x},${-point.y}"]` : ''};`;
  });
  // Graphviz draws the label, and networkx reads the weight. It would keep any quotes as part of the weight.
  const edges = edgeRows(
    graph,
    (from, to, weight) => `  ${names[from]} -- ${names[to]} [label="${weight}", weight=${weight}];`,
  );
  return ['graph {', ...vertices, ...edges, '}', ''].join('\n');
}

export function writeGraphml(graph: PlainGraph, positions: Positions | null = null): string {
  const names = unpacked(graph.names).map((name) => name.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`));
  const key = (name: string, owner: string): string =>
    `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="double"/>`;
  const data = (name: string, value: string | number): string => `<data key="${name}">${value}</data>`;
  const vertices = names.map((name, vertex) => {
    const point = positions && pointOf(positions, vertex);
    return `    <node id="${name}"${point ? `>${data('x', point.x)}${data('y', point.y)}</node>` : '/>'}`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    key('weight', 'edge'),
    ...(positions ? [key('x', 'node'), key('y', 'node')] : []),
    '  <graph edgedefault="undirected">',
    ...vertices,
    ...edgeRows(
      graph,
      (from, to, weight) => `    <edge source="${names[from]}" target="${names[to]}">${data('weight', weight)}</edge>`,
    ),
    '  </graph>',
    '</graphml>',
    '',
  ].join('\n');
}
