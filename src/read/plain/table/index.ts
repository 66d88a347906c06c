import { decimalOf } from '../../../city/decimal';
import { count, num } from '../../../city/words';
import { refuse } from '../../contest/refusals';
import type { PlainReading, Refusal } from '../../reading';
import { roleOf } from '../../text/labels';
import { quoted, shown } from '../../text/lines';
import { MOST_CELLS } from '../edgeList/cells';
import { sampleOf } from '../edgeList/splitting';
import { readListing } from '../listing';
import { addEdge, emptyListing, isDigits, isNumeral } from '../listing/listing';
import type { Form } from '../form';
import { answerIn } from '../edgeList/margins';
import { tidied } from '../tidy';
import { type Grid, gridIn, isBlank, isZero } from './grid';

const MOST_VERTICES = MOST_CELLS - 2;
/** The table's rows, and any titles and notes. */
const MOST_LINES = MOST_VERTICES + 50;

function shapeRefusal({ columns, rows, top, isSpaced }: Grid): Refusal | null {
  const twice = (names: readonly string[]): number => names.findIndex((name, i) => names.indexOf(name) < i);
  const names = rows.map(({ name }) => name);
  if (twice(columns) >= 0) return refuse(top, `two columns are named ${quoted(columns[twice(columns)])}`);
  if (twice(names) >= 0) return refuse(rows[twice(names)].line, `two rows are named ${quoted(names[twice(names)])}`);
  const widths = rows.map(({ cells }) => cells.length);
  const isTriangle = widths.every((width, i) => i === 0 || Math.abs(width - widths[i - 1]) === 1);
  const odd = rows.find(
    ({ cells }) => cells.length > columns.length || (isSpaced && !isTriangle && cells.length < columns.length),
  );
  if (odd)
    return refuse(
      odd.line,
      `this row has ${count(odd.cells.length, 'entry')}, but the table has ${count(columns.length, 'column')}`,
    );
  // Half a table needs no row for its first vertex and no column for its last, or the other way round.
  const stranger = rows.find(
    ({ name }, i) => !columns.includes(name) && names.some((other, j) => other === columns[j] && j !== i),
  );
  if (stranger) return refuse(stranger.line, `no column is named ${quoted(stranger.name)}`);
  const missing = columns.filter((name) => !names.includes(name));
  if (missing.length > 1 || missing.some((name) => name !== columns[0] && name !== columns.at(-1))) {
    return refuse(top, `no row is named ${quoted(missing[0])}`);
  }
  return null;
}

const valueOf = (cell: string): unknown => decimalOf(cell.replace(',', '.'));

function readGrid(grid: Grid, others: ReturnType<typeof sampleOf>): PlainReading | Refusal {
  const { columns, rows, top } = grid;
  const names = [
    ...new Set([
      ...(columns.includes(rows[0].name) ? [] : [rows[0].name]),
      ...columns,
      ...rows.map(({ name }) => name),
    ]),
  ];
  const rowOf = names.map((name) => rows.find((row) => row.name === name));
  const columnOf = names.map((name) => columns.indexOf(name));
  const cellAt = (a: number, b: number): string => rowOf[a]?.cells[columnOf[b] - rowOf[a].first] ?? '';
  const somePair = (holds: (a: number, b: number) => boolean): boolean =>
    names.some((_, a) => names.some((_, b) => a < b && holds(a, b)));
  const says = (cell: string): boolean => !isBlank(cell) && !isZero(cell);
  const [hasUpper, hasLower] = [somePair((a, b) => says(cellAt(a, b))), somePair((a, b) => says(cellAt(b, a)))];
  const upper = (a: number, b: number): string => (hasUpper || !hasLower ? cellAt(a, b) : '');
  const lower = (a: number, b: number): string => (hasLower || !hasUpper ? cellAt(b, a) : '');
  const zeroIsWeight = somePair((a, b) => isBlank(upper(a, b)) && isBlank(lower(a, b)));
  const isEdge = (cell: string): boolean => says(cell) || (zeroIsWeight && isZero(cell));

  const listing = { ...emptyListing('a distance table', rows[0].text.includes(';') ? ';' : ' '), keepsPairs: true };
  for (const [a, from] of names.entries()) {
    listing.declared.push({ name: from, line: top, edgesAbove: 0 });
    if (says(cellAt(a, a))) addEdge(listing, from, from, cellAt(a, a), rowOf[a]?.line ?? top);
    for (let b = a + 1; b < names.length; b++) {
      const [there, back] = [upper(a, b), lower(a, b)];
      const [lineThere, lineBack] = [rowOf[a]?.line ?? top, rowOf[b]?.line ?? top];
      const slip = [there, back].findIndex((cell) => says(cell) && !isNumeral(cell));
      if (slip >= 0) return refuse(slip ? lineBack : lineThere, `${quoted(slip ? back : there)} is not a weight`);
      if (there && back && there !== back && (isEdge(there) || isEdge(back)) && valueOf(there) !== valueOf(back)) {
        const [x, y, forth, home] = [from, names[b], there, back].map((text) => shown(text, 40));
        return refuse(lineBack, `${x} to ${y} is ${forth}, but ${y} to ${x} is ${home}`);
      }
      if (isEdge(there || back)) addEdge(listing, from, names[b], there || back, there ? lineThere : lineBack);
    }
  }

  const isInOutput = (i: number): boolean =>
    others.slice(0, i + 1).some(({ line, text }) => line > top && roleOf(text.split(':')[0]) === 'output');
  for (const [i, other] of others.entries()) {
    const { line, text } = other;
    if (isInOutput(i)) listing.expected ??= answerIn(text);
    else if (line < top && isDigits(text) && Number(text) === names.length) continue;
    else if (!/\p{L}|^[[\]{}();]+$/u.test(text))
      return refuse(line, `${quoted(text)} is no part of this table of ${count(names.length, 'vertex')}`);
    else if (/\p{L}/u.test(text)) listing.strays.push({ ...other, cells: [] });
  }
  const reading = readListing(listing);
  const hasZeros = !zeroIsWeight && somePair((a, b) => isZero(upper(a, b) || lower(a, b)));
  return reading.kind === 'plain' && hasZeros
    ? { ...reading, notices: [...reading.notices, 'A 0 means that there is no edge.'] }
    : reading;
}

/** Reads a distance table, whole or half, with or without names. Null if the text is not one. */
function readTable(text: string): PlainReading | Refusal | null {
  const lines = sampleOf(tidied(text), MOST_LINES, 100 * MOST_CELLS);
  const last = lines[Math.min(lines.length, MOST_VERTICES + 1) - 1];
  if (
    lines.length > MOST_VERTICES &&
    [lines[1], last].some((row) => row.text.split(/[\s,;|]+/).length > MOST_VERTICES)
  ) {
    return refuse(
      lines[0].line,
      `the table is past the limit of ${num(MOST_VERTICES)} vertices; list the edges instead`,
    );
  }
  const grid = lines.length < MOST_LINES && gridIn(lines);
  if (!grid) return null;
  const bottom = grid.rows[grid.rows.length - 1].line;
  return (
    shapeRefusal(grid) ??
    readGrid(
      grid,
      lines.filter(({ line }) => line < grid.top || line > bottom),
    )
  );
}

export const TABLE: Form = {
  id: 'table',
  name: 'a distance table',
  read(text) {
    const reading = readTable(text);
    return reading && { claim: 'possible', reading };
  },
};
