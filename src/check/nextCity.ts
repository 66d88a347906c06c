import { type City, pipeCount } from '../city/city';
import { cityFrom } from '../city/examples';
import { decide } from '../solver';
import type { Observation } from './diagnose';
import { DOUBLE_MISTAKES, SINGLE_MISTAKES, type WrongMethod } from './mistakes';
import { compareSizes } from './shrink';
import { TRAPS } from './traps';

// The “Test my program” exercise. A student runs each city by hand, so each city is chosen to rule out as many wrong
// methods as possible.

/**
 * These mix ties with near rescues, so that the wrong methods give them many different answers. They were
 * found by a search for the set that names every known method in the fewest cities.
 */
const DIAGNOSTIC_CITIES = [
  '4 4 4 / 2 1 2 / 2 3 1 / 4 2 5 / 1 4 4',
  '6 9 5 / 2 1 2 / 4 3 5 / 5 2 1 / 3 6 3 / 4 5 4 / 1 5 2 / 2 4 4 / 6 5 1 / 2 3 3',
  '6 9 5 / 1 6 5 / 3 1 3 / 4 1 6 / 5 6 5 / 2 6 5 / 2 5 3 / 1 5 4 / 6 3 3 / 2 4 4',
  '6 9 6 / 2 1 3 / 5 1 3 / 3 6 6 / 5 4 1 / 2 6 2 / 5 2 3 / 6 1 3 / 6 4 4 / 5 3 3',
  '6 9 7 / 1 6 3 / 3 1 3 / 5 4 4 / 2 4 4 / 6 5 2 / 6 4 4 / 5 1 3 / 2 6 4 / 3 6 3',
].map((lines) => ({ text: `${lines.replaceAll(' / ', '\n')}\n`, positions: null }));

/** Sorted by size, so that `nextTrap` prefers the smaller of two equally useful cities. */
export const TEST_CITIES = [...TRAPS, ...DIAGNOSTIC_CITIES].sort((a, b) =>
  compareSizes(cityFrom(a.text), cityFrom(b.text)),
);

type Program = (city: City) => number;

const rightDays: Program = (city) => decide(city).answer.days;

/** The right program, and crude ones that could pass for a known method on a few cities. No method is named while one fits. */
const LOOKALIKES: readonly Program[] = [
  rightDays,
  ...[0, 1, 2, 3].map((days) => () => days),
  (city) => rightDays(city) + 1,
  (city) => Math.max(0, rightDays(city) - 1),
  (city) => pipeCount(city) - city.oldPipes,
];

/** What a program printed for one of `TEST_CITIES`. */
export interface Printed {
  readonly trap: number;
  readonly got: string;
}

export type Finding =
  /** More cities are needed. `isAllRight` says whether every answer so far is right. */
  | { readonly kind: 'undecided'; readonly isAllRight: boolean }
  /** Every answer is right, and every known wrong method would have got one wrong. */
  | { readonly kind: 'cleared' }
  | { readonly kind: 'known'; readonly method: WrongMethod }
  /** An answer is wrong, and no known wrong method gives them all. */
  | { readonly kind: 'unknown' };

/** With fewer answers than this, an unknown bug could easily be mistaken for a known one. */
const FEWEST_TO_NAME = 4;

export const observationOf = ({ trap, got }: Printed): Observation => ({ city: cityFrom(TEST_CITIES[trap].text), got });

/** The known wrong methods and the lookalikes that would have printed the same. */
function fitting(printed: readonly Printed[]): { suspects: WrongMethod[]; lookalikes: Program[] } {
  const observations = printed.map(observationOf);
  const fits = (program: Program): boolean => observations.every(({ city, got }) => got === String(program(city)));
  return {
    suspects: [...SINGLE_MISTAKES, ...DOUBLE_MISTAKES].filter(({ days }) => fits(days)),
    lookalikes: LOOKALIKES.filter(fits),
  };
}

export function findingOf(printed: readonly Printed[]): Finding {
  const { suspects, lookalikes } = fitting(printed);
  const isAllRight = lookalikes.includes(rightDays);
  if (suspects.length === 0) return { kind: isAllRight ? 'cleared' : 'unknown' };
  const isNamed = suspects.length === 1 && lookalikes.length === 0 && printed.length >= FEWEST_TO_NAME;
  return isNamed ? { kind: 'known', method: suspects[0] } : { kind: 'undecided', isAllRight };
}

/** Counts the ordered pairs of equal answers. A lower count means that the city tells more methods apart. */
const alikePairs = (answers: readonly number[]): number =>
  answers.reduce((pairs, answer) => pairs + answers.filter((other) => other === answer).length, 0);

/**
 * The untried city that best separates the programs that still fit. If only one fits, it is compared with the right
 * program, which picks the smallest city that exposes it. Null once every city has been tried.
 */
export function nextTrap(printed: readonly Printed[]): number | null {
  const { suspects, lookalikes } = fitting(printed);
  const programs = [...suspects.map(({ days }) => days), ...lookalikes];
  if (programs.length === 1) programs.push(rightDays);
  const untried = TEST_CITIES.flatMap(({ text }, trap) => {
    if (printed.some((told) => told.trap === trap)) return [];
    const city = cityFrom(text);
    return { trap, alike: alikePairs(programs.map((program) => program(city))) };
  });
  return untried.sort((a, b) => a.alike - b.alike).at(0)?.trap ?? null;
}
