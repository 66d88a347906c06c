import { CSV_SEPARATORS, csvCells } from '../../text/csv';
import { contentLines } from '../contentLines';
import { unquoted } from '../edgeList/phrase';
import type { Line } from '../listing/listing';
import type { Block } from './grid';

/** No table needs more, and a line of millions of separators stays cheap. */
export const MOST_CELLS = 1000;

// A table that is written as lines of text, with separators or spaces between its cells.

/** A row may start like a comment: with "#" as the corner, with a name such as "#1" from the heading, or with "--". */
function isRow(body: string, above: readonly Line[]): boolean {
  if (body.startsWith('--')) return !/\p{L}/u.test(body);
  const name = /^#[^\s,;|]*(?=[,;|\t])/.exec(body)?.[0];
  return name === '#' || (name !== undefined && above.slice(0, 10).some(({ text }) => text.includes(name, 1)));
}

/** The first `most` lines that are neither empty nor comments. */
export const tableLines = (text: string, mostLines: number): Line[] =>
  contentLines(text, { mostLines, widest: 100 * MOST_CELLS, keepsComment: isRow });

function wordsOf(text: string): string[] {
  // Where columns are lined up by several spaces, one space is part of a name.
  const hasWideNames = text.includes('  ') && /\p{L}{2} \p{L}{2}/u.test(text);
  const words = text.trim().split(hasWideNames ? /\s{2,}|\s(?=[-–\d])/ : /\s+/, MOST_CELLS);
  // R numbers its columns [,1] and its rows [1,]. A bar may fence off the names.
  return words.filter((word) => word !== '|').map((word) => unquoted(word).replace(/^\[(?:,(\d+)|(\d+),)\]$/, '$1$2'));
}

/** Each way of cutting the lines into cells, the likeliest first. */
export function* blocksOfLines(lines: readonly Line[]): Generator<Block> {
  for (const separator of CSV_SEPARATORS) {
    if (!lines.some(({ text }) => text.includes(separator))) continue;
    const unfenced = (text: string): string => (separator === '|' ? text.replace(/^\||\|$/g, '') : text);
    yield {
      rows: lines.map((row) => ({ ...row, cells: csvCells(unfenced(row.text), separator).slice(0, MOST_CELLS) })),
      isSpaced: false,
    };
  }
  yield { rows: lines.map((row) => ({ ...row, cells: wordsOf(row.text) })), isSpaced: true };
}
