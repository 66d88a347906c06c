import type { Random } from '../../city/random';
import { oneOf } from '../oneOf';
import type { TestGraph, Writer } from './testGraph';

type Edge = (from: string, to: string, weight: string) => string;
type Neighbour = (name: string, weight: string) => string;

const spelt = (name: string): string => (/^\d+$/.test(name) ? name : `"${name}"`);

/** Each vertex with its neighbours, which are listed from both ends or only from the first. */
export function neighboursOf({ names, edges }: TestGraph, random: Random): [string, [string, string][]][] {
  const isBothWays = random() < 0.7;
  return names.map((name, vertex) => [
    name,
    edges
      .filter(({ from, to }) => from === vertex || (isBothWays && to === vertex))
      .map(({ from, to, weight }) => [names[from + to - vertex], weight]),
  ]);
}

const inProgram = (body: string, random: Random): string =>
  oneOf(random, '', '# week 4\n', '// 3 roads, 2 towns\n', 'import heapq\n\n', "Kruskal's algorithm\n") +
  body +
  oneOf(random, '', '\n', '\nprint(kruskal(edges))', '\nfor u, v, w in tree:\n    T.add_edge(u, v, weight=w)');

const listing =
  (top: string, write: Edge, between: string, bottom: string): Writer =>
  ({ names, edges }, random) => {
    const rows = edges.map(({ from, to, weight }) => write(spelt(names[from]), spelt(names[to]), weight));
    return inProgram(top + rows.join(between + oneOf(random, ' ', '\n', '\n    ')) + bottom, random);
  };

const mapping =
  (write: Neighbour, open: string, close: string): Writer =>
  (graph, random) => {
    const rows = neighboursOf(graph, random).map(
      ([name, others]) =>
        `${spelt(name)}: ${open}${others.map(([to, weight]) => write(spelt(to), weight)).join(', ')}${close}`,
    );
    return inProgram(`graph = {${rows.join(oneOf(random, ', ', ',\n  '))}}`, random);
  };

export const WRITERS: Record<string, Writer> = {
  'literal tuples': listing('edges = [', (u, v, w) => `(${u}, ${v}, ${w})`, ',', ']'),
  'literal tuples with the weight first': listing(
    '# (weight, u, v)\nedges = [',
    (u, v, w) => `(${w}, ${u}, ${v})`,
    ',',
    ']',
  ),
  'literal networkx tuples': listing('G.add_edges_from([', (u, v, w) => `(${u}, ${v}, {'weight': ${w}})`, ',', '])'),
  'literal calls': listing('int main() {\n', (u, v, w) => `g.addEdge(${u}, ${v}, ${w});`, '', '\n}'),
  'literal Java objects': listing('List<Edge> edges = List.of(', (u, v, w) => `new Edge(${u}, ${v}, ${w})`, ',', ');'),
  'literal Go records': listing('edges := []Edge{', (u, v, w) => `{From: ${u}, To: ${v}, Cost: ${w}}`, ',', '}'),
  'literal map of pairs': listing('weights = {', (u, v, w) => `(${u}, ${v}): ${w}`, ',', '}'),
  'literal push_back': listing('', (u, v, w) => `adj[${u}].push_back({${v}, ${w}});`, '', ''),
  'literal map of maps': mapping((name, weight) => `${name}: ${weight}`, '{', '}'),
  'literal map of lists': mapping((name, weight) => `(${name}, ${weight})`, '[', ']'),
};
