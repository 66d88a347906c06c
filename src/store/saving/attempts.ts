import { fieldsOf, writeLocal, readLocal } from './local';

const KEY = 'watermoo.attempts';
const VERSION = 2;
/** A term's homework for all the pupils who share one computer. */
const MOST_KEPT = 200;

/** One pupil's moves in an exercise, or answers in a lesson. Whether they can be made is for the exercise to find. */
export interface Attempt {
  readonly id: string;
  readonly moves: readonly never[];
  /** Milliseconds since 1970; null for an attempt from version 1. */
  readonly savedAt: number | null;
}

interface Kept extends Attempt {
  /** The end of the homework's link, which holds its checksum. */
  readonly key: string;
}

const keyOf = (fragment: string): string => fragment.slice(-32);

/** Oldest first. Version 1 had one attempt for each key, with no id and no time. */
function allKept(): Kept[] {
  const { attempts } = fieldsOf(readLocal(KEY));
  return (Array.isArray(attempts) ? attempts : []).flatMap((each) => {
    const { key, id = key, moves, savedAt }: Record<string, unknown> = Object(each);
    const isWhole = typeof key === 'string' && Array.isArray(moves) && moves.every(Array.isArray);
    if (!isWhole) return [];
    return { key, id: String(id), moves: moves as never[], savedAt: typeof savedAt === 'number' ? savedAt : null };
  });
}

/** The attempts that were made on this computer at one piece of homework, newest first. */
export const attemptsAt = (fragment: string): Attempt[] =>
  allKept()
    .filter(({ key }) => key === keyOf(fragment))
    .reverse();

const allBut = (id: string): Kept[] => allKept().filter((attempt) => attempt.id !== id);

export function keepAttempt(fragment: string, id: string, moves: readonly (readonly unknown[])[]): void {
  const attempt = { key: keyOf(fragment), id, moves, savedAt: Date.now() };
  writeLocal(KEY, { version: VERSION, attempts: [...allBut(id), attempt].slice(-MOST_KEPT) });
}

export const dropAttempt = (id: string): void => writeLocal(KEY, { version: VERSION, attempts: allBut(id) });
