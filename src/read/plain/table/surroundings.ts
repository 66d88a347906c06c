import { count } from '../../../city/words';
import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import { answerIn } from '../countsAndAnswer';
import { type Line, type Listing, isNumeral } from '../listing/listing';
import { withoutTrailingBlanks, isValue } from './cells';
import type { Contents } from './contents';
import { type Row, matrixOf } from './grid';

// What stands above and below a table: titles, its size, and a judge's answer.

const hasLetters = ({ text }: Line): boolean => /\p{L}/u.test(text);

/** A row of numbers, or an edge between two of the table's vertices. */
function looksLikeData(row: Row, names: readonly string[]): boolean {
  if (!hasLetters(row)) return !/^[[\]{}();\s]+$/.test(row.text);
  const values = row.cells.filter((cell) => cell !== '' && isValue(cell));
  const words = row.text.split(/[\s,;|:–-]+/);
  const isEdge = words.length === 3 && names.includes(words[0]) && isNumeral(words[2]);
  return isEdge || (values.length > 2 && values.length >= withoutTrailingBlanks(row.cells).length - 1);
}

/** Refuses the first line that is neither part of a table nor safe to skip. */
export function surroundingsRefusal({ tables, others }: Contents): Refusal | null {
  const sized = tables.map(({ versions: [{ grid }] }) => ({ top: grid.top, names: matrixOf(grid).names }));
  for (const row of others) {
    const next = sized.find(({ top }) => top > row.line);
    const { names } = next ?? sized[sized.length - 1];
    const counts = /^(\d+)(?:[\s,;x×]+(\d+))?[\s,;]*$/.exec(row.text);
    const isSize = next && Number(counts?.[1]) === names.length;
    const isTestCount = next && row === others[0] && Number(row.text) === tables.length;
    if (isSize || isTestCount || !looksLikeData(row, names)) continue;
    return refuse(row.line, `${quoted(row.text)} is no part of this table of ${count(names.length, 'vertex')}`);
  }
  return null;
}

/** The listing with the lines that were skipped, and the answer that the text expects. */
export function withSurroundings(listing: Listing, { others, around, output }: Contents): Listing {
  const skipped = [...others, ...around].filter(hasLetters).sort((a, b) => a.line - b.line);
  return {
    ...listing,
    strays: skipped.map(({ line, text }) => ({ line, text, cells: [] })),
    expected: output.map(({ text }) => answerIn(text)).find((answer) => answer !== null) ?? null,
  };
}
