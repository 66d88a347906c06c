import { isDigits, isNumeral } from '../listing/listing';
import { numberIn } from '../tidy';
import { areConsecutive, areValues, withoutTrailingBlanks, isValue } from './cells';
import { type Block, type Grid, type Row, hasEmptyDiagonal, hasUniformDiagonal, takeWhile } from './grid';

// A table with the same names above its columns and before its rows.

/** Columns or rows, such as totals, that are about no vertex. */
export const MOST_SPARE = 3;

function bodyBelow(titles: readonly string[], below: readonly Row[], isSpaced: boolean): Row[] {
  return takeWhile(below, ({ cells: [name = '', ...rest] }, i) => {
    const cells = withoutTrailingBlanks(rest).map(numberIn);
    if (name === '') return false;
    if (titles.includes(name)) {
      const words = cells.filter((cell) => !isValue(cell)).length;
      return areValues(cells) || (words <= MOST_SPARE && 2 * words < cells.length);
    }
    // "Graph 2" and "Output: 9" follow a table, and are not rows of it.
    const isCaption = isSpaced && (name.endsWith(':') || (i > 1 && cells.length === 1 && titles.length <= i + 1));
    return cells.length > 0 && !isCaption && areValues(cells);
  });
}

/** Whether a grid with numbers as headings is certainly a table. Other rows of numbers are an edge list or a city. */
function isSurelyNumbered(grid: Grid, corner: string | null): boolean {
  const { columns, rows } = grid;
  const numbers = columns.filter(isNumeral);
  const words = columns.filter((name) => !isNumeral(name));
  const numberedRows = rows.filter(({ name }) => isNumeral(name));
  const rowNumbers = numberedRows.map(({ name }) => name);
  const isLong = numbers.length > 2;
  if (!numbers.every(isDigits) || !hasUniformDiagonal({ ...grid, rows: numberedRows })) return false;
  // "Total" may stand beside numbered headings, but "INF" stands beside weights.
  if (words.some((word) => !isLong || isValue(word) || rows.some(({ cells }) => cells.includes(word)))) return false;
  if (corner !== null && isNumeral(corner) && !(isLong && areConsecutive(numbers))) return false;
  if (corner === null && rows.every(({ cells }) => cells.length < columns.length)) return false;
  // R prints half a table with no row for the first vertex, and no column for the last.
  const isHalf = isLong && rows.every(({ cells }, i) => cells.length === i + 1) && areConsecutive(numbers);
  return rowNumbers.join() === numbers.join() || (isHalf && areConsecutive([numbers[0], ...rowNumbers]));
}

/** A program that saves a table of floats writes its numbered headings as 1.0 or 1.00e+00. */
const asHeading = (cell: string): string =>
  /^\d+[.e][\de+]+$/i.test(cell) && Number.isInteger(Number(cell)) ? String(Number(cell)) : cell;

export function headedGrid({ rows: [head, ...others], isSpaced }: Block): Grid | undefined {
  const titles = withoutTrailingBlanks(head.cells).map(asHeading);
  const rest = others.map((row) => ({ ...row, cells: row.cells.map((cell, i) => (i === 0 ? asHeading(cell) : cell)) }));
  // pandas prints the title of the row names on a line of its own.
  const hasIndexTitle =
    rest.length > 0 && withoutTrailingBlanks(rest[0].cells).length === 1 && !titles.includes(rest[0].cells[0]);
  const below = hasIndexTitle && titles.includes(rest[1]?.cells[0]) ? rest.slice(1) : rest;
  const body = bodyBelow(titles, below, isSpaced).map(({ cells: [name, ...cells], ...row }) => ({
    ...row,
    name,
    cells: withoutTrailingBlanks(cells).map(numberIn),
  }));
  const names = new Set(body.map(({ name }) => name));
  const strangers = body.filter(({ name }) => !titles.includes(name)).length;
  const isMatched = strangers <= 1 || (strangers <= MOST_SPARE && names.size >= 3 + strangers);
  if (names.size < Math.max(2, body.length - 1) || !isMatched) return undefined;

  const isUpper = isSpaced && body.every(({ cells }, i) => cells.length === body[0].cells.length - i);
  const widest = Math.max(...body.map(({ cells }) => cells.length));
  const mayHaveCorner = !names.has(titles[0]) || titles.includes(titles[0], 1);
  // A column with no title, to the right of the first, is spare.
  const afterCorner = titles.slice(1).map((title, i) => (title === '' && i > 2 ? `column ${i + 2}` : title));
  const grids = [...(mayHaveCorner ? [afterCorner] : []), titles]
    .filter((columns) => columns.length > 1 && !columns.includes(''))
    .map((columns) => ({
      columns,
      rows: body.map((row) => ({ ...row, first: isUpper ? Math.max(0, columns.length - row.cells.length) : 0 })),
      top: head.line,
      height: 1 + rest.length - below.length + body.length,
      isSpaced,
      naming: 'matched' as const,
    }));
  const fitting = grids.filter(({ columns }) => widest <= columns.length);
  if (titles.slice(1).some(isNumeral)) {
    return fitting.find((grid) => isSurelyNumbered(grid, grid.columns === titles ? null : titles[0]));
  }
  return fitting.find(hasEmptyDiagonal) ?? fitting.find(hasUniformDiagonal) ?? fitting.at(0) ?? grids.at(0);
}
