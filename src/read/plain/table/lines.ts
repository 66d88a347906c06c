import { CSV_SEPARATORS, csvCells } from '../../text/csv';
import { MOST_CELLS, unquoted } from '../edgeList/cells';
import type { Line } from '../listing/listing';
import type { Block } from './grid';

// A table that is written as lines of text, with separators or spaces between its cells.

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

/** Gives the line of an offset in a text. It must be asked in order. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let next = text.indexOf('\n');
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}
