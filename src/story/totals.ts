import { type Graph, isPlain } from '../city/city';
import { mostPlaces, scaled, unscaled } from '../city/decimal';
import { weightOf } from '../city/plain';
import { type Strings, packed, stringAt } from '../city/strings';
import { num } from '../city/words';

/** The exact cost after each number of pipes, from 0. */
export type Totals = Float64Array | Strings;

export function totalsOf(graph: Graph, pipes: Int32Array): Totals {
  if (!isPlain(graph)) {
    const totals = new Float64Array(pipes.length + 1);
    for (let i = 0; i < pipes.length; i++) totals[i + 1] = totals[i] + graph.cost[pipes[i]];
    return totals;
  }
  const weights = Array.from(pipes, (pipe) => weightOf(graph, pipe));
  const places = mostPlaces(weights);
  let sum = 0n;
  return packed(['0', ...weights.map((weight) => unscaled((sum += scaled(weight, places)), places))]);
}

export const totalAt = (totals: Totals, pipes: number): string =>
  totals instanceof Float64Array ? num(totals[pipes]) : stringAt(totals, pipes);
