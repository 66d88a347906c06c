import sax, { type SAXOptions, type Tag } from 'sax';
import { NESTING } from '../../../city/limits';
import { shown } from '../../text/lines';
import { FormatError, type Network, connect, emptyNetwork, pointAt, vertexIn } from './network';

// The parser streams, so no tree of the whole file is held. It knows only XML's own five entities and character
// references. It reads no DTD, and fetches nothing.

interface Element {
  /** Without its namespace. */
  readonly name: string;
  readonly attributes: Partial<Record<string, string>>;
  readonly line: number;
  /** What its <data> children say, by the names of their keys. */
  readonly data: Map<string, string>;
  text: string;
}

const keyName = ({ attributes }: Element): string => attributes['attr.name'] ?? attributes.id ?? '';

function required({ name, attributes, line }: Element, attribute: string): string {
  const value = attributes[attribute];
  if (value === undefined) throw new FormatError(line, `this ${name} has no ${attribute}`);
  return value;
}

/** OSMnx names a coordinate system, whose y runs northwards. A degree of longitude shrinks away from the equator. */
function turnNorthUp({ vertices }: Network, system: string): void {
  const [first] = vertices.values();
  const shrink = /4326|longlat/.test(system) ? Math.cos(((first?.point?.y ?? 0) * Math.PI) / 180) : 1;
  for (const vertex of vertices.values()) vertex.point &&= { x: vertex.point.x * shrink, y: -vertex.point.y };
}

/** Gathers the graphs from the elements, as each opens and closes. */
class Gatherer {
  readonly networks: Network[] = [];
  /** The elements that are open, the outermost first. */
  readonly path: Element[] = [];
  private readonly keyNames = new Map<string | undefined, string>();
  private readonly defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };

  open(element: Element): void {
    const { name, attributes, line } = element;
    const depth = this.path.push(element);
    if (depth === 1 && name !== 'graphml') throw new FormatError(line, `this XML is <${shown(name, 40)}>, not GraphML`);
    if (depth > NESTING) throw new FormatError(line, `tags are nested past the limit of ${NESTING}`);
    if (this.dataOwner()) return;
    if (name === 'hyperedge') throw new FormatError(line, 'a hyperedge has no place in a spanning tree');
    if (name === 'key') this.keyNames.set(attributes.id, keyName(element));
    if (name === 'graph' && depth === 2) this.networks.push(emptyNetwork(attributes.id ?? '', line));
    if (name === 'node') vertexIn(this.networkOf(element), required(element, 'id'), line);
  }

  close(): void {
    const element = this.path.pop();
    const parent = this.path.at(-1);
    if (!element || !parent) return;
    const { name, attributes, text } = element;
    const owner = this.dataOwner();
    if (owner) this.readDrawing(element, owner);
    else if (name === 'data' && text.trim())
      parent.data.set(this.keyNames.get(attributes.key) ?? attributes.key ?? '', text);
    else if (name === 'default') this.readDefault(parent, text);
    else if (name === 'node') this.readNode(element);
    else if (name === 'edge') this.readEdge(element);
    else if (name === 'graph' && this.path.length === 1 && element.data.has('crs')) {
      turnNorthUp(this.networkOf(element), element.data.get('crs') ?? '');
    }
  }

  /** The element whose <data> is open, if any is. */
  private dataOwner(): Element | undefined {
    const place = this.path.findIndex(({ name }) => name === 'data');
    return place > 0 ? this.path[place - 1] : undefined;
  }

  private networkOf({ name, line }: Element): Network {
    const network = this.networks.at(-1);
    if (!network) throw new FormatError(line, `this ${name} is outside any <graph>`);
    return network;
  }

  /** yEd keeps a drawing inside <data>. Its first text is the label, and its geometry is a box. */
  private readDrawing({ name, attributes, text }: Element, { data }: Element): void {
    if (text.trim() && !data.has('label')) data.set('label', text.trim());
    if (name !== 'Geometry' || data.has('x')) return;
    data.set('x', String(Number(attributes.x) + Number(attributes.width ?? 0) / 2));
    data.set('y', String(Number(attributes.y) + Number(attributes.height ?? 0) / 2));
  }

  private readDefault(key: Element, value: string): void {
    const owner = key.attributes.for ?? 'all';
    for (const kind of ['node', 'edge'] as const) {
      if (owner === kind || owner === 'all') this.defaults[kind].set(keyName(key), value);
    }
  }

  private readNode(node: Element): void {
    const vertex = vertexIn(this.networkOf(node), required(node, 'id'), node.line);
    const data = new Map([...this.defaults.node, ...node.data].map(([name, value]) => [name.toLowerCase(), value]));
    vertex.label = data.get('label') ?? data.get('name');
    vertex.point = pointAt(data.get('x'), data.get('y'));
  }

  private readEdge(edge: Element): void {
    const { attributes, line, data } = edge;
    const network = this.networkOf(edge);
    // Files written by hand often give the weight in the tag itself.
    const inTag = attributes.weight === undefined ? [] : [['weight', attributes.weight] as const];
    const ends = { from: required(edge, 'source'), to: required(edge, 'target'), line };
    connect(network, ends, [...this.defaults.edge, ...inTag, ...data]);
    const graph = this.path[this.path.length - 1];
    if (attributes.directed === 'true' || attributes.directed === '1') network.directedAt ??= line;
    else if (!attributes.directed && graph.attributes.edgedefault === 'directed') network.directedAt ??= graph.line;
  }
}

export function parseGraphml(whole: string): Network[] {
  const start = whole.search(/<\?xml\s|<!DOCTYPE|<!--|<(?:\w+:)?graphml/);
  const closing = /<\/(?:\w+:)?graphml\s*>(?![^]*<\/(?:\w+:)?graphml)/.exec(whole);
  const linesAbove = whole.slice(0, start).split('\n').length - 1;
  const parser = sax.parser(true, { strictEntities: true } as SAXOptions);
  const currentLine = (): number => linesAbove + parser.line + 1;
  const gatherer = new Gatherer();
  let line = 0;

  function addText(text: string): void {
    const element = gatherer.path.at(-1);
    // The spaces between a graph's elements would add up to much of the file.
    if (element && element.name !== 'graph') element.text += text;
  }

  parser.onopentagstart = () => {
    // The parser has read one character past the tag's name, which may be a line break.
    line = currentLine() - Number(parser.column === 0);
  };
  parser.onopentag = (tag) => {
    const { name, attributes } = tag as Tag;
    gatherer.open({ name: name.slice(name.indexOf(':') + 1), attributes, line, data: new Map(), text: '' });
  };
  parser.onclosetag = () => gatherer.close();
  parser.ontext = addText;
  parser.oncdata = addText;
  parser.onerror = ({ message }) => {
    const fault = shown(
      message.split('\n')[0].replace(/^./, (first) => first.toLowerCase()),
      80,
    );
    const cause = fault.includes('entity')
      ? 'entities are never expanded; write the text itself, and & as &amp;'
      : `the XML is damaged: ${fault}`;
    throw new FormatError(currentLine(), cause);
  };
  parser.write(whole.slice(start, closing ? closing.index + closing[0].length : undefined)).close();
  return gatherer.networks;
}
