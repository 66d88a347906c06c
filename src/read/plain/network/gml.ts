import { quoted } from '../../text/lines';
import { withoutEntities } from './entities';
import { FormatError, type Network, connect, emptyNetwork, pointAt, vertexIn } from './network';
import { Scanner } from './scanner';

// GML is keys with values, and a value in square brackets is more of the same.

export const GML_MARK =
  /(?:^|"[ \t])[ \t]*graph\s*\[(?=\s*(?:#.*\n\s*)*\w+(?:\s+[-"\w]|\s*\[))[^]*?\b(?:node|edge)\s*\[/im;

const KEY = /[\p{L}_][\p{L}\d_.-]*/uy;
const VALUE = /"([^"]*)"|[^\s"[\]]+/y;

type Fields = Map<string, string>;

const takeKey = (scanner: Scanner): string => scanner.take(KEY)?.[0] ?? scanner.fail('a key or "]"');

/** Adds a key's value to `fields`. The keys inside a list are joined to its own, as in "graphics.x". */
function takeValue(scanner: Scanner, key: string, fields: Fields, depth: number): Fields {
  scanner.checkDepth(depth);
  if (scanner.take(/\[/y)) {
    const prefix = key && `${key}.`;
    while (!scanner.take(/]/y)) takeValue(scanner, prefix + takeKey(scanner), fields, depth + 1);
    return fields;
  }
  const [bare, inQuotes] = scanner.take(VALUE) ?? scanner.fail('a value');
  return fields.set(key, inQuotes === undefined ? bare : withoutEntities(inQuotes));
}

function parseGraph(scanner: Scanner): Network {
  const network = emptyNetwork('', scanner.line());
  const own: Fields = new Map();
  const declared = new Set<string>();
  scanner.take(/graph\s*\[/iy);
  while (!scanner.take(/]/y)) {
    const line = scanner.line();
    const key = takeKey(scanner).toLowerCase();
    const fields =
      key === 'node' || key === 'edge' ? takeValue(scanner, '', new Map(), 1) : takeValue(scanner, key, own, 1);
    const pull = (name: string): string => {
      const value = fields.get(name);
      if (value === undefined) throw new FormatError(line, `this ${key} has no ${name}`);
      fields.delete(name);
      return value;
    };
    if (fields.get('directed') === '1') network.directedAt ??= line;
    if (key === 'node') {
      const id = pull('id');
      if (declared.has(id)) throw new FormatError(line, `an earlier node has the id ${quoted(id)} too`);
      declared.add(id);
      const vertex = vertexIn(network, id, line);
      vertex.label = fields.get('label') ?? fields.get('name') ?? fields.get('LabelGraphics.text');
      vertex.point = pointAt(fields.get('graphics.x') ?? fields.get('x'), fields.get('graphics.y') ?? fields.get('y'));
    } else if (key === 'edge') {
      const edge = { from: pull('source'), to: pull('target'), line };
      const drawnLabel = fields.get('LabelGraphics.text');
      if (drawnLabel && !fields.has('label')) fields.set('label', drawnLabel);
      connect(
        network,
        edge,
        [...fields].filter(([name]) => !name.includes('.') && name !== 'directed'),
      );
    }
  }
  for (const [id, { line }] of network.vertices) {
    if (!declared.has(id)) throw new FormatError(line, `no node has the id ${quoted(id)}`);
  }
  return { ...network, title: own.get('name') ?? own.get('label') ?? '' };
}

/** Parses each graph of a text. Prose and keys such as Creator may surround the graphs, but no node or edge may. */
export function parseGml(text: string): Network[] {
  const scanner = new Scanner(text, 'GML', /\s+|#.*/y);
  const networks: Network[] = [];
  while (scanner.peek(/[^]/y)) {
    if (scanner.peek(/graph\s*\[/iy)) networks.push(scanner.takeGraph(() => parseGraph(scanner)));
    else if (scanner.peek(/(?:node|edge)\s*\[/iy)) scanner.refuse('this is outside the brackets of the graph');
    else scanner.take(/"[^"\n]*"|\S+/y);
  }
  return networks;
}

export const undirectedGml = (text: string): string =>
  text.replace(/"[^"]*"|(\bdirected\s+)1\b/g, (all, key?: string) => (key ? `${key}0` : all));
