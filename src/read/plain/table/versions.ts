import { list } from '../../../city/words';
import { quoted } from '../../text/lines';
import { TOTAL } from '../tidy';
import { areConsecutive, areSame, isEmpty, isValue } from './cells';
import { type Grid, matrixOf, somePair } from './grid';

// Which rows and columns make up a table, where there is more than one answer.

export interface Version {
  readonly grid: Grid;
  /** Describes this version in the list of choices, as in `without "Size"`. */
  readonly label: string;
  readonly notice?: string;
}

export interface Table {
  /** The first is the one that is read unless the user chooses. */
  readonly versions: readonly Version[];
  /** `likely` is an index into `versions`. */
  readonly doubt?: { readonly reason: string; readonly likely: number };
}

const PROPERTY = /^(?:size|population|pop\.?|demand|supply|degree|min|max|count|id|notes?|region|lat|lon)$/i;

const only = (grid: Grid): Table => ({ versions: [{ grid, label: '' }] });

/** A square of numbers whose first row and column agree, so that they may be headings or weights. */
export function numberedOrBare(headed: Grid, bare: Grid, corner: string): Table {
  const { columns, rows, isSpaced } = headed;
  if (bare.height !== headed.height || bare.naming !== 'none' || !areSame(corner, rows[0].cells[0] ?? ''))
    return only(headed);
  const isRising = columns.every((name, i) => i === 0 || Number(name) > Number(columns[i - 1]));
  if (columns.length > 2 && corner === '' && isRising) return only(headed);
  if (columns.length < 3 || !areConsecutive(columns)) return only(bare);

  const withHeadings = { grid: headed, label: 'with headings', notice: 'The first row and column are headings.' };
  const without = { grid: bare, label: 'with no headings' };
  const weights = rows.flatMap(({ cells }) => cells.filter((cell) => !isEmpty(cell))).map(Number);
  const areApart = weights.every((weight) => !(weight >= 0 && weight < 2 * columns.length));
  // Places along a line have the distances 1, 2, 3 in every row.
  const isLine = areConsecutive(rows[0].cells);
  if (!isLine && (areApart || columns.length > (isSpaced ? 5 : 3))) return { versions: [withHeadings, without] };
  const reason = `The first row and column, ${columns.slice(0, 3).join(', ')}…, may be headings and not weights.`;
  return { versions: [without, withHeadings], doubt: { reason, likely: isLine ? 0 : 1 } };
}

function without(grid: Grid, spare: readonly string[]): Grid {
  const isKept = grid.columns.map((name) => !spare.includes(name));
  const rows = grid.rows
    .filter(({ name }) => !spare.includes(name))
    .map((row) => ({
      ...row,
      first: isKept.slice(0, row.first).filter(Boolean).length,
      cells: row.cells.filter((_, i) => isKept[row.first + i] ?? true),
    }));
  return { ...grid, rows, columns: grid.columns.filter((_, i) => isKept[i]) };
}

/** Half a table needs no row for its first vertex and no column for its last, or the other way round. */
function isHalf(grid: Grid, unmatched: readonly string[]): boolean {
  const matrix = matrixOf(grid);
  const { names, at } = matrix;
  const isGiven = (cell: string): boolean => isValue(cell) && !isEmpty(cell);
  return (
    unmatched.every((name) => name === names[0] || name === names.at(-1)) &&
    !(somePair(matrix, (a, b) => isGiven(at(a, b))) && somePair(matrix, (a, b) => isGiven(at(b, a))))
  );
}

const named = (names: readonly string[]): string => list(names.slice(0, 3).map(quoted), names.length);

/**
 * Leaves out totals, and raises a doubt about any other row with no matching column, or column with no matching row.
 * `before` holds the titles of leading columns that have been cut off already.
 */
export function withoutSpares(found: Grid, before: readonly string[]): Table {
  const ends = [found.columns.at(-1) ?? '', found.rows[found.rows.length - 1].name];
  const totals = found.rows.length > 2 ? [...new Set(ends.filter((name) => TOTAL.test(name)))] : [];
  const grid = without(found, totals);
  const whole = { grid, label: 'whole', notice: totals.length > 0 ? `Left out ${named(totals)}.` : undefined };

  const rowNames = grid.rows.map(({ name }) => name);
  const matched = rowNames.filter((name) => grid.columns.includes(name));
  const unmatched = [...grid.columns, ...rowNames].filter((name) => !matched.includes(name));
  const areShort = matched.every((name) => name.length <= 2);
  const isOdd = (name: string): boolean => PROPERTY.test(name) || TOTAL.test(name) || (areShort && name.length > 3);
  const areOdd = unmatched.every(isOdd);
  // A row and a column that both lack a partner are more likely one name with a typo.
  const isTypo = rowNames.length > matched.length && grid.columns.length > matched.length;
  const isSpare = matched.length > 2 && (areOdd || !(isTypo || isHalf(grid, unmatched)));
  const spare = [...before.filter(Boolean), ...(isSpare ? unmatched : [])];
  if (spare.length === 0) return { versions: [whole] };

  const trimmed = {
    grid: isSpare ? without(grid, unmatched) : grid,
    label: `without ${named(spare)}`,
    notice: `Left out ${named([...spare, ...totals])}.`,
  };
  const reason = `${named(spare)} may be no part of the table, in which each vertex has both a row and a column.`;
  if (!isSpare || unmatched.length === 0) return { versions: [trimmed], doubt: { reason, likely: 0 } };
  const isCutShort = !areOdd && (areShort || unmatched.length > 1);
  return { versions: isCutShort ? [whole, trimmed] : [trimmed, whole], doubt: { reason, likely: 0 } };
}
