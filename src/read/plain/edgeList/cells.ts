import { csvCells, hasOpenQuote } from '../../text/csv';
import { type Columns, type Heading, isUsual } from './heading';
import { opensQuote } from '../listing/checkStrays';
import { type Edge, isNumeral } from '../listing/listing';
import { cellsOfPhrase, edgeOf, endsIn, wordsOf } from './phrase';
import { numberIn } from '../tidy';

/** How the lines of one list are to be split. A space as the separator stands for phrases. */
export interface Layout {
  readonly separator: string;
  readonly heading: (Heading & { readonly line: number }) | null;
  readonly columns: Columns;
}

const isPhrase = (row: string, { separator, columns }: Layout): boolean =>
  separator === ' ' ? isUsual(columns) : !row.includes(separator);

/** Removes the apostrophe that keeps a spreadsheet from taking a name for a formula. */
const unguarded = (cell: string): string => cell.replace(/^'(?='*[=+\-@])/, '');

/** A row's cells, in their own order. Three columns with no heading may stand anywhere on a sheet. */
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

/** With a number, these have the shape of an edge. They are one only under a heading. */
export const LABEL = '(?:(?:sample|example|test) (?:input|output|case)|total (?:weight|cost|length))';

const WEIGHT = String.raw`(-?\d+(?:\.\d+)?)`;
const NAME = String.raw`[\w\u00c0-\u167f\u3040-\ud7ff]`;

/** Matches at an offset, as `edgeIn` would, the kind of line that makes up nearly all of a long list. */
export function commonLine({ separator, heading, columns }: Layout): RegExp | null {
  if (!isUsual(columns)) return null;
  const name = separator === ' ' ? `(${NAME}+|"[^"\\n]+")` : `(${NAME}(?:[ .-]?${NAME}){0,100}|"[^"\\n']+")`;
  // A colon may follow "A–B", but after two plain words it ends a label.
  const [link, gap] =
    separator === ' ' ? ['(?: +(?![^\\n:]*:)|[-–]| [-–] )', ':? +'] : [`[${separator}] ?`, `[${separator}] ?`];
  return new RegExp(`${heading ? '' : `(?!${LABEL} )`}${name}${link}${name}${gap}${WEIGHT}(?=\\n|$)`, 'iy');
}
