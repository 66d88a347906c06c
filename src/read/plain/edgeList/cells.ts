import { csvCells, hasOpenQuote } from '../../text/csv';
import { opensQuote } from '../listing/checkStrays';
import { type Edge, isNumeral } from '../listing/listing';
import { numberIn } from '../tidy';
import { type Columns, type Heading, isUsual } from './heading';
import { cellsOfPhrase, edgeOf, endsIn, wordsOf } from './phrase';

/** How the lines of one list are split. With a space as the separator, lines are read as phrases: see `phrase.ts`. */
export interface Layout {
  readonly separator: string;
  readonly heading: (Heading & { readonly line: number }) | null;
  readonly columns: Columns;
}

const isPhrase = (row: string, { separator, columns }: Layout): boolean =>
  separator === ' ' ? isUsual(columns) : !row.includes(separator);

/** Removes the apostrophe that keeps a spreadsheet from taking a name for a formula. */
const unguarded = (cell: string): string => cell.replace(/^'(?='*[=+\-@])/, '');

/**
 * A row's cells, in the order written. Empty outer cells are dropped, as three bare columns may start at any column.
 */
export function allCellsIn(row: string, { separator, heading, columns }: Layout): string[] {
  const cells = separator === ' ' ? wordsOf(row) : csvCells(row, separator).map(unguarded);
  if (heading?.separator === separator || columns.width > 3) return cells;
  return cells.slice(cells.findIndex(Boolean), cells.findLastIndex(Boolean) + 1);
}

/** A row's two names and its weight, then any cells that should not be there. */
export function cellsIn(row: string, layout: Layout): string[] {
  if (isPhrase(row, layout)) return cellsOfPhrase(row);
  const { columns } = layout;
  const cells = allCellsIn(row, layout);
  if (isUsual(columns) && layout.heading?.separator !== layout.separator) return cells;
  const [from, to, weight] = [columns.from, columns.to, columns.weight].map((place) => cells[place] ?? '');
  const ends = columns.from === columns.to ? (endsIn(from) ?? [from, '']) : [from, to];
  return [...ends, weight, ...cells.slice(columns.width).filter(Boolean)];
}

export function edgeIn(row: string, layout: Layout): Edge | null {
  if (isPhrase(row, layout)) return edgeOf(row);
  if (layout.separator !== ' ' && opensQuote(row) && hasOpenQuote(row, layout.separator)) return null;
  const cells = cellsIn(row, layout);
  const weight = cells.length === 3 && cells[0] && cells[1] ? numberIn(cells[2]) : '';
  return isNumeral(weight) ? [cells[0], cells[1], weight] : null;
}

/**
 * Labels such as "Sample input 1" look like an edge (two names and a number), so they are read as edges only below a
 * column heading.
 */
export const LABEL = '(?:(?:sample|example|test) (?:input|output|case)|total (?:weight|cost|length))';

const WEIGHT = String.raw`(-?\d+(?:\.\d+)?)`;
const NAME = String.raw`[\w\u00c0-\u167f\u3040-\ud7ff]`;

/** A sticky pattern for the commonest kind of line, as a fast path. Where it matches, it agrees with `edgeIn`. */
export function commonLine({ separator, heading, columns }: Layout): RegExp | null {
  if (!isUsual(columns)) return null;
  const name = separator === ' ' ? `(${NAME}+|"[^"\\n]+")` : `(${NAME}(?:[ .-]?${NAME}){0,100}|"[^"\\n']+")`;
  // A colon may follow "A–B", but after two plain words it ends a label.
  const [link, gap] =
    separator === ' ' ? ['(?: +(?![^\\n:]*:)|[-–]| [-–] )', ':? +'] : [`[${separator}] ?`, `[${separator}] ?`];
  return new RegExp(`${heading ? '' : `(?!${LABEL} )`}${name}${link}${name}${gap}${WEIGHT}(?=\\n|$)`, 'iy');
}
