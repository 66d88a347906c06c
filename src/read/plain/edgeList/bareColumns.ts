import { CSV_SEPARATORS, csvCells } from '../../text/csv';
import { type Line, isNumeral } from '../listing/listing';
import { type Column, columnsIn, countsRows } from './columns';
import type { Columns, Heading } from './heading';
import { wordsOf } from './phrase';

// Guesses the columns of a list that has no recognised heading, and has over three columns or its weight first.

export interface BareColumns {
  readonly separator: string;
  readonly heading: (Heading & { readonly line: number }) | null;
  readonly columns: Columns;
}

/** Text with more columns than this, and no heading, is a table or a log. */
const WIDEST = 30;

/** The two columns of names that share the most names. Null if the names do not look like a graph's. */
function namedEnds(columns: readonly Column[]): Column[] | null {
  const pairs = columns.flatMap((a, i) => columns.slice(i + 1).map((b) => [a, b]));
  const shared = ([a, b]: Column[]): number => new Set(a.cells.filter((cell) => b.cells.includes(cell))).size;
  const ends = pairs.reduce((best, pair) => (shared(pair) > shared(best) ? pair : best));
  const names = ends.flatMap(({ cells }) => cells);
  const vertices = new Set(names).size;
  const isGraph = shared(ends) > 0 || (columns.length === 2 && vertices < names.length);
  return isGraph && vertices > 2 ? ends : null;
}

function endsAmong(columns: readonly Column[], rows: number, separator: string): Column[] | null {
  const named = columns.filter(({ isNumeric }) => !isNumeric);
  const numeric = columns.filter(({ isNumeric }) => isNumeric);
  if (named.length === 0) {
    // Columns of vertices hold whole numbers that repeat. A square of numbers is left to the table reader.
    const ends = columns.filter((each, i) => i > 0 || !countsRows(each)).slice(0, 2);
    const names = ends.flatMap(({ cells }) => cells);
    const isGraph = names.every((name) => /^\d+$/.test(name)) && new Set(names).size < names.length;
    return columns.length > 3 && columns.length < 7 && rows !== columns.length && isGraph ? ends : null;
  }
  // With spaces as separators, several words before a final number are more likely names that contain spaces.
  const endsInWeight = numeric.length === 1 && numeric[0] === columns.at(-1);
  if (named.length < 2 || numeric.length === 0 || (endsInWeight && (separator === ' ' || named.length === 2)))
    return null;
  return separator === ' ' && (named.length > 3 || (columns.length > 3 && rows < 3)) ? null : namedEnds(named);
}

function withSeparator(sample: readonly Line[], separator: string): BareColumns | null {
  const split = sample.map(({ line, text }) => ({
    line,
    cells: separator === ' ' ? wordsOf(text) : csvCells(text, separator),
  }));
  const width = split[split.length >> 1].cells.length;
  const regular = split.filter(({ cells }) => cells.length === width);
  const top = split.indexOf(regular[0]);
  // Only titles may stand above the rows, and few rows may be broken.
  if (width < 3 || width > WIDEST || top > 3 || regular.length < 0.8 * (split.length - top)) return null;
  if (split.slice(0, top).some(({ cells }) => cells.every(isNumeral))) return null;

  const [first, ...below] = regular;
  const isTitle = (cell: string): boolean =>
    !isNumeral(cell) && !below.some(({ cells }) => cell && cells.includes(cell));
  const titles = first.cells.every(isTitle) ? first.cells : null;
  const rows = (titles ? below : regular).map(({ cells }) => cells);
  const ends = rows.length > 1 && endsAmong(columnsIn(rows, [], width), rows.length, separator);
  if (!ends) return null;
  const columns = { from: ends[0].place, to: ends[1].place, weight: -1, width };
  return { separator, columns, heading: titles && { line: first.line, separator, titles, columns, isOwn: false } };
}

export function bareColumnsOf(sample: readonly Line[]): BareColumns | null {
  if (sample.length < 2) return null;
  for (const separator of CSV_SEPARATORS) {
    const found = withSeparator(sample, separator);
    if (found) return found;
  }
  // Brackets, colons and the like belong to other forms.
  return sample.slice(1).some(({ text }) => /[:=()[\]{}<>;|]|,\D/.test(text)) ? null : withSeparator(sample, ' ');
}
