import { type Graph, type PlainGraph, indices, isPlain } from './city';
import { type Decimal, compareDecimals } from './decimal';
import { packed, stringAt } from './strings';

/** A plain graph as lists that are easy to build and change. An edge's ends are places in `names`. */
export interface EdgeLists {
  readonly names: readonly string[];
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  readonly weights: readonly Decimal[];
}

export function plainGraphOf({ names, from, to, weights }: EdgeLists): PlainGraph {
  // Rounding never reverses an order, so only weights that round to the same double need an exact comparison.
  const rounded = Float64Array.from(weights, Number);
  const order = indices(weights.length).sort(
    (a, b) => rounded[a] - rounded[b] || (weights[a] === weights[b] ? 0 : compareDecimals(weights[a], weights[b])),
  );
  const cost = new Int32Array(weights.length);
  const distinct: Decimal[] = [];
  for (const pipe of order) {
    if (weights[pipe] !== distinct.at(-1)) distinct.push(weights[pipe]);
    cost[pipe] = distinct.length - 1;
  }
  return {
    buildings: names.length,
    from: Int32Array.from(from),
    to: Int32Array.from(to),
    cost,
    names: packed(names),
    weights: packed(distinct),
  };
}

/** A pipe's exact cost, in either kind of graph. */
export const weightOf = (graph: Graph, pipe: number): Decimal =>
  isPlain(graph) ? stringAt(graph.weights, graph.cost[pipe]) : String(graph.cost[pipe]);

/** A to Z, then AA, AB and so on, as a spreadsheet names its columns. */
export const letterName = (index: number): string =>
  index < 0 ? '' : letterName(Math.floor(index / 26) - 1) + String.fromCharCode(65 + (index % 26));
