import Papa from 'papaparse';

// Rows of cells, by RFC 4180. Titles and comments may stand among the rows, so each row is parsed alone and a stray
// quote spoils only its own line. Every text here has "\n" for its line breaks.

/** In the order in which they are tried. */
export const CSV_SEPARATORS: readonly string[] = ['\t', ';', '|', ','];

/** No graph within the limits needs more, and a line of millions of separators stays cheap. */
const MOST_CELLS = 10_000;
const LONGEST_QUOTED_ROW = 1_000_000;
/** How far the end of a cell with line breaks is looked for. */
const LONGEST_BROKEN_ROW = 10_000;
/** A text with more quotes that never close is not CSV, and the search for their ends stops. */
const MOST_OPEN_QUOTES = 100;

const dialects = new Map(
  CSV_SEPARATORS.map((delimiter) => [
    delimiter,
    {
      parser: new Papa.Parser({ delimiter, newline: '\n', preview: 1, fastMode: false }),
      // People put a space after a comma, but the RFC has a quote open a cell only as its first character.
      paddedQuote: new RegExp(`(?<=^|[${delimiter}]) *((?:"[^"]*"){1,1000})`, 'g'),
    },
  ]),
);

/** The cells of the first row; null if a quote in it does not close at the end of a cell. */
function firstRow(text: string, separator: string): string[] | null {
  const dialect = dialects.get(separator);
  if (!dialect) return null;
  const tight = text.includes(' "') ? text.replace(dialect.paddedQuote, '$1') : text;
  const { data, errors }: Papa.ParseResult<string[]> = dialect.parser.parse(tight.replace(/" +$/, '"'), 0, false);
  return errors.length > 0 ? null : data[0];
}

const parsed = (row: string, separator: string): string[] | null =>
  row.includes('"') ? firstRow(row.slice(0, LONGEST_QUOTED_ROW), separator) : row.split(separator, MOST_CELLS);

/** Trims a cell unless it was quoted, and makes plain the non-breaking spaces of a name copied from a web page. */
function trimmed(cell: string, row: string): string {
  if (!/\s/.test(cell) || row.includes(`"${cell.replaceAll('"', '""')}"`)) return cell;
  return cell.trim().replace(/\p{Zs}+/gu, ' ');
}

export const hasOpenQuote = (row: string, separator: string): boolean => parsed(row, separator) === null;

/** The cells of one line. Only quoted cells keep their outer spaces. In a line with an open quote, quotes are plain text. */
export function csvCells(row: string, separator: string): string[] {
  const cells = (parsed(row, separator) ?? row.split(separator, MOST_CELLS)).map((cell) => trimmed(cell, row));
  // Bars make a Markdown table, whose cells may be bold or code.
  return separator === '|' ? cells.map((cell) => cell.replace(/^(\*\*|`)(.+)\1$/, '$2')) : cells;
}

function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** The number of line breaks within the quoted cells of the row that starts a text. */
function breaksInRow(text: string): number {
  const cells = CSV_SEPARATORS.map((separator) => firstRow(text, separator)).find((row) => row && row.length > 1);
  return (cells ?? []).join('').split('\n').length - 1;
}

/** Replaces line breaks in quoted cells with spaces. Empty lines are added below, so later rows keep their numbers. */
export function withRowsOnOneLine(text: string): string {
  const pieces: string[] = [];
  let copied = 0;
  let openQuotes = 0;
  for (let quote = text.indexOf('"'); quote >= 0 && openQuotes < MOST_OPEN_QUOTES;) {
    let end = lineEnd(text, quote);
    const closing = text.indexOf('"', quote + 1);
    if (closing < 0) break;
    if (closing > end) {
      const start = text.lastIndexOf('\n', quote) + 1;
      const breaks = breaksInRow(text.slice(start, start + LONGEST_BROKEN_ROW));
      for (let i = 0; i < breaks; i++) end = lineEnd(text, end + 1);
      if (breaks === 0) openQuotes++;
      const parts = text.slice(start, end).split('\n');
      const row = breaks === 0 ? parts[0] : parts.map((part) => part.replace(/^ | $/g, '')).join(' ');
      pieces.push(text.slice(copied, start), row, '\n'.repeat(breaks));
      copied = end;
    }
    quote = text.indexOf('"', copied > quote ? copied : closing + 1);
  }
  return pieces.join('') + text.slice(copied);
}
