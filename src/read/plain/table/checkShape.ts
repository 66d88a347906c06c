import { count } from '../../../city/words';
import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import type { Grid } from './grid';

/** Refuses a table whose rows and columns do not pair up. */
export function shapeRefusal({ columns, rows, top, isSpaced }: Grid): Refusal | null {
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
