import { type PlainGraph, indices } from '../city/city';
import { plainGraphOf } from '../city/plain';
import { type Random, below, seededRandom } from '../city/random';
import { cross, distance } from '../layout/geometry';

type Edge = readonly [number, number];

const MOST_EDGES = 45;
const TOWNS = ['Northgate', 'Elm', 'Wolverhampton', 'Market', 'St_Mary', 'Riverside', 'Old_Town', 'Ash', 'University'];
const PLACES = ['', '_Park', '_Hospital', '_Junction', 'borough', '_Mill', '_International', '_Way'];

const pick = <T>(random: Random, items: readonly T[]): T => items[below(random, items.length)];

const joined = (vertices: number, parentOf: (vertex: number) => number): Edge[] =>
  Array.from(indices(vertices - 1), (before) => [parentOf(before + 1), before + 1]);

/** Adds edges from all pairs, least `key` first, up to two for each vertex. */
function filled(
  vertices: number,
  edges: Edge[],
  key: (edge: Edge) => number,
  allows: (edge: Edge, other: Edge) => boolean,
): Edge[] {
  const pairs = [...indices(vertices)].flatMap((b) => Array.from(indices(b), (a): Edge => [a, b]));
  for (const { edge } of pairs.map((edge) => ({ edge, key: key(edge) })).sort((p, q) => p.key - q.key))
    if (edges.length < Math.min(MOST_EDGES, 2 * vertices) && edges.every((other) => allows(edge, other)))
      edges.push(edge);
  return edges;
}

const tree = (vertices: number, random: Random): Edge[] => joined(vertices, (vertex) => below(random, vertex));

export const FAMILIES = ['chain', 'tree', 'star', 'sparse', 'planar', 'components'] as const;
type Family = (typeof FAMILIES)[number];

const EDGES: Record<Family, (vertices: number, random: Random) => Edge[]> = {
  chain: (vertices) => joined(vertices, (vertex) => vertex - 1),
  tree,
  star: (vertices) => joined(vertices, () => 0),
  sparse: (vertices, random) => filled(vertices, tree(vertices, random), random, (a, b) => `${a}` !== `${b}`),
  planar(vertices, random) {
    const at = Array.from(indices(vertices), () => ({ x: random(), y: random() }));
    const length = ([a, b]: Edge): number => distance(at[a], at[b]);
    return filled(vertices, [], length, ([a, b], [c, d]) => !cross(at[a], at[b], at[c], at[d]));
  },
  components: (vertices, random) => EDGES.sparse(vertices, random).filter(([a, b]) => a % 3 === b % 3),
};

/** Distinct names, of up to `longest` characters. */
export function placeNames(count: number, longest: number, random: Random): string[] {
  const names = new Set<string>();
  while (names.size < count) {
    const name = (pick(random, TOWNS) + pick(random, PLACES)).slice(0, longest);
    names.add(names.has(name) ? `${name.slice(0, longest - 2)}${names.size}` : name);
  }
  return [...names];
}

/** A graph of up to 30 vertices and 45 edges, with names of up to 20 characters. Half of them have all 30 vertices. */
export function namedGraph(family: Family, seed: number): PlainGraph {
  const random = seededRandom(seed);
  const vertices = Math.min(30, 5 + below(random, 50));
  const edges = EDGES[family](vertices, random);
  const heaviest = pick(random, [9, 99, 999]);
  const decimals = pick(random, [0, 0, 1]);
  return plainGraphOf({
    names: placeNames(vertices, pick(random, [2, 5, 8, 12, 20, 20]), random),
    from: edges.map(([a]) => a),
    to: edges.map(([, b]) => b),
    weights: edges.map(() => String(Number((1 + random() * (heaviest - 1)).toFixed(decimals)))),
  });
}
