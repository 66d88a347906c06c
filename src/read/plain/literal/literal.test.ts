import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { plain, read } from '../../../testing/plainText';
import { doubtsOf, withChoices } from '../../choices';

const caseOf = (file: string): string =>
  readFileSync(new URL(`../../../../e2e/fixtures/cases/readings/${file}`, import.meta.url), 'utf8');

async function unasked(text: string) {
  const reading = await plain(text);
  expect(doubtsOf(reading)).toEqual([]);
  return reading;
}

test.each([
  "edges: list[tuple[str, str, float]] = [('A', 'B', 4), / ('B', 'C', 2.5)]",
  '(A, B, 4) / (B, C, 2.5)',
  '1. (A, B, 4) / 2. (B, C, 2.5)',
  'V = {A, B, C} / E = {(A, B, 4), (B, C, 2.5)}',
  "[(4, 'A', 'B'), (2.5, 'B', 'C')]",
  "[('A', 4, 'B'), ('B', 2.5, 'C')]",
  "[(('A', 'B'), 4), (('B', 'C'), 2.5)]",
  "[['from', 'to', 'km'], ['A', 'B', '4'], ['B', 'C', '2.5']]",
  "[('A', 'B', 4, 'road'), ('B', 'C', 2.5, 'rail')]",
  "EdgeDataView([('A', 'B', {'weight': np.int64(4), 'lanes': 2}), ('B', 'C', {'weight': np.float64(2.5)})])",
  "{('A', 'B'): 4, ('B', 'C'): 2.5}",
  "{'A': {'B': {'weight': 4}}, 'B': {'A': {'weight': 4}, 'C': {'weight': 2.5}}}",
  "{'A': {'B': 4}, 'B': {'A': 4.0, 'C': 2.5}}",
  '{"graph": {"A": {"B": 4}, "B": {"C": 2.5}}}',
  '{"name": "x", "edges": [["\\u0041", "B", 4], ["B", "C", 2.5]]}',
  '{"e1": {"from": "A", "to": "B", "weight": 4}, "e2": {"from": "B", "to": "C", "weight": 2.5}}',
  '{"from": "A", "to": "B", "cost": 4} / {"from": "B", "to": "C", "cost": 2.5}',
  '[{"city1": "A", "city2": "B", "distanceKm": 4}, {"city1": "B", "city2": "C", "distanceKm": 2.5}]',
  '[{"id": "A", "neighbors": [{"id": "B", "cost": 4}]}, {"id": "B", "neighbors": [{"id": "C", "cost": 2.5}]}]',
  "graph = {'A': [(4, 'B')], 'B': [(4, 'A'), (2.5, 'C')]}",
  "const graph = { / A: [{ node: 'B', weight: 4 }], / B: [{ node: 'C', weight: 2.5 }], / };",
  "const g = new Map([['A', [['B', 4]]], ['B', [['C', 2.5]]]]);",
  "g.addEdge('A', 'B', 4).addEdge('B', 'C', 2.5);",
  "graph['A']['B'] = 4 / graph['B']['C'] = 2.5",
  "graph = {} / graph['A'] = {'B': 4} / graph['B'] = {'C': 2.5}",
  "graph = defaultdict(list) / graph['A'].append(('B', 4)) / graph['B'].append(('C', 2.5))",
  "edges = [('A', 'B', 4)] / edges += [('B', 'C', 2.5)]",
  "edges = [('A', 'B', 4)] / G = nx.Graph() / G.add_weighted_edges_from(edges) / G.add_edge('B', 'C', weight=2.5)",
  "for u, v, w in [('A', 'B', 4), ('B', 'C', 2.5)]: /   G.add_edge(u, v, weight=w)",
  "G.add_edge('A', 'B', weight=4) / G.add_edge('B', 'C', weight=2.5) / pos = {'A': (0, 0), 'B': (1, 2)} / plt.figure(1, 2, 3)",
  "def prim(g): /   heap = [(0, 'A', None)] /   heappush(heap, (0, u, v)) / g = {'A': {'B': 4}, 'B': {'C': 2.5}}",
  'map<string, vector<pair<string, double>>> g = {{"A", {{"B", 4}}}, {"B", {{"C", 2.5f}}}};',
  'var g = Map.of("A", Map.of("B", 4), "B", Map.of("C", 2.5));',
  'g.put("A", Arrays.asList(new Edge("B", 4))); / g.put("B", Arrays.asList(new Edge("C", 2.5)));',
  'g.setEdgeWeight(g.addEdge("A", "B"), 4); / g.setEdgeWeight(g.addEdge("B", "C"), 2.5);',
  'let edges = vec![("A".to_string(), String::from("B"), 4_f64), ("B", "C", 2.5)];',
  'g := map[string]map[string]float64{ / "A": {"B": 4}, / "B": {"C": 2.5}, / }',
  "join('A', 'B', 4) / join('B', 'C', 2.5)",
])('reads %j', async (text) => expect(await unasked(text)).toMatchObject({ edges: 'A–B 4, B–C 2.5', names: 'A,B,C' }));

