import { alternatives } from '../../../city/words';
import type { Doubt, Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shown } from '../../text/lines';
import { isNumeral } from '../listing/listing';
import { areSame, isBlank, isEmpty, isZero } from './cells';
import { type Grid, diagonalValueOf, matrixOf } from './grid';

// Decides, once for a whole table, which number or word stands for "no edge".

/** Names under which a program keeps its value for no edge. */
const INFINITY_NAME = /^(?:I|\w*inf(?:ini?ty|inite)?|inf_\w+|no_?(?:edge|link|path|road)|none|nil)$/i;
/** All nines, and the largest values of the usual integer types. */
const CUSTOMARY = /^(?:9{2,}|32767|65535|1061109567|2147483647|4294967295|9007199254740991|9223372036854775807)$/;
/** No smaller number is taken for infinity. */
const LEAST_HUGE = 50;

export interface NoEdge {
  /** The cells that mean no edge, other than blanks and zeros. */
  readonly marks: ReadonlySet<string>;
  /** Null where the table itself has to show what its zeros are. */
  readonly zeroIsWeight: boolean | null;
  /** The value of the setting, unless it depends on the zeros. */
  readonly value: string | null;
  readonly options: Setting['options'];
  readonly doubt: Doubt | null;
}

/** For each spelling in the table, the number of pairs of vertices that have it. */
function tallyOf(grid: Grid): Map<string, number> {
  const { names, at } = matrixOf(grid);
  const tally = new Map<string, number>();
  for (let a = 0; a < names.length; a++) {
    for (let b = a + 1; b < names.length; b++) {
      for (const cell of at(a, b) === at(b, a) ? [at(a, b)] : [at(a, b), at(b, a)]) {
        if (cell !== '') tally.set(cell, (tally.get(cell) ?? 0) + 1);
      }
    }
  }
  return tally;
}

const numberOf = (cell: string): number =>
  Number(
    cell
      .replace(/^[−–]/, '-')
      .replace(/,(?=\d{3}\b)/g, '')
      .replace(',', '.'),
  );

/** The numbers that lie far outside the other weights: a lone negative one, and a huge one. */
function outliers(tally: ReadonlyMap<string, number>): string[] {
  const numerals = [...tally.keys()].filter((cell) => isNumeral(cell) && !isZero(cell));
  const sorted = numerals.map((cell) => ({ cell, value: numberOf(cell), pairs: tally.get(cell) ?? 0 }));
  sorted.sort((a, b) => a.value - b.value);
  if (sorted.length === 0) return [];
  const least = sorted[0];
  const most = sorted[sorted.length - 1];
  const isLoneNegative = least.value < 0 && sorted.every(({ value }) => value === least.value || value > 0);
  const isLow = isLoneNegative && (least.pairs > 1 || least.value === -1 || CUSTOMARY.test(String(-least.value)));

  const ratio = most.value / (sorted.findLast(({ value }) => value < most.value && value > 0)?.value ?? most.value);
  const isCustomary = CUSTOMARY.test(most.cell) || CUSTOMARY.test(String(most.value));
  const isRound = Number.isInteger(Math.log10(most.value));
  const isRepeated = most.pairs > 1;
  const isHigh =
    (isCustomary && (ratio >= 3 || most.pairs > 2 || (isRepeated && ratio > 1.2))) ||
    (isRound && ratio >= (isRepeated ? 2 : 10)) ||
    (isRepeated && ratio >= 10);
  const candidates = [...(isLow ? [least] : []), ...(isHigh && most.value >= LEAST_HUGE ? [most] : [])];
  // A table that marks its missing edges with blanks has little use for another mark.
  const hasBlanks = [...tally.keys()].some(isBlank);
  return candidates
    .filter(({ pairs, value }) => !hasBlanks || (pairs > 1 && (value === -1 || value > 0)))
    .map(({ cell }) => cell);
}

