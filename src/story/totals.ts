import { type Graph, isPlain } from '../city/city';
import { mostPlaces, scaled, unscaled } from '../city/decimal';
import { weightOf } from '../city/plain';
import { type Strings, packed, stringAt } from '../city/strings';
import { num } from '../city/words';

/** Running totals: entry n is the cost of the first n pipes. A plain graph's are decimal strings, to stay exact. */
export type Totals = Float64Array | Strings;

export function totalsOf(graph: Graph, pipes: Int32Array): Totals {
  if (!isPlain(graph)) {
    const totals = new Float64Array(pipes.length + 1);
    for (let i = 0; i < pipes.length; i++) totals[i + 1] = totals[i] + graph.cost[pipes[i]];
    return totals;
  }
  const weights = Array.from(pipes, (pipe) => weightOf(graph, pipe));
  const places = mostPlaces(weights);
  const totals = ['0'];
  let sum = 0n;
  for (const weight of weights) {
    sum += scaled(weight, places);
    totals.push(unscaled(sum, places));
  }
  return packed(totals);
}

export const totalAt = (totals: Totals, pipes: number): string =>
  totals instanceof Float64Array ? num(totals[pipes]) : stringAt(totals, pipes);
