import { type Graph, type PlainGraph, indices, isPlain } from './city';
import { type Decimal, compareDecimals } from './decimal';
import { packed, stringAt } from './strings';

/** A plain graph as lists that are easy to build and change. An edge's ends are indices into `names`. */
export interface EdgeLists {
  readonly names: readonly string[];
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  readonly weights: readonly Decimal[];
}

/** The indices of `values`, sorted by value. A radix sort of their bits is several times faster than comparing. */
function orderOf(values: Float32Array): Int32Array {
  const keys = new Int32Array(values.buffer).map((bits) => bits ^ ((bits >> 31) | (1 << 31)));
  let order = indices(keys.length);
  let next: Int32Array = new Int32Array(keys.length);
  for (let shift = 0; shift < 32; shift += 11) {
    const starts = new Int32Array(2049);
    for (let i = 0; i < keys.length; i++) starts[((keys[i] >>> shift) & 2047) + 1]++;
    for (let digit = 1; digit < 2048; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < keys.length; i++) next[starts[(keys[order[i]] >>> shift) & 2047]++] = order[i];
    [order, next] = [next, order];
  }
  return order;
}

/**
 * Each weight's rank, and a pipe of each rank. Rounding never reverses an order, so the slow comparison `exactly` is
 * called only for weights whose doubles are equal.
 */
export function ranksOf(
  doubles: Float64Array,
  exactly: (a: number, b: number) => number,
): Record<'cost' | 'pipeOfRank', Int32Array> {
  const rounded = new Float32Array(doubles);
  const order = orderOf(rounded);
  const compare = (a: number, b: number): number => doubles[a] - doubles[b] || exactly(a, b);
  const cost = new Int32Array(order.length);
  const pipeOfRank = new Int32Array(order.length);
  let ranks = 0;
  for (let start = 0, end = 1; start < order.length; start = end++) {
    let isMixed = false;
    for (; end < order.length && rounded[order[end]] === rounded[order[start]]; end++) {
      isMixed ||= compare(order[end], order[start]) !== 0;
    }
    if (isMixed) order.subarray(start, end).sort(compare);
    for (let i = start; i < end; i++) {
      if (i === start || (isMixed && compare(order[i], order[i - 1]) !== 0)) pipeOfRank[ranks++] = order[i];
      cost[order[i]] = ranks - 1;
    }
  }
  return { cost, pipeOfRank: pipeOfRank.subarray(0, ranks) };
}

export function plainGraphOf({ names, from, to, weights }: EdgeLists): PlainGraph {
  const { cost, pipeOfRank } = ranksOf(new Float64Array(weights.map(Number)), (a, b) =>
    weights[a] === weights[b] ? 0 : compareDecimals(weights[a], weights[b]),
  );
  return {
    buildings: names.length,
    from: new Int32Array(from),
    to: new Int32Array(to),
    cost,
    names: packed(names),
    weights: packed(Array.from(pipeOfRank, (pipe) => weights[pipe])),
  };
}

/** A pipe's exact cost, in either kind of graph. */
export const weightOf = (graph: Graph, pipe: number): Decimal =>
  isPlain(graph) ? stringAt(graph.weights, graph.cost[pipe]) : String(graph.cost[pipe]);

/** A to Z, then AA, AB and so on, as a spreadsheet names its columns. */
export const letterName = (index: number): string =>
  index < 0 ? '' : letterName(Math.floor(index / 26) - 1) + String.fromCharCode(65 + (index % 26));
