import { LIMIT } from '../../../city/limits';
import { count, num } from '../../../city/words';
import type { Choices, PlainReading, Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import { readListing } from '../listing';
import { addEdge, emptyListing, isDigits } from '../listing/listing';
import { PAST_GRAPH_LIMIT } from '../listing/vertices';

export const MATRIX_MARKET_MARK = /^\s*%%?MatrixMarket\b/i;

interface Entry {
  readonly line: number;
  /** The row, the column and the value. */
  readonly words: readonly string[];
}

/** The array format gives only values, column by column. A symmetric one starts each column at the diagonal. */
function withPlaces(values: readonly Entry[], size: number, isSymmetric: boolean): Entry[] {
  let row = 0;
  let column = 1;
  return values.map(({ line, words }) => {
    if (++row > size) {
      column++;
      row = isSymmetric ? column : 1;
    }
    return { line, words: [String(row), String(column), ...words] };
  });
}

/** Blames the first entry whose mirror image has another value. A missing mirror image is no fault. */
function asymmetryIn(entries: readonly Entry[]): Refusal | null {
  const values = new Map(entries.map(({ words: [row, column, value] }) => [`${row} ${column}`, value]));
  for (const { line, words } of entries) {
    const [row, column, value] = words;
    const back = values.get(`${column} ${row}`) ?? value;
    if (Number(back) === Number(value) || back === value) continue;
    const cause = `${row} to ${column} is ${quoted(value)}, but ${column} to ${row} is ${quoted(back)}`;
    return refuse(line, `this Matrix Market matrix is not symmetric: ${cause}`);
  }
  return null;
}

/** An entry that mirrors an earlier one is the same edge. */
function withoutMirrors(entries: readonly Entry[]): Entry[] {
  const seen = new Set<string>();
  return entries.filter(({ words: [row, column] }) => {
    const isMirror = row !== column && seen.has(`${column} ${row}`);
    if (!isMirror) seen.add(`${row} ${column}`);
    return !isMirror;
  });
}

/** A banner, the matrix's size, and then an entry on each line. */
export function readMatrixMarket(text: string, choices: Choices): PlainReading | Refusal {
  const rows = text.split('\n').map((body, index) => ({ line: index + 1, words: body.trim().split(/\s+/) }));
  const [banner, ...rest] = rows.filter(({ words }) => words[0] !== '');
  const [, , format, field, symmetry] = banner.words.map((word) => word.toLowerCase());
  if (field === 'pattern') {
    return refuse(banner.line, 'a Matrix Market pattern has no weights; save the matrix with real or integer values');
  }
  if (!/^(?:coordinate|array) (?:real|double|integer) (?:general|symmetric)$/.test(`${format} ${field} ${symmetry}`)) {
    return refuse(banner.line, 'a Matrix Market matrix must be real or integer, and general or symmetric');
  }

  const isArray = format === 'array';
  const [sizes, ...written] = rest.filter(({ words }) => !words[0].startsWith('%'));
  if (sizes?.words.length !== (isArray ? 2 : 3) || !sizes.words.every(isDigits)) {
    return refuse(sizes?.line ?? banner.line, "the Matrix Market banner must be followed by the matrix's size");
  }
  const [size, columns, listed] = sizes.words.map(Number);
  if (size !== columns) {
    return refuse(sizes.line, `this Matrix Market matrix is ${num(size)} by ${num(columns)}, but a graph's is square`);
  }
  if (size > LIMIT.buildings) return refuse(sizes.line, `this count is ${PAST_GRAPH_LIMIT}`);
  const promised = listed ?? (symmetry === 'symmetric' ? (size * (size + 1)) / 2 : size * size);
  if (promised !== written.length) {
    return refuse(sizes.line, `${count(promised, 'Matrix Market entry')} promised, ${num(written.length)} found`);
  }

  const entries = isArray ? withPlaces(written, size, symmetry === 'symmetric') : written;
  const isIndex = (word: string): boolean => /^[1-9]\d*$/.test(word) && Number(word) <= size;
  const odd = entries.find(({ words }) => words.length !== 3 || !isIndex(words[0]) || !isIndex(words[1]));
  if (odd) {
    const shape = isArray ? 'one value' : `a row and a column from 1 to ${num(size)}, and a value`;
    return refuse(odd.line, `a Matrix Market entry is ${shape}`);
  }
  const given = isArray ? entries.filter(({ words }) => Number(words[2]) !== 0) : entries;
  const asymmetry = asymmetryIn(given);
  if (asymmetry) return asymmetry;

  const listing = { ...emptyListing('Matrix Market', ' '), keepsReverseEdges: true };
  for (let vertex = 1; vertex <= size; vertex++) {
    listing.declared.push({ name: String(vertex), line: sizes.line, edgesAbove: 0 });
  }
  const edges = withoutMirrors(given);
  for (const { line, words } of edges) addEdge(listing, words[0], words[1], words[2], line);
  const reading = readListing(listing, choices);
  if (reading.kind === 'refused') return reading;
  const notices = [...reading.notices];
  if (edges.length < given.length) notices.push('An entry and its mirror image are one edge.');
  if (given.length < entries.length) notices.push('A 0 means that there is no edge.');
  return { ...reading, notices };
}
