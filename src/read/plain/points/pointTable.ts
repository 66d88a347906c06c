import { count, list } from '../../../city/words';
import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { CSV_SEPARATORS, csvCells, withRowsOnOneLine } from '../../text/csv';
import { quoted } from '../../text/lines';
import { hasRowNumbers, spacedCells } from '../../text/spaced';
import { linesWithComments } from '../contentLines';
import { type Line, isDigits } from '../listing/listing';
import { TOTAL, isComment } from '../tidy';
import { type Columns, columnsOf } from './columns';
import { type PointList, isCoordinate, skipNotices } from './pointList';

export interface Row extends Line {
  readonly cells: readonly string[];
}

/** Rows under titles that name coordinates. */
export interface PointTable {
  readonly columns: Columns;
  readonly separator: string;
  readonly rows: readonly Row[];
  readonly skipped: readonly string[];
}

const MOST_LINES_ABOVE = 30;

/** numpy and gnuplot write the heading as a comment. */
function titlesIn(line: string, separator: string): string[] {
  const text = line.replace(/^(?:#|%|\/\/) *(?=\p{L})/u, '');
  if (separator !== ' ') return csvCells(text, separator);
  return /[,;]/.test(text) ? [] : text.trim().split(/\s+(?![\s(])/);
}

/** A row's cells. With spaces as separators, any extra words are joined into the name. */
function cellsIn(text: string, separator: string, { titles, name }: Columns): string[] {
  if (separator !== ' ') return csvCells(text, separator);
  const cells = spacedCells(text);
  const words = cells.slice(name, name + 1 + cells.length - titles.length);
  if (name < 0 || words.length < 2 || words.some((word) => isCoordinate(word))) return cells;
  return cells.toSpliced(name, words.length, words.join(' '));
}

const isPoint = ({ cells }: Row, { x, y, titles }: Columns): boolean =>
  isCoordinate(cells[x]) && isCoordinate(cells[y]) && !cells.slice(titles.length).some(Boolean);

function tableUnder(lines: readonly Line[], top: number, separator: string): PointTable | null {
  const firstRows = lines.slice(top + 1, top + 20).map(({ text }) => text);
  const written = titlesIn(lines[top].text, separator);
  const titles = separator === ' ' && hasRowNumbers(written, firstRows) ? ['', ...written] : written;
  const columns = titles.some((title) => isCoordinate(title)) ? null : columnsOf(titles);
  if (!columns) return null;
  const below = lines.slice(top + 1).map((row) => ({ ...row, cells: cellsIn(row.text, separator, columns) }));
  const last = below.findLastIndex((row) => isPoint(row, columns));
  const isHeadingAlone = below.length === 0 && separator !== ' ';
  if (last < 0 && !columns.arePlaces && !isHeadingAlone) return null;
  // "#1" may be a name. The last row may be a total, and a closing note has several words but no digit or cell.
  const isNote = (row: Row, index: number): boolean =>
    (isComment(row.text) && !(/^#\S/.test(row.text) && isPoint(row, columns))) ||
    (index === last && index > 1 && row.cells.some((cell) => TOTAL.test(cell))) ||
    (index > last && /^\D+ \D+$/.test(row.text) && (separator === ' ' || row.cells.length === 1));
  const rows = below.filter((row, index) => !isNote(row, index));
  const above = lines.slice(0, top).filter(({ text }) => text !== String(rows.length));
  const skipped = [...above, ...below.filter(isNote)].map(({ text }) => text).filter((text) => !isComment(text));
  return { columns, separator, rows, skipped };
}

/** A JSON list of objects, whose keys are the titles. */
function tableOfObjects(text: string): PointTable | null {
  try {
    const objects = JSON.parse(text) as Record<string, unknown>[];
    const columns = columnsOf(Object.keys(objects[0]));
    if (!columns) return null;
    const rows = objects.map((object) => {
      const cells = columns.titles.map((key) => String(object[key] ?? ''));
      return { line: 1, text: JSON.stringify(object), cells };
    });
    return { columns, separator: ',', rows, skipped: [] };
  } catch {
    return null;
  }
}

/** Null if no heading names coordinates, above the first line that looks like data. */
export function pointTableIn(text: string): PointTable | null {
  if (/^\s*\[\s*\{/.test(text)) return tableOfObjects(text);
  const lines = linesWithComments(withRowsOnOneLine(text));
  for (const [top, { text: heading }] of lines.slice(0, MOST_LINES_ABOVE).entries()) {
    for (const separator of [...CSV_SEPARATORS, ' ']) {
      const table = tableUnder(lines, top, separator);
      if (table) return table;
    }
    if (!isComment(heading) && /[\s,;|][-+]?\d[\d.]*[\s,;|]+[-+]?\d/.test(` ${heading}`)) break;
  }
  return null;
}

/** Whether the titles are the vertices of a distance table, two of which happen to be X and Y. */
export function isDistanceTable({ columns: { titles, x, y }, rows }: PointTable): boolean {
  const firsts = rows.map(({ cells }) => cells.find(Boolean));
  const isNamed = rows.length <= titles.length && [x, y].some((column) => firsts.includes(titles[column]));
  const isSymmetric = rows.every(({ cells }, i) => cells.every((cell, j) => cell === rows[j]?.cells[i]));
  return isNamed || (rows.length === titles.length && rows.length > 2 && isSymmetric);
}

/** Whether x and y may be the numbers of an edge's ends, as under "x y weight". */
export const mayBeEdges = ({ columns: { x, y, weight, arePlaces }, rows }: PointTable): boolean =>
  !arePlaces && weight >= 0 && rows.every(({ cells }) => isDigits(cells[x]) && isDigits(cells[y]));

function rowRefusal({ line, text, cells }: Row, { titles, x, y }: Columns): Refusal {
  const odd = [x, y].find((column) => !isCoordinate(cells[column]));
  if (odd === undefined || cells.length > titles.length) {
    return refuse(line, `this row has ${count(cells.length, 'cell')}, but the heading has ${titles.length}`);
  }
  if (!cells[odd]) return refuse(line, `${quoted(text)} has nothing under ${quoted(titles[odd])}`);
  return refuse(line, `${quoted(cells[odd])}, under ${quoted(titles[odd])}, is not a coordinate`);
}

export function listOfTable({ columns, separator, rows, skipped }: PointTable): PointList | Refusal {
  const odd = rows.find((row) => !isPoint(row, columns));
  if (odd) return rowRefusal(odd, columns);
  const { titles, x, y, z, id } = columns;
  const others = [...titles.keys()].filter((column) => ![x, y, z].includes(column));
  const wordy = others.find((column) => rows.every(({ cells }) => cells[column] && !isCoordinate(cells[column])));
  const name = [columns.name, wordy ?? -1, id].find((column) => column >= 0) ?? -1;
  const spare = titles.filter((title, column) => title !== '' && ![x, y, name].includes(column));
  const unused = list(spare.slice(0, 4).map(quoted), spare.length);
  return {
    rows: rows.map(({ line, cells }) => ({ line, name: cells[name] ?? '', x: cells[x], y: cells[y] })),
    separator,
    notices: [...(spare.length > 0 ? [`The distances take no account of ${unused}.`] : []), ...skipNotices(skipped)],
  };
}