test.each([
  'edges = [[0, 1, 4], [1, 2, 5], [0, 2, 7]]',
  'int[][] edges = new int[][]{{0, 1, 4}, {1, 2, 5}, {0, 2, 7}};',
  'int edges[3][3] = {{0, 1, 4}, {1, 2, 5}, {0, 2, 7}};',
  'vector<pair<int, pair<int, int>>> edges{{4, {0, 1}}, {5, {1, 2}}, {7, {0, 2}}};',
  'void addEdge(int u, int v, int w) { / adj[u].push_back({v, w}); / } / int main() / { / addEdge(adj, 0, 1, 4); / addEdge(adj, 1, 2, 5); / addEdge(adj, 0, 2, 7); / }',
  'class A { / void main() { / edges.add(new Edge(0, 1, 4)); / edges.add(new Edge(1, 2, 5)); / edges.add(new Edge(0, 2, 7)); / } / }',
  'adj[0].push_back({1, 4}); adj[1].push_back(make_pair(0, 4)); / adj[1].emplace_back(2, 5); / adj[0].push_back({2, 7});',
  'adj.get(0).add(new Pair<>(1, 4)); / adj.get(1).add(new int[]{2, 5}); / adj.get(0).add(new Pair<Integer, Integer>(2, 7));',
  'g->e[0].src = 0; g->e[0].dest = 1; g->e[0].weight = 4; / g->e[1].src = 1; g->e[1].dest = 2; g->e[1].weight = 5; / g->e[2].src = 0; g->e[2].dest = 2; g->e[2].weight = 7;',
  'let e: Vec<Edge> = vec![Edge::new(0, 1, 4), Edge { u: 1, v: 2, w: 5 }, Edge::new(0, 2, 7u32)];',
  'e = append(e, Edge{0, 1, 4}) / e = append(e, Edge{1, 2, 5}) / e = append(e, Edge{0, 2, 7})',
  'const int N = 100005; / Edge e[] = {{0, 1, 4}, {1, 2, 5}, {0, 2, 7}};',
])('reads %j', async (text) =>
  expect(await unasked(text)).toMatchObject({ edges: '0–1 4, 1–2 5, 0–2 7', names: '0,1,2' }),
);

test.each([
  [caseOf('lone-vertex.py'), 'a,b,z'],
  ["G.add_node('z') / G.add_edge('a', 'b', weight=4)", 'a,b,z'],
  ["G.add_nodes_from(['a', 'b', 'z']) / G.add_edge('a', 'b', weight=4)", 'a,b,z'],
  ["vertices = ['z', 'a', 'b'] / edges = [('a', 'b', 4)]", 'a,b,z'],
  ["{'u': {'v': 1, 'w': 2}, 'v': {}, 'w': {}, 'x': {}}", 'u,v,w,x'],
  ['g = Graph(4) / g.add_edge(0, 1, 4) / g.add_edge(1, 3, 4)', '0,1,2,3'],
  ['adj = [[(2, 4)], [], [(0, 4)]]', '0,1,2'],
  ['adj = [[], [(2, 4)], [(1, 4)]]', '1,2'],
])('%j has the vertices %s', async (text, names) => expect((await unasked(text)).names).toBe(names));

