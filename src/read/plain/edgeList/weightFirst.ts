import { pipeCount } from '../../../city/city';
import type { PlainReading } from '../../reading';
import { type Listing, isDigits } from '../listing/listing';

/** Whether edges without loops join all the vertices that they name. */
function joinAll(from: readonly string[], to: readonly string[]): boolean {
  const neighbours = new Map<string, string[]>([...from, ...to].map((name) => [name, []]));
  from.forEach((name, edge) => {
    neighbours.get(name)?.push(to[edge]);
    neighbours.get(to[edge])?.push(name);
  });
  const reached = new Set([from[0]]);
  for (const name of reached) for (const next of neighbours.get(name) ?? []) reached.add(next);
  return reached.size === neighbours.size && from.every((name, edge) => name !== to[edge]);
}

/** Asks about rows of three bare numbers that are too few to join their vertices, but join them with the weight first. */
export function withWeightFirstDoubt(reading: PlainReading, listing: Listing): PlainReading {
  const { from, to, weights, heading } = listing;
  const isSuspect = reading.graph.buildings > pipeCount(reading.graph) + 1 || from.some((name) => name.includes('.'));
  if (heading || !isSuspect || from.length < 3 || !weights.every(isDigits) || !to.every(isDigits)) return reading;
  if (from.some((name) => Number.isNaN(Number(name))) || !joinAll(to, weights)) return reading;
  const doubt = { reason: 'The weight may come first in each line: only then is the graph connected.', likely: '1' };
  return { ...reading, settings: reading.settings.map((each) => (each.key === 'weight' ? { ...each, doubt } : each)) };
}
