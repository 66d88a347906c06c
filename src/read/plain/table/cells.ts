import { isDigits, isNumeral } from '../listing/listing';
import { canonical } from '../listing/weights';

// What one cell of a table can say.

const SIGN = /^(?:[-–—−_]*|[x×.·•*/\\∞∅]|\+∞|oo|#?n\/?a|<na>|nan|none|null|nil|undefined)$/i;
const INFINITY =
  /^\+?(?:\w+(?:\.|::))*(?:(?:positive_)?inf(?:ini?ty|ty)?|max(?:size|_value|_safe_integer|_?int\d*|value|float64)|(?:u?int\d*|l?long|dbl|flt)_max|huge_val)$/i;
/** `i32::MAX`, `Int.max`, `10**9`, `1<<30` and `0x3f3f3f3f`. */
const HUGE = /^(?:\w+(?:\.|::)max|\d+(?:\*\*|<<)\d+|0x[37]f[3f]{6,})$/i;

/** Whether a cell says "no edge" in any table. */
export const isBlank = (cell: string): boolean =>
  !isDigits(cell) && (SIGN.test(cell) || INFINITY.test(cell) || HUGE.test(cell));

export const isZero = (cell: string): boolean => /^0+(?:[.,]0*)?(?:e[-+]?0+)?$/i.test(cell);

export const isEmpty = (cell: string): boolean => isZero(cell) || isBlank(cell);

export const isValue = (cell: string): boolean => isNumeral(cell) || isBlank(cell);

/** Whether cells are a row of values. One unknown word is allowed: it may mean "no edge", or else is refused later. */
export function areValues(cells: readonly string[]): boolean {
  const words = new Set(cells.filter((cell) => !isValue(cell)));
  return words.size <= (cells.length > 2 ? 1 : 0);
}

export const areSame = (a: string, b: string): boolean => a === b || canonical(a) === canonical(b);

/** Whether cells count up by one, as numbered headings do. */
export const areConsecutive = (cells: readonly string[]): boolean =>
  cells.every((cell, i) => isDigits(cell) && Number(cell) === Number(cells[0]) + i);

/** The cells up to the last that has something in it. */
export const withoutTrailingBlanks = (cells: readonly string[]): string[] =>
  cells.slice(0, cells.findLastIndex(Boolean) + 1);