test.each<[string, number, string]>([
  [caseOf('nan-weight.py'), 1, '"nan" is not a weight'],
  ["[('A', 'B', 4), / ('B', 'C', None)]", 2, '"None" is not a weight'],
  ['g.addEdge(0, 1, 4); / g.addEdge(1, 2, 2 * 3);', 2, '"2 * 3" is not a weight'],
  ["{'A': {'B': 4, / 'C': math.inf}, 'B': {'A': 4}}", 2, '"math.inf" is not a weight'],
  ['[{u: 0, v: 1, w: 4}, / {u: 1, v: 2, w: NaN}]', 2, '"NaN" is not a weight'],
  ['[{u: 0, v: 1, cost: 4}, / {u: 1, v: 2, lanes: 2}]', 2, '1–2 has no "cost"'],
  ['G.add_edge(0, 1, weight=4) / G.add_edge(i, 2, weight=1)', 2, '"i" is not a name'],
  ['edges = [(0, 1, 4), / extra, / (1, 2, 5)]', 2, 'this is "extra"'],
  ['G.add_edge(0, 1, weight=4) / G.remove_edge(0, 1)', 2, 'changes the graph'],
  ["{'A': {'B': 4}, / 'B': {'A': 5}}", 2, 'A to B is 4, but B to A is 5'],
  ["g = {'A': ['B', 'C'], 'B': ['A'], 'C': ['A']}", 1, 'A–B has no weight'],
  ["edges = [('A', 'B'), ('B', 'C')]", 1, 'A–B has no weight'],
])('refuses %j', async (text, line, cause) =>
  expect(await read(text)).toMatchObject({ kind: 'refused', line, cause: expect.stringContaining(cause) }),
);

describe('asks', () => {
  test.each([
    [caseOf('weight-first.py'), '1', '1–2 40, 2–3 20, 3–4 30, 1–4 70'],
    ['e = [(7, 0, 1), (5, 1, 2), (9, 0, 2)]', '1', '0–1 7, 1–2 5, 0–2 9'],
    ['e = [(0, 70, 1), (1, 50, 2), (0, 90, 2)]', '2', '0–1 70, 1–2 50, 0–2 90'],
    ['g = {0: [(7, 1)], 1: [(7, 0), (5, 2)], 2: [(5, 1)]}', '1', '0–1 7, 1–2 5'],
    ['[{u: 0, v: 1, cost: 4, time: 9}, {u: 1, v: 2, cost: 5, time: 8}]', 'cost', '0–1 4, 1–2 5'],
    ['[{u: 0, v: 1, id: 1, toll: 4}]', 'toll', '0–1 4'],
  ])('for the weight of %j', async (text, likely, edges) => {
    expect(doubtsOf(await read(text))).toContainEqual(
      expect.objectContaining({ key: 'weight', doubt: expect.objectContaining({ likely }) }),
    );
    expect((await unasked(withChoices(text, { weight: likely }))).edges).toBe(edges);
    expect(await read(withChoices(text, { weight: 'x' }))).toMatchObject({ cause: expect.stringContaining(likely) });
  });

  test.each([
    [caseOf('two-graphs.py'), 'g2', 'A–B 1, B–C 9, A–C 8'],
    ['g = Graph(2) / g.add_edge(0, 1, 4) / g = Graph(2) / g.add_edge(0, 1, 5)', '2', '0–1 5'],
    ['Graph a(2), b(2); / a.addEdge(0, 1, 4); / b.addEdge(0, 1, 5);', 'b', '0–1 5'],
    ['{"small": [["A", "B", 4]], "large": [["A", "B", 5]]}', 'large', 'A–B 5'],
    ['Input: edges = [[0,1,4]] / Output: 4 / Input: edges = [[0,1,5]] / Output: 5', '2', '0–1 5'],
  ])('which graph of %j', async (text, graph, edges) => {
    const reading = await read(text);
    expect(reading).toMatchObject({ cause: expect.stringContaining('2 graphs') });
    expect(doubtsOf(reading)[0].options[1]).toEqual({
      value: graph,
      label: expect.stringMatching(/: \d vertices and \d edge/),
    });
    expect((await unasked(withChoices(text, { graph }))).edges).toBe(edges);
  });
});

test.each(['g = [[0, 1, 4], [1, 0, 5], [4, 5, 0]]', 'g = [[0, 2, 3], [0, 0, 4], [0, 0, 0]]'])(
  '%j is left to the table form',
  async (text) => expect((await unasked(text)).notices[0]).toContain('table'),
);
