import { readCity } from '../read';
import { decide } from '../solver';

const BUILDINGS = 4000;
const ROUNDS = 8;

let hasBegun = false;

/**
 * Solves a throwaway city a few times while the worker is idle, so that the JIT has optimised the parser and Kruskal
 * before a large paste. Unoptimised, they take three times as long. Each round is its own timer, so requests can
 * interrupt.
 */
export function warmUp(): void {
  if (hasBegun) return;
  hasBegun = true;
  setTimeout(() => {
    const lines = [`${BUILDINGS} ${2 * BUILDINGS - 3} 1`];
    for (const reach of [1, 2]) {
      for (let b = 1; b + reach <= BUILDINGS; b++)
        lines.push(`${b} ${b + reach} ${1 + ((b * reach * 7_654_321) % 999_999_937)}`);
    }
    round(new TextEncoder().encode(`${lines.join('\r\n')}\n`), ROUNDS);
  });
}

function round(bytes: Uint8Array, left: number): void {
  const reading = readCity(bytes);
  if (reading.kind === 'city') decide(reading.city);
  if (left > 1) setTimeout(round, 0, bytes, left - 1);
}
