import { LIMIT, NESTING } from '../../../city/limits';
import { type Splice, spliced } from '../../contest/splices';
import type { PlainReading, Refusal } from '../../reading';
import { quoted } from '../../text/lines';
import { numberIn } from '../edgeList/splitting';
import { isNumeral } from '../listing/listing';
import { PAST_GRAPH_LIMIT } from '../listing/vertices';
import { type Token, tokensOf } from './dotTokens';
import { FormatError, type Network, readNetwork, vertexIn } from './network';

// The grammar of graphviz.org/doc/info/lang.html. @ts-graphviz/ast refuses some of it, misreads an edge to a
// subgraph, and needs most of a gigabyte at full size.

export const DOT_MARK = /^[ \t]*(?:strict\s+)?(?:di)?graph(?:\s+[^\s"{=]+|\s*"[^"\n]*")?\s*\{/im;

type Attributes = ReadonlyMap<string, string>;

function weightIn(attributes: Attributes): string | undefined {
  const label = numberIn(attributes.get('label')?.trim() ?? '');
  return isNumeral(label) ? label : (attributes.get('weight') ?? label);
}

/** Also gives the edits that would make the graph undirected. */
function parse(text: string): { network: Network; undirecting: Splice[] } {
  const network: Network = { vertices: new Map(), edges: [], directedAt: null };
  const undirecting: Splice[] = [];
  const edgeOfPair = new Map<string, Network['edges'][number]>();
  const next = tokensOf(text, Math.max(0, text.search(DOT_MARK)));
  let token = next();

  function take(...kinds: string[]): Token | null {
    const taken = token;
    if (!kinds.includes(taken.kind)) return null;
    if (taken.kind === '->' || taken.kind === 'digraph') {
      network.directedAt ??= taken.line;
      const end = taken.start + taken.text.length;
      undirecting.push({ start: taken.start, end, text: taken.kind === '->' ? '--' : 'graph' });
    }
    token = next();
    return taken;
  }

  function fail(wanted: string): never {
    const found = token.kind ? `found ${quoted(token.text)}` : 'the text ends';
    throw new FormatError(token.line, `DOT needs ${wanted} here, but ${found}`);
  }

  function id(wanted: string): string {
    let { text } = take('id') ?? fail(wanted);
    while (take('+')) text += (take('id') ?? fail(wanted)).text;
    return text;
  }

  function attributes(defaults?: Attributes): Attributes {
    const all = new Map(defaults);
    while (take('[')) {
      for (; !take(']'); take(',', ';')) all.set(id('an attribute or "]"'), take('=') ? id('a value') : '');
    }
    return all;
  }

  function addEdge(from: string, to: string, weight: string | undefined, line: number): void {
    if (network.edges.length === LIMIT.pipes) throw new FormatError(line, `the graph is ${PAST_GRAPH_LIMIT}`);
    const pair = isStrict ? JSON.stringify(network.directedAt ? [from, to] : [from, to].sort()) : '';
    const edge = edgeOfPair.get(pair) ?? { from, to, weight, line };
    if (edgeOfPair.has(pair)) edge.weight = weight || edge.weight;
    else network.edges.push(edge);
    if (isStrict) edgeOfPair.set(pair, edge);
  }

  /** The vertices of `a`, of `a, b` or of a subgraph; none for `name = value`. */
  function ends(defaults: Attributes, depth: number): string[] {
    if (take('subgraph')) take('id');
    if (token.kind === '{') return block(defaults, depth + 1);
    const ids: string[] = [];
    do {
      const [{ line }, name] = [token, id('a name or "}"')];
      if (take('=')) return (id('a value'), []);
      while (take(':')) id('a port');
      vertexIn(network, name, line);
      ids.push(name);
    } while (take(','));
    return ids;
  }

  function statement(defaults: Attributes, depth: number): string[] {
    const { line, kind } = token;
    const chain = [ends(defaults, depth)];
    while (take('--', '->')) chain.push(ends(defaults, depth));
    const given = attributes(chain.length > 1 ? defaults : undefined);
    chain.slice(1).forEach((heads, i) => {
      for (const from of chain[i]) for (const to of heads) addEdge(from, to, weightIn(given), line);
    });
    for (const name of chain.length === 1 && kind === 'id' ? chain[0] : []) {
      const vertex = vertexIn(network, name, line);
      const [x, y] = given.get('pos')?.split(',').map(parseFloat) ?? [];
      vertex.label = given.get('label') ?? vertex.label;
      if (Number.isFinite(x + y)) vertex.point = { x, y: -y };
    }
    return chain.flat();
  }

  function block(inherited: Attributes, depth: number): string[] {
    if (depth > NESTING) throw new FormatError(token.line, `subgraphs are nested past the limit of ${NESTING}`);
    if (!take('{')) fail('"{"');
    const members = new Set<string>();
    for (let defaults = inherited; token.kind !== '}'; take(';')) {
      if (take('edge')) defaults = attributes(defaults);
      else if (take('node', 'graph')) attributes();
      else for (const name of statement(defaults, depth)) members.add(name);
    }
    // What follows the last brace need not be DOT.
    if (depth > 0) take('}');
    return [...members];
  }

  const isStrict = take('strict') !== null;
  take('graph', 'digraph');
  take('id');
  block(new Map(), 0);
  const rest = text.slice(token.start + 1);
  const second = rest.search(DOT_MARK);
  if (second >= 0) {
    throw new FormatError(
      token.line + rest.slice(0, second).split('\n').length - 1,
      'a second graph starts; give one at a time',
    );
  }
  return { network, undirecting };
}

function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormatError) return error.refusal;
    throw error;
  }
}

export const readDot = (text: string): PlainReading | Refusal =>
  orRefusal(() => readNetwork(parse(text).network, 'DOT'));

export function undirectedDot(text: string): string {
  const result = orRefusal(() => spliced(text, parse(text).undirecting));
  return typeof result === 'string' ? result : text;
}
