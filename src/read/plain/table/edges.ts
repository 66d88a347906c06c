import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shown } from '../../text/lines';
import { type Listing, addEdge, emptyListing, isNumeral } from '../listing/listing';
import { areSame, isBlank, isZero } from './cells';
import { type Grid, diagonalValueOf, matrixOf, somePair } from './grid';
import type { NoEdge } from './noEdgeCells';

export interface Edges {
  readonly listing: Listing;
  /** Whether some 0 was taken for no edge. */
  readonly skipsZeros: boolean;
}

/** Lists the edges of a table, whole or half. The two halves of a whole table must agree. */
export function edgesOf(grid: Grid, noEdge: NoEdge): Edges | Refusal {
  const matrix = matrixOf(grid);
  const { names, at, lineOf } = matrix;
  const isMissing = (cell: string): boolean => noEdge.marks.has(cell) || isBlank(cell);
  const hasValue = (cell: string): boolean => !isMissing(cell) && !isZero(cell);
  const hasUpper = somePair(matrix, (a, b) => hasValue(at(a, b)));
  const hasLower = somePair(matrix, (a, b) => hasValue(at(b, a)));
  const upper = (a: number, b: number): string => (hasUpper || !hasLower ? at(a, b) : '');
  const lower = (a: number, b: number): string => (hasLower || !hasUpper ? at(b, a) : '');
  // If the table has another mark for a missing edge, its zeros are real weights.
  const zeroIsWeight =
    noEdge.zeroIsWeight ?? somePair(matrix, (a, b) => isMissing(upper(a, b)) && isMissing(lower(a, b)));
  const isEdge = (cell: string): boolean => hasValue(cell) || (zeroIsWeight && isZero(cell));
  const hasLoops = diagonalValueOf(grid) === null;

  const listing = {
    ...emptyListing('a distance table', grid.rows[0].text.includes(';') && !grid.isSpaced ? ';' : ' '),
    keepsReverseEdges: true,
  };
  for (const [a, from] of names.entries()) {
    listing.declared.push({ name: from, line: grid.top, edgesAbove: 0 });
    if (hasLoops && hasValue(at(a, a))) addEdge(listing, from, from, at(a, a), lineOf(a));
    for (let b = a + 1; b < names.length; b++) {
      const there = upper(a, b);
      const back = lower(a, b);
      if (hasValue(there) && !isNumeral(there)) return refuse(lineOf(a), `${quoted(there)} is not a weight`);
      if (hasValue(back) && !isNumeral(back)) return refuse(lineOf(b), `${quoted(back)} is not a weight`);
      if (there && back && !areSame(there, back) && (isEdge(there) || isEdge(back))) {
        const [x, y, forth, home] = [from, names[b], there, back].map((text) => shown(text, 40));
        return refuse(lineOf(b), `${x} to ${y} is ${forth}, but ${y} to ${x} is ${home}`);
      }
      if (isEdge(there || back)) addEdge(listing, from, names[b], there || back, lineOf(there ? a : b));
    }
  }
  return { listing, skipsZeros: !zeroIsWeight && somePair(matrix, (a, b) => isZero(upper(a, b) || lower(a, b))) };
}
