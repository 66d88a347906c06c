import type { City } from '../../city/city';
import { LIMIT, MAX_COST } from '../../city/limits';

const [TAB, LF, CR, SPACE, ZERO] = [9, 10, 13, 32, 48];
/** "1 2 3" and a line break. */
const SHORTEST_LINE = 6;

/**
 * Puts the three numbers of the line that starts at `at` into `row`, and returns where the next line starts; or -1 if
 * the line is anything else.
 */
function scanRow(bytes: Uint8Array, at: number, row: Int32Array): number {
  const end = bytes.length;
  for (let column = 0; column < 3; column++) {
    const start = at;
    let value = 0;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit < 0 || digit > 9) break;
      value = value * 10 + digit;
    }
    if (at === start || value > MAX_COST) return -1;
    row[column] = value;
    while (at < end && (bytes[at] === SPACE || bytes[at] === TAB)) at++;
  }
  if (at < end && bytes[at] === CR) at++;
  if (at === end) return end;
  return bytes[at] === LF ? at + 1 : -1;
}

/**
 * The fast path: a city written as a judge's file is, three numbers to a line and nothing else. Anything else gives
 * null and is left to the careful reader. The pipes are not yet checked.
 */
export function scanClean(bytes: Uint8Array): City | null {
  const row = new Int32Array(3);
  let at = scanRow(bytes, 0, row);
  const [buildings, pipes, strength] = row;
  if (at < 0 || buildings < 1 || buildings > LIMIT.buildings || pipes < buildings - 1) return null;
  if (pipes > LIMIT.pipes || pipes * SHORTEST_LINE > bytes.length) return null;

  const from = new Int32Array(pipes);
  const to = new Int32Array(pipes);
  const cost = new Int32Array(pipes);
  for (let pipe = 0; pipe < pipes; pipe++) {
    at = scanRow(bytes, at, row);
    if (at < 0) return null;
    from[pipe] = row[0] - 1;
    to[pipe] = row[1] - 1;
    cost[pipe] = row[2];
  }
  const isSpace = (byte: number): boolean => byte === LF || byte === CR || byte === SPACE || byte === TAB;
  return bytes.subarray(at).every(isSpace) ? { buildings, strength, oldPipes: buildings - 1, from, to, cost } : null;
}
