import { isNumeral } from '../listing/listing';
import { numberIn } from '../tidy';
import { areConsecutive, areValues, withoutTrailingBlanks, isEmpty, isValue } from './cells';
import {
  type Block,
  type Grid,
  type Row,
  diagonalOf,
  diagonalValueOf,
  hasEmptyDiagonal,
  isSymmetric,
  takeWhile,
} from './grid';

// Finds a table by its shape alone, without matching headings. Names may stand above the columns, or at one end of the
// rows.

interface NamedRow extends Row {
  readonly name: string;
}

/** Where the rows have their names: nowhere, or at the start or the end. */
type Side = 'none' | 'start' | 'end';

/** How the rows cover a table of `vertices`. */
interface Shape {
  readonly vertices: number;
  /** The vertex of the first row. */
  readonly skip?: number;
  readonly width: (row: number) => number;
  readonly first?: (row: number) => number;
}

function withName(row: Row, side: Side): NamedRow {
  if (side === 'none') return { ...row, name: '', cells: row.cells.map(numberIn) };
  const at = side === 'start' ? 0 : Math.max(0, withoutTrailingBlanks(row.cells).length - 1);
  return { ...row, name: (row.cells[at] ?? '').replace(/:$/, ''), cells: row.cells.toSpliced(at, 1).map(numberIn) };
}

const recurs = (word: string, rows: readonly Row[]): boolean => rows.some(({ cells }) => cells.includes(word, 1));

/** The rows from the top that could belong to one table. */
function runOf(rows: readonly Row[], side: Side): NamedRow[] {
  const { name: firstName } = withName(rows[0], side);
  const run = takeWhile(rows, (row, i) => {
    const { name, cells } = withName(row, side);
    // A word that stands for no edge recurs, and the first word of a caption does not.
    if (side === 'none') return areValues(cells) && (isValue(cells[0]) || recurs(cells[0], rows));
    const isName = isNumeral(firstName)
      ? side === 'start' && name === String(Number(firstName) + i)
      : /\p{L}/u.test(name);
    return isName && areValues(cells);
  });
  return run.map((row) => withName(row, side));
}

function shapesOf(size: number, isNamed: boolean, hasTitles: boolean): Shape[] {
  const withDiagonal: Shape[] = [
    { vertices: size, width: () => size },
    { vertices: size, width: (i) => i + 1 },
    { vertices: size, width: (i) => size - i, first: (i) => i },
  ];
  if (isNamed)
    return [
      ...withDiagonal,
      { vertices: size, width: (i) => i },
      { vertices: size, width: (i) => size - 1 - i, first: (i) => i + 1 },
    ];
  // Three rows with no diagonal and no heading could be a city that was cut short.
  if (size <= 3 && !hasTitles) return withDiagonal;
  return [
    ...withDiagonal,
    { vertices: size + 1, width: (i) => i + 1, skip: 1 },
    { vertices: size + 1, width: (i) => size - i, first: (i) => i + 1 },
  ];
}

/** The names in the row above a table, which may start with a corner where the rows are named too. */
function titlesIn(above: Row | undefined, vertices: number, isSpaced: boolean, side: Side): string[] | null {
  const cells = withoutTrailingBlanks(above?.cells ?? []);
  const titles = side === 'start' && cells.length === vertices + 1 ? cells.slice(1) : cells;
  if (titles.length !== vertices || new Set(titles).size < vertices || titles.includes('')) return null;
  if (titles.some(isNumeral)) return vertices > 2 && areConsecutive(titles) ? titles : null;
  // Without separators, only short words are told from a title of the same length.
  return !isSpaced || titles.every((word) => /^(?:.{1,3}|\p{Lu}.*)$/u.test(word)) ? titles : null;
}

/** Whether a grid's diagonal, or else its symmetry, shows that its shape is no accident. */
function isConvincing(grid: Grid): boolean {
  if (hasEmptyDiagonal(grid)) return true;
  const isLarge = grid.rows.length > 3;
  if (diagonalValueOf(grid) !== null) return isLarge || isSymmetric(grid);
  return isLarge && (isSymmetric(grid) || diagonalOf(grid).filter((cell) => !isEmpty(cell)).length === 1);
}

function gridOfRun(run: readonly NamedRow[], side: Side, isSpaced: boolean, above?: Row): Grid | undefined {
  const size = run.length;
  const isNamed = side !== 'none';
  const repeats = isNamed ? size - new Set(run.map(({ name }) => name)).size : 0;
  if (size < (isNamed ? 3 : 2) || repeats > (size > 3 ? 1 : 0)) return undefined;

  function gridOf({ vertices, skip = 0, first = () => 0 }: Shape): Grid {
    const titles = titlesIn(above, vertices, isSpaced, side);
    const numbers = Array.from({ length: vertices }, (_, i) => String(i + 1));
    const rowNames = isNamed ? run.map(({ name }) => name) : null;
    // Where one side has words and the other numbers, the words are the names.
    const names = (rowNames && !isNumeral(rowNames[0]) ? rowNames : (titles ?? rowNames)) ?? [];
    const columns = numbers.map((number, i) => names.at(i) ?? titles?.[i] ?? number);
    const rows = run.map((row, i) => ({
      ...row,
      name: columns[i + skip],
      first: first(i),
      cells: withoutTrailingBlanks(row.cells),
    }));
    const top = titles && above ? above.line : run[0].line;
    return {
      columns,
      rows,
      top,
      height: size + (titles ? 1 : 0),
      isSpaced,
      naming: titles || rowNames ? 'given' : 'none',
    };
  }
  const misfits = ({ width }: Shape): number =>
    run.filter(({ cells }, i) => cells.length !== width(i) && withoutTrailingBlanks(cells).length !== width(i)).length;

  const shapes = shapesOf(size, isNamed, titlesIn(above, size + 1, isSpaced, side) !== null);
  const exact = shapes.filter((shape) => misfits(shape) === 0).map(gridOf);
  const fitting = exact.find(isConvincing);
  if (fitting) return fitting;
  // A square with one row of the wrong length, or with columns to spare, is still a table.
  const square = gridOf(shapes[0]);
  if (size > 3 && misfits(shapes[0]) === 1 && hasEmptyDiagonal(square)) return square;
  const wide = { vertices: run[0].cells.length, width: () => run[0].cells.length };
  const isWide = size > 2 && wide.vertices > size && misfits(wide) === 0;
  return isWide && hasEmptyDiagonal(square) && isSymmetric(square) ? gridOf(wide) : undefined;
}

/** The table whose first row of values is the block's first row. Its height counts `above` if that heads it. */
export function bareGrid({ rows, isSpaced }: Block, above?: Row): Grid | undefined {
  for (const side of ['none', 'start', 'end'] as const) {
    const run = runOf(rows, side);
    const whole = gridOfRun(run, side, isSpaced, above);
    if (whole) return whole;
    // A second table, or a row of totals, may follow a square with nothing between them.
    const width = run.at(0)?.cells.length ?? 0;
    const square = width > 2 && run.length > width && gridOfRun(run.slice(0, width), side, isSpaced, above);
    if (square && isSymmetric(square)) return square;
  }
  return undefined;
}
