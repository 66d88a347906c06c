import { count, num } from '../../../city/words';
import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { CSV_SEPARATORS, csvCells } from '../../text/csv';
import { quoted } from '../../text/lines';
import { spacedCells } from '../../text/spaced';
import { contentLines } from '../contentLines';
import { isDigits } from '../listing/listing';
import { type PointList, type PointRow, isCoordinate, skipNotices } from './pointList';

// Points with no heading. The first coordinate is taken for x.

const NUMBER = String.raw`[-+−]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
const NAME = String.raw`"[^"\n]{1,100}"|'[^'\n]{1,100}'|[\p{L}\d_]{1,100}`;
/** (1, 2), A(1, 2), "A": [1, 2] or ("A", 1, 2). */
const TUPLE = new RegExp(
  String.raw`(?:(?<![\p{L}\d_])(${NAME}) ?[:=]? ?)?[([{]\s*(?:(${NAME})\s*,\s*)?(${NUMBER})\s*[,;]\s*(${NUMBER})\s*[)\]}]`,
  'giu',
);
const TWO_NUMBERS = /\d[\s,;]+[-+]?\d/;

/** Points written as tuples. Null unless they are all of one shape and make one list, with no other data around it. */
function listOfTuples(text: string): PointList | null {
  const rows: PointRow[] = [];
  const around: string[] = [];
  let end = 0;
  let line = 1;
  for (const { 0: tuple, 1: before, 2: inside, 3: x, 4: y, index } of text.matchAll(TUPLE)) {
    const gap = text.slice(end, index);
    if (rows.length === 0) around.push(gap);
    else if (!/^[\s,;]*(?:and\s*)?$/.test(gap.replace(/(?:#|\/\/).*/g, ''))) return null;
    line += gap.split('\n').length - 1;
    rows.push({ line, name: (inside ?? before ?? '').replace(/^(["'])(.*)\1$/, '$2'), x, y });
    line += tuple.split('\n').length - 1;
    end = index + tuple.length;
  }
  around.push(text.slice(end));
  if (rows.length === 0 || around.some((part) => TWO_NUMBERS.test(part))) return null;
  const skipped = around.flatMap((part) => part.split('\n')).filter((part) => /\p{L}/u.test(part));
  // In "points: (1, 2), (3, 4)" and "Point(1, 2), Point(3, 4)" the word is no name.
  const areNamed = rows.slice(1).some(({ name }) => name !== '' && name !== rows[0].name);
  const hasName = ({ name }: PointRow): boolean => name !== '';
  if (areNamed ? !rows.every(hasName) : rows.slice(1).some(({ name }) => isDigits(name))) return null;
  return {
    rows: areNamed ? rows : rows.map((row) => ({ ...row, name: '' })),
    separator: ',',
    notices: skipNotices(skipped),
  };
}

function rowIn(text: string, line: number, separator: string): PointRow | null {
  const cells = separator === ' ' ? spacedCells(text) : csvCells(text, separator).filter(Boolean);
  const [x, y] = cells.slice(-2);
  const words = cells.slice(0, -2);
  const isName = words.length < 2 || (separator === ' ' && !words.some((word) => isCoordinate(word)));
  const arePlain = isCoordinate(x) && isCoordinate(y) && !x.endsWith(',');
  return isName && arePlain ? { line, name: words.join(' ').replace(/:$/, ''), x, y } : null;
}

/** A point on each line, below any titles and a count. */
function listOfLines(text: string, isPart: boolean): PointList | Refusal {
  const lines = contentLines(text);
  const separatorOf = (row: string): string | undefined => [' ', ...CSV_SEPARATORS].find((each) => rowIn(row, 0, each));
  const top = lines.findIndex((row) => separatorOf(row.text));
  const separator = separatorOf(lines[top]?.text ?? '') ?? ' ';
  const rows: PointRow[] = [];
  const titles: string[] = [];
  const counts: { line: number; value: number }[] = [];
  for (const [index, { line, text: body }] of lines.entries()) {
    const row = rowIn(body, line, separator);
    if (row && (row.name === '') === ((rows[0] ?? row).name === '')) rows.push(row);
    else if (index < top && isDigits(body)) counts.push({ line, value: Number(body) });
    else if (index < top && !TWO_NUMBERS.test(body)) titles.push(body);
    else return refuse(line, `each point is two coordinates, with a name or without, but this is ${quoted(body)}`);
  }
  const promise = counts.at(-1);
  if (promise && promise.value !== rows.length && !isPart) {
    return refuse(promise.line, `${count(promise.value, 'point')} promised, ${num(rows.length)} found`);
  }
  return { rows, separator, notices: skipNotices(titles) };
}

/** Points with no heading. With `isPart`, the text is only the start of a longer one, so its count is not checked. */
export const bareListIn = (text: string, isPart = false): PointList | Refusal =>
  listOfTuples(text) ?? listOfLines(text, isPart);

/** Whether the rows are as likely points as anything else. Those of an ordinary edge list or table are not. */
export function mayBePoints({ rows, separator }: PointList): boolean {
  const names = new Set(rows.map(({ name }) => name));
  // Two rows that mirror each other are a table.
  if (rows.length < 2 || (rows.length === 2 && rows[0].y === rows[1].x)) return false;
  if (names.size === 1 && names.has('')) return true;
  if (names.size < rows.length) return false;
  // "A B 4 5" is an edge with two values.
  if (separator === ' ' && rows.every(({ name }) => /^\S+ \S+$/.test(name))) return false;
  if (!rows.some(({ name }) => isCoordinate(name))) return true;
  if (rows.length < 3 || !rows.every(({ name }) => isDigits(name))) return false;
  if (2 * rows.filter(({ x }) => !isDigits(x)).length > rows.length) return true;
  // Points are numbered in order. As edges, they would make a loop, or fall apart for want of shared vertices.
  const first = Number(rows[0].name);
  const strangers = new Set(rows.map(({ x }) => x).filter((x) => !names.has(x)));
  const areCounted = first <= 1 && rows.every(({ name }, index) => Number(name) === first + index);
  return areCounted && (strangers.size > 1 || rows.some(({ name, x }) => name === x));
}
