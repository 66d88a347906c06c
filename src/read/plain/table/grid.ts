import { MOST_CELLS, SEPARATORS, cellsOf, unquoted } from '../edgeList/cells';
import { numberIn } from '../edgeList/splitting';
import { type Line, isDigits, isNumeral } from '../listing/listing';

// Finds a distance table among the lines of a text, and says which two vertices each cell is about.

interface Row extends Line {
  readonly cells: readonly string[];
}

export interface Grid {
  /** The name above each column. */
  readonly columns: readonly string[];
  /** A row's cells stand under the columns from `first` on. */
  readonly rows: readonly (Row & { readonly name: string; readonly first: number })[];
  /** The line on which the table starts. */
  readonly top: number;
  /** Whether an empty cell cannot be written, so that a short row has lost something. */
  readonly isSpaced: boolean;
}

/** Titles above a table. */
const MOST_ABOVE = 10;

export const isBlank = (cell: string): boolean =>
  /^(?:[-–—−]*|[x×.·*/\\∞]|n\/?a|nan|none|null|(?:\w+\.)?(?:inf(?:inity)?|maxsize|max_value)|int_max)$/i.test(cell);

export const isZero = (cell: string): boolean => /^0+(?:[.,]0*)?$/.test(cell);

const isValue = (cell: string): boolean => isBlank(cell) || isNumeral(cell);

/** One slip does not stop a row from being a row: it is refused later, by name. */
const areValues = (cells: readonly string[]): boolean =>
  cells.filter((cell) => !isValue(cell)).length <= Math.min(1, cells.length - 2) || cells.every(isValue);

function leading<T>(items: readonly T[], holds: (item: T) => boolean): T[] {
  const end = items.findIndex((item) => !holds(item));
  return items.slice(0, end < 0 ? undefined : end);
}

const filled = (cells: readonly string[]): string[] => cells.slice(0, cells.findLastIndex(Boolean) + 1);

const hasEmptyDiagonal = ({ columns, rows }: Grid): boolean =>
  rows.every(({ name, first, cells }) => {
    const cell = cells[columns.indexOf(name) - first] ?? '';
    return isBlank(cell) || isZero(cell);
  });

/** A table with names above its columns and before its rows. */
function labelled([head, ...below]: readonly Row[], isSpaced: boolean): Grid | undefined {
  const titles = filled(head.cells);
  const body = leading(below, ({ cells: [name, ...cells] }) => {
    if (name === '' || (isSpaced && name.endsWith(':') && !titles.includes(name))) return false;
    return areValues(cells.map(numberIn)) && (titles.includes(name) || filled(cells).length > 0);
  }).map(({ cells: [name, ...cells], ...row }) => ({ ...row, name, cells: filled(cells).map(numberIn) }));
  const names = new Set(body.map(({ name }) => name));
  if (names.size < Math.max(2, body.length - 1) || body.filter(({ name }) => !titles.includes(name)).length > 1) return;

  const isUpper = isSpaced && body.every(({ cells }, i) => cells.length === body[0].cells.length - i);
  const widest = Math.max(...body.map(({ cells }) => cells.length));
  const hasCorner = !names.has(titles[0]) && !isNumeral(titles[0]);
  const grids = [...(hasCorner ? [titles.slice(1)] : []), titles]
    .filter(
      (columns) => columns.length > 1 && !columns.includes('') && (columns.every(isDigits) || !columns.some(isNumeral)),
    )
    .map((columns) => ({
      columns,
      rows: body.map((row) => ({ ...row, first: isUpper ? Math.max(0, columns.length - row.cells.length) : 0 })),
      top: head.line,
      isSpaced,
    }));
  const fitting = grids.filter(({ columns }) => widest <= columns.length);
  if (!titles.some(isNumeral)) return fitting.find(hasEmptyDiagonal) ?? fitting[0] ?? grids[0];
  // Rows of bare numbers are an edge list or a city, unless everything about them says table.
  return fitting.find(
    (grid) =>
      hasEmptyDiagonal(grid) &&
      grid.columns.join() === [...names].join() &&
      (hasCorner || widest === grid.columns.length),
  );
}

