import { type Positions, isPositions } from '../city/positions';
import type { Source } from '../city/source';
import { type Method, PLAIN_TIE_RULES, TIE_RULES, type TieRule, isAlgorithm } from '../solver';
import { EXERCISES, type Exercise } from '../teach/practice/state';
import { DAMAGED, pack, unpack } from './packing';

const VERSION = 3;

export interface TieChoice {
  readonly rule: TieRule;
  /** The seed for the shuffled tie rule. */
  readonly seed: number;
}

export interface Shared<Text> {
  readonly text: Text;
  readonly positions: Positions | null;
  readonly step: number;
  /** If set, `step` is a step of the timeline under this tie rule. */
  readonly whatIf?: TieChoice;
  /** If set, `step` is a step of this method's timeline. */
  readonly method?: Method;
  /** Answers are hidden, and with "asking" the question about the next step is up. */
  readonly hiding?: 'hidden' | 'asking';
  /** If set, the link opens this exercise as homework. */
  readonly exercise?: Exercise;
  /** The class has chosen these pipes to go first in their ties. */
  readonly firstPipes?: readonly number[];
}

/** The lowest version that has all of a link's fields, so that as many releases as possible can open it. */
function versionFor({ method, hiding, exercise, firstPipes }: Shared<Source>): number {
  if (firstPipes) return 3;
  return method || hiding || exercise ? 2 : 1;
}

/** Null if the city is too large for a link. */
export function encodeLink(shared: Shared<Source>): Promise<string | null> {
  const { text, positions, step, whatIf, method, hiding, exercise, firstPipes } = shared;
  return pack(versionFor(shared), { step, positions, whatIf, method, hiding, exercise, firstPipes }, text);
}

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

const isTieChoice = (value: unknown): boolean => {
  const { rule, seed } = Object(value);
  return [...TIE_RULES, ...PLAIN_TIE_RULES].includes(rule) && Number.isSafeInteger(seed);
};

export const isMethod = (value: unknown): value is Method => {
  const { algorithm, start, isCareless } = Object(value);
  return isAlgorithm(algorithm) && isCount(start) && typeof isCareless === 'boolean';
};

export const isExercise = (value: unknown): value is Exercise => EXERCISES.some((known) => known === value);

const OPTIONAL = {
  whatIf: isTieChoice,
  method: isMethod,
  hiding: (value: unknown) => value === 'hidden' || value === 'asking',
  exercise: isExercise,
  firstPipes: (value: unknown) => Array.isArray(value) && value.every(isCount),
};

/** Decodes and validates a link. A string is the error message for the user. */
export async function decodeLink(code: string): Promise<Shared<Uint8Array<ArrayBuffer>> | string> {
  const unpacked = await unpack(code, VERSION);
  if (typeof unpacked === 'string') return unpacked;
  const { heading, text } = unpacked;
  const { step, positions } = heading;
  const given = Object.entries(OPTIONAL).filter(([field]) => heading[field] !== undefined);
  if (!isCount(step) || !isPositions(positions) || !given.every(([field, isValid]) => isValid(heading[field])))
    return DAMAGED;
  return { text, positions, step, ...Object.fromEntries(given.map(([field]) => [field, heading[field]])) };
}