/** Whether a number is the value of a constant such as INF. A loop's `i = 1` is no such constant. */
const isValueOfInfinity = (cell: string, constants: ReadonlyMap<string, string>): boolean =>
  [...constants].some(([name, value]) => name.length > 1 && INFINITY_NAME.test(name) && areSame(cell, value));

/** Whether a word stands for no edge, by its name or by the value that the program gives it. */
function namesInfinity(word: string, value: string | undefined, heaviest: number): boolean {
  if (INFINITY_NAME.test(word)) return true;
  if (value === undefined) return false;
  return isEmpty(value) || numberOf(value) === -1 || numberOf(value) >= Math.max(LEAST_HUGE, 2 * heaviest);
}

function recurs(word: string, { rows }: Grid): boolean {
  const holding = rows.filter(({ cells }) => cells.includes(word));
  return holding.length > 1 || holding.some(({ cells }) => cells.indexOf(word) < cells.lastIndexOf(word));
}

/** `constants` are those that a program around the table defines, and `choice` is the user's value for "no edge". */
export function noEdgeOf(grid: Grid, constants: ReadonlyMap<string, string>, choice?: string): NoEdge | Refusal {
  const tally = tallyOf(grid);
  const cells = [...tally.keys()];
  const values = cells.filter((cell) => !isEmpty(cell));
  const diagonalValue = diagonalValueOf(grid);
  // A word that is in only one cell, and is not a constant, is a typo rather than a mark for "no edge".
  const words = values.filter((cell) => !isNumeral(cell) && (constants.has(cell) || recurs(cell, grid)));
  const heaviest = values.reduce((most, cell) => Math.max(most, numberOf(cell) || 0), 0);
  function isCertain(cell: string): boolean {
    if (diagonalValue !== null && areSame(cell, diagonalValue)) return true;
    if (isNumeral(cell)) return isValueOfInfinity(cell, constants);
    return words.includes(cell) && namesInfinity(cell, constants.get(cell), heaviest);
  }
  const certain = values.filter(isCertain);
  const candidates = [...words, ...outliers(tally)];

  const given = choice === undefined || choice === 'none' ? [] : [choice];
  const offered = [...new Set([...certain, ...candidates, ...(cells.some(isZero) ? ['0'] : []), ...given])];
  const options = [
    ...offered.map((value) => ({ value, label: shown(value, 40) })),
    { value: 'none', label: 'No number' },
  ];
  if (choice !== undefined) {
    const isUsed = [...cells, '0', diagonalValue ?? '0'].some((cell) => areSame(cell, choice));
    if (choice !== 'none' && !isUsed) {
      const valid = options.flatMap(({ value }) => (value === choice ? [] : shown(value, 40)));
      return refuse(grid.top, `no cell holds ${quoted(choice)}; no-edge may be ${alternatives(valid)}`);
    }
    const marks = [...values.filter((cell) => areSame(cell, choice)), ...certain.filter((cell) => !isNumeral(cell))];
    const zeroIsWeight = choice === 'none' ? true : null;
    return {
      marks: new Set(marks),
      zeroIsWeight: isZero(choice) ? false : zeroIsWeight,
      value: choice,
      options,
      doubt: null,
    };
  }

  // A small value on the diagonal, such as the 1 in a table of similarities, may be a real weight elsewhere.
  const isOrdinary = (cell: string): boolean =>
    numberOf(cell) > 0 && (numberOf(cell) < 9 || values.some((other) => numberOf(other) > numberOf(cell)));
  const value = certain.at(0) ?? null;
  let doubt: Doubt | null = null;
  if (value === null && candidates.length > 0) {
    doubt = {
      reason: `${shown(candidates[0], 40)} may mean that there is no edge, and not be a weight.`,
      likely: candidates[0],
    };
  } else if (value !== null && diagonalValue !== null && isOrdinary(value)) {
    doubt = {
      reason: `${shown(value, 40)} fills the diagonal, but may be a weight elsewhere.`,
      likely: cells.some(isZero) ? '0' : 'none',
    };
  }
  return { marks: new Set(certain), zeroIsWeight: null, value, options, doubt };
}