/** A table that only its shape reveals. Names may stand above the columns, or at either end of the rows. */
function shaped(all: readonly Row[], start: number, isSpaced: boolean): Grid | undefined {
  const split = all.slice(start).map(({ cells, ...row }) => {
    const at = [0, filled(cells).length - 1].find((i) => i >= 0 && !isValue(numberIn(cells[i])));
    const values = (at === undefined ? cells : cells.toSpliced(at, 1)).map(numberIn);
    return { ...row, name: at === undefined ? '' : cells[at].replace(/:$/, ''), cells: values };
  });
  const isNamed = split[0].name !== '';
  const run = leading(split, ({ name, cells }) => Boolean(name) === isNamed && areValues(cells));
  const size = run.length;
  const trimmed = run.map((row) => ({ ...row, cells: filled(row.cells) }));
  const has = (rows: typeof run, width: (i: number) => number): boolean =>
    rows.every(({ cells }, i) => cells.length === width(i));

  const gridOf = (rows: typeof run, vertices: number, skip: number, first: (i: number) => number): Grid => {
    const above = filled(all[start - 1]?.cells ?? []);
    const isHeaded =
      !isNamed && above.length === vertices && new Set(above).size === vertices && !above.some(isNumeral);
    // Without separators, only short words are told from a title of the same length.
    const titles = isHeaded && (!isSpaced || above.every((word) => /^(?:.{1,3}|\p{Lu}.*)$/u.test(word))) ? above : null;
    const columns = Array.from({ length: vertices }, (_, i) => titles?.[i] ?? (isNamed ? rows[i].name : String(i + 1)));
    const placed = rows.map((row, i) => ({ ...row, name: columns[i + skip], first: first(i) }));
    return { columns, rows: placed, top: titles ? all[start - 1].line : rows[0].line, isSpaced };
  };
  if (size < 2 || (size < 3 && isNamed)) return;
  // Three rows with no diagonal could be a city that was cut short.
  const mayLackDiagonal = size > 3 && !isNamed;
  return [
    (has(run, () => size) || has(trimmed, () => size)) && gridOf(run, size, 0, () => 0),
    has(trimmed, (i) => i + 1) && gridOf(trimmed, size, 0, () => 0),
    has(trimmed, (i) => size - i) && gridOf(trimmed, size, 0, (i) => i),
    isNamed && has(trimmed, (i) => i) && gridOf(trimmed, size, 0, () => 0),
    mayLackDiagonal && has(trimmed, (i) => i + 1) && gridOf(trimmed, size + 1, 1, () => 0),
    mayLackDiagonal && has(trimmed, (i) => size - i) && gridOf(trimmed, size + 1, 0, (i) => i + 1),
    // A square with an empty diagonal, of which one row is too long or too short.
    size > 3 && run.filter(({ cells }) => cells.length !== size).length === 1 && gridOf(run, size, 0, () => 0),
  ].find((grid): grid is Grid => grid !== false && hasEmptyDiagonal(grid));
}

function split({ line, text }: Line, separator: string): Row {
  if (separator !== ' ') {
    return { line, text, cells: cellsOf(separator === '|' ? text.replace(/^\||\|$/g, '') : text, separator) };
  }
  // Where columns are lined up by several spaces, one space is part of a name.
  const hasWideNames = /\p{L}{2} \p{L}{2}/u.test(text) && text.includes('  ');
  const cells = text.split(hasWideNames ? /\s{2,}|\s(?=[-–\d])/ : /\s+/, MOST_CELLS);
  return { line, text, cells: cells.map(unquoted) };
}

/** The rows of a program's `[[0, 6], [6, 0]]`, wherever its lines break. */
const bracketed = (lines: readonly Line[]): Line[] =>
  lines.flatMap(({ line, text }) => {
    const rows = text.replace(/float\(.inf.\)/g, 'inf').match(/[[{(][^[\]{}()]+[\]})]/g) ?? [];
    return rows
      .slice(0, MOST_CELLS)
      .flatMap((row) => (/\S[,\s]+\S/.test(row) ? { line, text: row.slice(1, -1).trim().replaceAll(',', ' ') } : []));
  });

export function gridIn(lines: readonly Line[]): Grid | undefined {
  const separators = [...SEPARATORS.keys()].filter((mark) => lines.some(({ text }) => text.includes(mark)));
  const ways = [...separators, ' '].map((separator) => ({ source: lines, separator }));
  for (const { source, separator } of [...ways, { source: bracketed(lines), separator: ' ' }]) {
    const rows = source.map((row) => split(row, separator));
    for (let start = 0; start < Math.min(rows.length, MOST_ABOVE); start++) {
      const [below, isSpaced] = [rows.slice(start), separator === ' '];
      const mirrored = (): Row[] => below.map((row) => ({ ...row, cells: row.cells.toReversed() }));
      const grid =
        labelled(below, isSpaced) ?? shaped(rows, start, isSpaced) ?? (!isSpaced && labelled(mirrored(), false));
      if (grid) return grid;
      // Only titles, and a count, stand above a table.
      if (rows[start].cells.filter(isNumeral).length > 2) break;
    }
  }
  return undefined;
}
