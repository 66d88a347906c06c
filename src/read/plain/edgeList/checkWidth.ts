import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { whyNoEdge } from '../listing/checkStrays';
import { isDigits, isNumeral } from '../listing/listing';
import { tidied } from '../tidy';
import { cellsOfPhrase } from './phrase';
import { sampleOf } from './sample';

/** Refuses a list with no whole edge: every line lacks its weight, or every line has too many words. */
export function widthRefusal(text: string): Refusal | null {
  const rows = sampleOf(tidied(text)).map((row) => ({ ...row, cells: cellsOfPhrase(row.text) }));
  if (rows.length > 3 && rows.every(({ cells }) => cells.length === rows.length && cells.every(isNumeral))) {
    const advice = 'if its rows are edges, name the columns above them: "from", "to" and "weight"';
    return refuse(rows[0].line, `this square of numbers is no distance table, as it is not symmetric; ${advice}`);
  }
  const names = rows.flatMap(({ cells }) => cells.slice(0, 4));
  if (rows.length < 2 || new Set(names).size === names.length) return null;
  if (rows.every(({ cells }) => cells.length > 3 && !isNumeral(cells[0]) && isNumeral(cells[cells.length - 1]))) {
    return refuse(rows[0].line, whyNoEdge(rows[0]));
  }
  if (rows.some(({ cells }) => cells.length !== 2) || (rows.length === 2 && names.some(isDigits))) return null;
  const hasCounts = Number(names[1]) === rows.length - 1;
  const first = rows[hasCounts || /^(?:from|source)$/i.test(names[0]) ? 1 : 0];
  return refuse(first.line, whyNoEdge(first));
}
