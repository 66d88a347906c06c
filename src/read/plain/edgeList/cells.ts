/** The names of the separators, in the order in which they are tried. */
export const SEPARATORS = new Map([
  ['\t', 'an edge list with tabs'],
  [';', 'an edge list with semicolons'],
  ['|', 'a table of edges'],
  [',', 'an edge list with commas'],
]);

/** No list needs more, and a line of millions of separators stays cheap. */
export const MOST_CELLS = 1000;

export const unquoted = (word: string): string =>
  word.length > 1 && word.startsWith('"') && word.endsWith('"') ? word.slice(1, -1).replaceAll('""', '"') : word;

const QUOTED = / *(?:"[^"]*"){1,1000}/y;

/** A row's cells. Quoted ones keep their spaces, and may hold the separator. */
export function cellsOf(row: string, separator: string): string[] {
  const cells: string[] = [];
  for (let start = 0; start <= row.length && cells.length < MOST_CELLS;) {
    QUOTED.lastIndex = start;
    const next = row.indexOf(separator, QUOTED.test(row) ? QUOTED.lastIndex : start);
    const end = next < 0 ? row.length : next;
    const trimmed = row.slice(start, end).trim();
    // A name copied from a web page has spaces that only look like the others.
    const cell = trimmed.startsWith('"') ? trimmed : trimmed.replace(/\p{Zs}+/gu, ' ');
    cells.push(unquoted(separator === '|' ? cell.replace(/^(\*\*|`)(.+)\1$/, '$2') : cell));
    start = end + 1;
  }
  return cells;
}

/** Removes the apostrophe that keeps a spreadsheet from taking a name for a formula. */
export const unguarded = (cell: string): string => cell.replace(/^'(?='*[=+\-@])/, '');
