import { type City, indices, pipeCount } from '../../city/city';
import { CONTEST, LIMIT, MAX_COST, MOST_PIPES_WITH_LINES } from '../../city/limits';
import { num } from '../../city/words';
import type { CityReading } from '../reading';
import { isValidCity } from './flaws';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const ZERO = 48;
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
      // Stopping here keeps the value within 32 bits, where arithmetic is quickest.
      if (value > MAX_COST / 10) return -1;
      value = (Math.imul(value, 10) + digit) | 0;
    }
    if (at === start || value > MAX_COST) return -1;
    row[column] = value;
    while (at < end && (bytes[at] === SPACE || bytes[at] === TAB)) at++;
  }
  if (at < end && bytes[at] === CR) at++;
  if (at === end) return end;
  return bytes[at] === LF ? at + 1 : -1;
}

/** Fills the three columns from the lines that start at `at`. Returns what `scanRow` does for the last line it reads. */
function scanPipes(bytes: Uint8Array, at: number, from: Int32Array, to: Int32Array, cost: Int32Array): number {
  const row = new Int32Array(3);
  for (let pipe = 0; pipe < cost.length && at >= 0; pipe++) {
    at = scanRow(bytes, at, row);
    from[pipe] = row[0] - 1;
    to[pipe] = row[1] - 1;
    cost[pipe] = row[2];
  }
  return at;
}

const isSpace = (byte: number): boolean => byte === LF || byte === CR || byte === SPACE || byte === TAB;

/** Parses a file of three numbers to a line, without checking the pipes. Null if the file has any other layout. */
function scanClean(bytes: Uint8Array): City | null {
  const row = new Int32Array(3);
  const at = scanRow(bytes, 0, row);
  const [buildings, pipes, strength] = row;
  if (at < 0 || buildings < 1 || buildings > LIMIT.buildings || pipes < buildings - 1) return null;
  if (pipes > LIMIT.pipes || pipes * SHORTEST_LINE > bytes.length) return null;

  const from = new Int32Array(pipes);
  const to = new Int32Array(pipes);
  const cost = new Int32Array(pipes);
  const end = scanPipes(bytes, at, from, to, cost);
  if (end < 0 || !bytes.subarray(end).every(isSpace)) return null;
  return { buildings, strength, oldPipes: buildings - 1, from, to, cost };
}

export function sizeNotices(city: City): string[] {
  if (city.buildings <= CONTEST.buildings && pipeCount(city) <= CONTEST.pipes) return [];
  return [`This city is past the contest's ${num(CONTEST.buildings)} buildings and ${num(CONTEST.pipes)} pipes.`];
}

export function pipeLinesOf(city: City, lineOf: (pipe: number) => number): Int32Array | null {
  return pipeCount(city) > MOST_PIPES_WITH_LINES ? null : indices(pipeCount(city)).map(lineOf);
}

/**
 * The fast path: a valid city written as a judge's file is, three numbers to a line and nothing else. Any other input
 * gives null, and is left to the full reader in `read.ts`.
 */
export function readJudgeFile(bytes: Uint8Array): CityReading | null {
  const city = scanClean(bytes);
  if (!city || !isValidCity(city)) return null;
  const pipeLines = pipeLinesOf(city, (pipe) => pipe + 2);
  return { kind: 'city', city, notices: sizeNotices(city), expected: null, pipeLines };
}
