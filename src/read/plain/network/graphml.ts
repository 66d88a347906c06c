import { XmlElement, XmlError, parseXml } from '@rgrove/parse-xml';
import { NESTING } from '../../../city/limits';
import { refuse } from '../../contest/refusals';
import type { PlainReading, Refusal } from '../../reading';
import { shown } from '../../text/lines';
import { weightAmong } from '../edgeList/heading';
import { FormatError, type Network, readNetwork, vertexIn } from './network';

// The parser knows only XML's own five entities and character references. It reads no DTD, and fetches nothing.

const TOO_DEEP = `tags are nested past the limit of ${NESTING}`;

const childrenOf = ({ children }: XmlElement, name?: string): XmlElement[] =>
  children.filter((child) => child instanceof XmlElement).filter((child) => !name || child.name === name);

/** Counts lines up to each offset that it is given, in order. */
function lineCounter(text: string, firstLine: number): (offset: number) => number {
  let [line, counted] = [firstLine, 0];
  return (offset) => {
    for (; counted < offset; counted++) if (text[counted] === '\n') line++;
    return line;
  };
}

function weightIn(data: ReadonlyMap<string, string>): string | undefined {
  const [names, values] = [[...data.keys()], [...data.values()]];
  return values[weightAmong(names)] ?? data.get('label') ?? (values.length === 1 ? values[0] : undefined);
}

function networkOf(root: XmlElement, lineAt: (offset: number) => number): Network {
  const network: Network = { vertices: new Map(), edges: [], directedAt: null };
  const keys = childrenOf(root, 'key');
  const keyName = ({ attributes }: XmlElement): string =>
    (attributes['attr.name'] ?? attributes.id ?? '').toLowerCase();
  const keyNames = new Map(keys.map((key) => [key.attributes.id, keyName(key)]));
  const edgeDefaults = keys
    .filter(({ attributes }) => attributes.for !== 'node')
    .flatMap((key) => childrenOf(key, 'default').map(({ text }) => [keyName(key), text] as const));

  /** yEd keeps a label inside a drawing, whose only text it is. */
  const dataOf = (element: XmlElement): [string, string][] =>
    childrenOf(element, 'data')
      .filter(({ text }) => text.trim())
      .map((data) => {
        const { key = '' } = data.attributes;
        return childrenOf(data).length > 0 ? ['label', data.text.trim()] : [keyNames.get(key) ?? key, data.text];
      });

  function visit(element: XmlElement, depth: number, directedAt: number | null): void {
    const { name, attributes } = element;
    const line = lineAt(element.start);
    const fail = (cause: string): never => {
      throw new FormatError(line, cause);
    };
    if (depth === 1 && name !== 'graphml') fail(`this XML is <${shown(name, 40)}>, not GraphML`);
    if (depth > NESTING) fail(TOO_DEEP);
    if (name === 'hyperedge') fail('a hyperedge has no place in a spanning tree');
    if (name === 'graph') {
      if (depth === 2 && childrenOf(root, 'graph')[0] !== element) fail('a second graph starts; give one at a time');
      directedAt = attributes.edgedefault === 'directed' ? line : null;
    } else if (name === 'node') {
      const [vertex, data] = [
        vertexIn(network, attributes.id ?? fail('this node has no id'), line),
        new Map(dataOf(element)),
      ];
      const [x, y] = ['x', 'y'].map((axis) => parseFloat(data.get(axis) ?? ''));
      vertex.label = data.get('label') ?? data.get('name');
      if (Number.isFinite(x + y)) vertex.point = { x, y };
    } else if (name === 'edge') {
      const [from, to] = ['source', 'target'].map((end) => attributes[end] ?? fail(`this edge has no ${end}`));
      for (const id of [from, to]) vertexIn(network, id, line);
      network.edges.push({ from, to, weight: weightIn(new Map([...edgeDefaults, ...dataOf(element)])), line });
      if (attributes.directed !== 'false') network.directedAt ??= attributes.directed === 'true' ? line : directedAt;
    }
    for (const child of childrenOf(element)) visit(child, depth + 1, directedAt);
  }
  visit(root, 1, null);
  return network;
}

export function readGraphml(whole: string): PlainReading | Refusal {
  const [start, end] = [whole.search(/<\?xml\s|<!DOCTYPE|<graphml/), whole.lastIndexOf('</graphml>')];
  const text = whole.slice(start, end < start ? undefined : end + '</graphml>'.length);
  const firstLine = whole.slice(0, start).split('\n').length;
  try {
    const [root] = parseXml(text, { includeOffsets: true }).children.filter((child) => child instanceof XmlElement);
    return readNetwork(networkOf(root, lineCounter(text, firstLine)), 'GraphML');
  } catch (error) {
    if (error instanceof FormatError) return error.refusal;
    // The parser is recursive, and each browser has its own name for a stack that overflows.
    if (!(error instanceof XmlError)) return refuse(null, TOO_DEEP);
    const fault = shown(error.message.replace(/ \(line [^]*/, ''), 80);
    const cause = fault.startsWith('Named entity')
      ? 'entities are never expanded; write the text itself'
      : `the XML is damaged: ${fault}`;
    return refuse(firstLine + error.line - 1, cause);
  }
}
