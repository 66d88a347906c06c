import { isPositions } from '../city/positions';
import type { Source } from '../city/source';
import type { HandIn } from '../teach/homework/markHandIn';
import { isLessonAnswer } from '../teach/lessons/answers';
import { fromFirstEdition } from '../teach/lessons/firstEdition';
import type { Move } from '../teach/practice/state';
import { isExercise, isMethod } from './format';
import { unescaped } from './fragment';
import { DAMAGED, pack, unpack } from './packing';

const VERSION = { lesson: 2, exercise: 1 };
export const LONGEST_NAME = 60;
/** Far more than a real attempt has. The cap bounds the time that marking takes. */
const MOST_MOVES = 3000;

export function encodeHandIn(handIn: HandIn<Source>): Promise<string | null> {
  if ('lesson' in handIn) return pack(VERSION.lesson, handIn, '');
  return pack(VERSION.exercise, { ...handIn, text: undefined }, handIn.text);
}

/**
 * Checks only the shape of the data; marking checks that the moves are possible. A string is the error message for the
 * user.
 */
export async function decodeHandIn(code: string): Promise<HandIn<Uint8Array<ArrayBuffer>> | string> {
  const unpacked = await unpack(code, VERSION.lesson);
  if (typeof unpacked === 'string') return unpacked;
  const { name, nonce, lesson, exercise, method, positions, moves } = unpacked.heading;
  if (typeof name !== 'string' || !Array.isArray(moves) || moves.length > MOST_MOVES || !moves.every(Array.isArray))
    return DAMAGED;
  const common = {
    name: name
      .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '')
      .trim()
      .slice(0, LONGEST_NAME),
    nonce: String(nonce),
  };
  if (typeof lesson === 'string') {
    const isFirstEdition = unpacked.version === 1;
    const answers = isFirstEdition ? moves.map((move) => fromFirstEdition(lesson, move)) : moves;
    return answers.every(isLessonAnswer) ? { ...common, lesson, moves: answers, isFirstEdition } : DAMAGED;
  }
  if (!isExercise(exercise) || !isMethod(method) || !isPositions(positions)) return DAMAGED;
  return { ...common, exercise, method, positions, text: unpacked.text, moves: moves as unknown[] as Move[] };
}

/**
 * Finds the hand-in links in a mail or a chat. A link may be broken over lines, so each gives a list of candidate
 * codes: its first line, its first two lines, and so on. Null stands for a link to an exercise or a lesson, which a
 * pupil may send back by mistake.
 */
export function handInCodes(text: string): (string[] | null)[] {
  const found = unescaped(text)
    .replace(/=\r?\n/g, '')
    .matchAll(/#(?:city|lesson)=|handin=([\w.-]*)((?:[ \t]*\r?\n[> ]*[\w-]+(?![\w-]*:\/)){0,200})/gi);
  return Array.from(found, ([, first, rest]) => {
    if (first === undefined) return null;
    const pieces = [/^\d+\.[\w-]*/.exec(first)?.[0] ?? first, ...(rest.match(/[\w-]+/g) ?? [])];
    return pieces.map((_, last) => pieces.slice(0, last + 1).join(''));
  });
}
