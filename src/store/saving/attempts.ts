import type { Move } from '../../teach/play';
import { fieldsOf, keep, recall } from './local';

const KEY = 'watermoo.attempts';
const VERSION = 1;
const MOST_KEPT = 30;

interface Kept {
  /** The end of the homework's link, which holds its checksum. */
  readonly key: string;
  readonly moves: readonly Move[];
}

const keyOf = (fragment: string): string => fragment.slice(-32);

function attempts(): Partial<Kept>[] {
  const { attempts } = fieldsOf(recall(KEY));
  return Array.isArray(attempts) ? attempts.map(Object) : [];
}

export function keptMoves(fragment: string): readonly Move[] {
  const moves = attempts().find(({ key }) => key === keyOf(fragment))?.moves;
  return Array.isArray(moves) && moves.every(Array.isArray) ? (moves as never[]) : [];
}

export function keepAttempt(fragment: string, moves: readonly Move[]): void {
  const others = attempts().filter(({ key }) => key !== keyOf(fragment));
  keep(KEY, { version: VERSION, attempts: [...others, { key: keyOf(fragment), moves }].slice(-MOST_KEPT) });
}
