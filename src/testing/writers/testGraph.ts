import { type Random, below } from '../../city/random';

export interface TestEdge {
  readonly from: number;
  readonly to: number;
  /** Positive, with at most two decimals, as `String` writes it. */
  readonly weight: string;
}

/** A connected graph with no loop and no repeated pair, whose vertices are numbers from 0 or 1, letters, or words. */
export interface TestGraph {
  readonly names: readonly string[];
  readonly edges: readonly TestEdge[];
}

/** Writes a graph in one spelling of one form. */
export type Writer = (graph: TestGraph, random: Random) => string;

const TOWNS = 'Ashford Bourne Corby Diss Ely Frome Goole Hythe Ilkley Jarrow Kendal Łódź'.split(' ');
const NAMINGS: readonly ((vertex: number) => string)[] = [
  (vertex) => String(vertex),
  (vertex) => String(vertex + 1),
  (vertex) => 'ABCDEFGHIJKL'[vertex],
  (vertex) => 'stuvwxyzabcd'[vertex],
  (vertex) => TOWNS[vertex],
];

export function randomTestGraph(random: Random): TestGraph {
  const size = 3 + below(random, TOWNS.length - 2);
  const naming = NAMINGS[below(random, NAMINGS.length)];
  const [most, scale] = [
    [9, 1],
    [99, 1],
    [999, 10],
    [9999, 100],
  ][below(random, 4)];
  const density = random();
  const edges: TestEdge[] = [];
  for (let to = 1; to < size; to++) {
    const parent = below(random, to);
    for (let from = 0; from < to; from++) {
      if (from === parent || random() < density)
        edges.push({ from, to, weight: String((1 + below(random, most)) / scale) });
    }
  }
  return { names: Array.from({ length: size }, (_, vertex) => naming(vertex)), edges };
}
