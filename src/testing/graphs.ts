import fc from 'fast-check';
import type { Graph, PlainGraph } from '../city/city';
import { plainGraphOf } from '../city/plain';

const NAMES = ['A', 'b', 'Elm Bay', 'Île Verte', '東京', 'Output', '<i>&"x', 'O’Hare', 'a*b*', '7'];
const WEIGHTS = ['-4', '-0.5', '0', '0.1', '0.2', '0.3', '0.30000000000000004', '2', '7.7', '1000'];

/** Small enough for exhaustive search, and full of ties, parallel edges, self-loops and separate components. */
export const smallGraph: fc.Arbitrary<PlainGraph> = fc.noBias(
  fc
    .tuple(
      fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 6 }),
      fc.subarray(WEIGHTS, { minLength: 1, maxLength: 5 }),
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { maxLength: 9, size: 'max' }),
    )
    .map(([names, weights, edges]) =>
      plainGraphOf({
        names,
        from: edges.map(([a]) => a % names.length),
        to: edges.map(([, b]) => b % names.length),
        weights: edges.map(([, , w]) => weights[w % weights.length]),
      }),
    ),
);

/** Every minimum spanning forest, as lists of edges, by trying every set. It shares no code with the solver. */
export function lightestForests({ buildings, from, to }: Graph, weights: readonly string[]): number[][] {
  const units = weights.map((weight) => BigInt(weight.split('.')[0] + (weight.split('.')[1] ?? '').padEnd(30, '0')));
  const grow = (edge: number, labels: number[], chosen: number[]): number[][] => {
    if (edge === from.length) return [chosen];
    const kept = labels[from[edge]];
    const lost = labels[to[edge]];
    const joined = labels.map((label) => (label === lost ? kept : label));
    return [...grow(edge + 1, labels, chosen), ...(kept === lost ? [] : grow(edge + 1, joined, [...chosen, edge]))];
  };
  const forests = grow(0, [...Array(buildings).keys()], []);
  const most = Math.max(...forests.map((forest) => forest.length));
  const spanning = forests.filter((forest) => forest.length === most);
  const total = (forest: number[]) => forest.reduce((sum, edge) => sum + units[edge], 0n);
  const least = spanning.map(total).reduce((a, b) => (a < b ? a : b));
  return spanning.filter((forest) => total(forest) === least);
}
