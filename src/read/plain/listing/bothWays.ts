import type { Decimal } from '../../../city/decimal';
import type { Vertices } from './vertices';

/**
 * If every edge is also listed backwards with the same weight, gives the first of each pair; otherwise null.
 * A self-loop is its own reverse.
 */
export function firstOfEachPair({ from, to }: Vertices, weights: readonly Decimal[]): number[] | null {
  // An edge and its reverse cancel in this sum, so it rules out nearly every other list without building any key.
  let imbalance = 0;
  for (let edge = 0; edge < from.length; edge++) imbalance += from[edge] - to[edge];
  if (imbalance !== 0) return null;

  const awaited = new Map<string, number>();
  const kept: number[] = [];
  let unpaired = 0;
  weights.forEach((weight, edge) => {
    const key = `${from[edge]} ${to[edge]} ${weight}`;
    const waiting = awaited.get(key) ?? 0;
    if (waiting > 0) {
      awaited.set(key, waiting - 1);
      unpaired--;
      return;
    }
    kept.push(edge);
    if (from[edge] === to[edge]) return;
    const reverse = `${to[edge]} ${from[edge]} ${weight}`;
    awaited.set(reverse, (awaited.get(reverse) ?? 0) + 1);
    unpaired++;
  });
  return unpaired === 0 && kept.length < weights.length ? kept : null;
}
