import type { Splice } from '../../text/splice';
import { OWN_NAME, SKIPPED, keyword, takeWord } from './dotWords';
import { withoutEntities } from './entities';
import {
  type Attributes,
  type Edge,
  type Network,
  connect,
  emptyNetwork,
  pointAt,
  setAttributes,
  vertexIn,
} from './network';
import { Scanner } from './scanner';

// The grammar of graphviz.org/doc/info/lang.html. @ts-graphviz/ast refuses some of it, misreads an edge to a
// subgraph, and needs most of a gigabyte at full size.

const COMMENT = String.raw`(?://|#).*$|/\*(?:[^*]|\*(?!/))*\*/`;
const GAP = String.raw`(?:\s|${COMMENT})`;
const TITLE = String.raw`(?:${GAP}+[^\s"{=/#]+|${GAP}*"[^"\n]*")`;
const HEADER = String.raw`(?:strict${GAP}+)?(?:di)?graph${TITLE}?${GAP}*\{`;

export const DOT_MARK = new RegExp(String.raw`(?:^|\*/)[ \t]*${HEADER}`, 'im');

const AT_HEADER = new RegExp(HEADER, 'imy');
const LOOSE_EDGE = /(?:\w+|"[^"\n]*") *-[->] *(?:\w+|"[^"\n]*") *[[;]/y;
const STRICT = keyword('strict');
const GRAPH = keyword('graph|digraph');
const SUBGRAPH = keyword('subgraph');
const DEFAULTS = keyword('graph|node|edge');

/** A graph or a subgraph. A subgraph that is opened again still has its members and its defaults. */
interface Scope {
  readonly parent: Scope | null;
  readonly node: Map<string, string>;
  readonly edge: Map<string, string>;
  readonly members: Set<string>;
  readonly subgraphs: Map<string, Scope>;
}

function scopeIn(parent: Scope | null): Scope {
  return { parent, node: new Map(), edge: new Map(), members: new Set(), subgraphs: new Map() };
}

/** The default attributes in a scope. Those of inner scopes come last, so that they override the outer ones. */
const defaultsOf = (scope: Scope | null, kind: 'node' | 'edge'): [string, string][] =>
  scope ? [...defaultsOf(scope.parent, kind), ...scope[kind]] : [];

function parseGraph(scanner: Scanner, undirect: (edit: Splice) => void): Network {
  const word = (wanted: string): string => takeWord(scanner) ?? scanner.fail(wanted);
  const headerLine = scanner.line();
  const isStrict = scanner.take(STRICT) !== null;
  const kind = scanner.take(GRAPH) ?? scanner.fail('"graph"');
  const network = emptyNetwork(takeWord(scanner) ?? '', headerLine);
  const edgeOfIdentity = new Map<string, number>();

  function direct({ index, 0: written }: RegExpExecArray, undirected: string, line: number): void {
    network.directedAt ??= line;
    undirect({ start: index, end: index + written.length, text: undirected });
  }

  function attributes(): Map<string, string> {
    const given = new Map<string, string>();
    while (scanner.take(/\[/y)) {
      for (; !scanner.take(/]/y); scanner.take(/[,;]/y)) {
        given.set(word('an attribute or "]"'), scanner.take(/=/y) ? word('a value') : '');
      }
    }
    return given;
  }

  function describe(id: string, line: number, given: Attributes): void {
    const vertex = vertexIn(network, id, line);
    for (const [name, value] of given) {
      if (name === 'label') vertex.label = withoutEntities(value).split(OWN_NAME).join(id);
      const point = name === 'pos' && pointAt(...value.split(',', 2));
      if (point) vertex.point = { x: point.x, y: -point.y };
    }
  }

  /** Adds an edge, or updates an earlier edge with the same ends if the graph is strict or both have the same key. */
  function stateEdge(edge: Edge, given: Map<string, string>, scope: Scope): void {
    const key = isStrict ? '' : given.get('key');
    const ends = network.directedAt !== null || edge.from < edge.to ? [edge.from, edge.to] : [edge.to, edge.from];
    const identity = key === undefined ? '' : JSON.stringify([ends, key]);
    const place = edgeOfIdentity.get(identity) ?? connect(network, edge, defaultsOf(scope, 'edge'));
    if (identity) edgeOfIdentity.set(identity, place);
    setAttributes(network, place, given);
  }

  function subgraph(parent: Scope, depth: number): Set<string> | null {
    if (!scanner.take(SUBGRAPH) && !scanner.peek(/\{/y)) return null;
    const title = takeWord(scanner);
    const scope = (title === null ? null : parent.subgraphs.get(title)) ?? scopeIn(parent);
    if (title !== null) parent.subgraphs.set(title, scope);
    block(scope, depth + 1);
    return scope.members;
  }

  /** The vertices of `a` or of `a, b`; none for `name = value`. */
  function vertices(scope: Scope): string[] {
    const ids: string[] = [];
    do {
      const line = scanner.line();
      const id = word('a name or "}"').replaceAll(OWN_NAME, '\\N');
      if (scanner.take(/=/y)) {
        word('a value');
        return [];
      }
      while (scanner.take(/:/y)) word('a port');
      if (!network.vertices.has(id)) describe(id, line, defaultsOf(scope, 'node'));
      for (let outer = scope; outer.parent; outer = outer.parent) outer.members.add(id);
      ids.push(id);
    } while (scanner.take(/,/y));
    return ids;
  }

  function statement(scope: Scope, depth: number): void {
    const line = scanner.line();
    const chain = [subgraph(scope, depth) ?? vertices(scope)];
    for (let link = scanner.take(/-[->]/y); link; link = scanner.take(/-[->]/y)) {
      if (link[0] === '->') direct(link, '--', line);
      chain.push(subgraph(scope, depth) ?? vertices(scope));
    }
    const given = attributes();
    if (chain.length === 1 && Array.isArray(chain[0])) for (const id of chain[0]) describe(id, line, given);
    for (let i = 1; i < chain.length; i++) {
      for (const from of chain[i - 1]) for (const to of chain[i]) stateEdge({ from, to, line }, given, scope);
    }
  }

  function block(scope: Scope, depth: number): void {
    scanner.checkDepth(depth);
    if (!scanner.take(/\{/y)) scanner.fail('"{"');
    for (; !scanner.take(/}/y); scanner.take(/;/y)) {
      const owner = scanner.take(DEFAULTS)?.[0].toLowerCase();
      if (!owner) {
        statement(scope, depth);
        continue;
      }
      for (const [name, value] of attributes()) if (owner === 'node' || owner === 'edge') scope[owner].set(name, value);
    }
  }

  if (kind[0].toLowerCase() === 'digraph') direct(kind, 'graph', headerLine);
  block(scopeIn(null), 0);
  return network;
}

/**
 * Parses each graph of a text, which may have prose around them but no loose edge. Calls `undirect` with each edit that
 * would remove a direction.
 */
export function parseDot(text: string, undirect: (edit: Splice) => void = () => undefined): Network[] {
  const scanner = new Scanner(text, 'DOT', SKIPPED);
  const networks: Network[] = [];
  while (scanner.peek(/[^]/y)) {
    if (scanner.peek(AT_HEADER)) networks.push(scanner.takeGraph(() => parseGraph(scanner, undirect)));
    else if (scanner.peek(LOOSE_EDGE)) scanner.refuse('this edge is outside the braces of the graph');
    else scanner.take(/;|[^\n]+/y);
  }
  return networks;
}
