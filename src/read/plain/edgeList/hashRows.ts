import { type Layout, allCellsIn, edgeIn } from './cells';

const MARK = /^(?:#+|%|\/\/) ?/;
/** Only this much of a text is searched for names. */
const SEARCHED = 1_000_000;

/**
 * Makes a function that tells whether a line starting with a comment mark is really an edge, as "#1,#2,5" is. "#A,B,4"
 * is a commented-out edge if the list has a vertex A and no vertex #A.
 */
export function hashRowTest(text: string, layout: Layout): (row: string) => boolean {
  const { separator, columns } = layout;
  let names: Set<string> | undefined;

  function isName(word: string): boolean {
    if (!names) {
      const rows = text.slice(0, SEARCHED).split('\n');
      const edges = rows.map((row) => ({
        edge: edgeIn(row.slice(0, 2000), layout),
        isHashed: MARK.test(row.trimStart()),
      }));
      names = new Set(edges.flatMap(({ edge, isHashed }) => edge?.slice(isHashed ? 1 : 0, 2) ?? []));
    }
    return names.has(word);
  }

  return (row) => {
    const [mark] = MARK.exec(row) ?? [];
    if (!mark || !row.includes(separator)) return false;
    const isSpaced = mark.endsWith(' ');
    if (separator === ' ') {
      // "#week number 4" has the shape of an edge too, so here a name must be known, or be a number such as #1.
      const edge = isSpaced ? null : edgeIn(row, layout);
      return edge !== null && (isName(edge[0]) || (/^#\d+$/.test(edge[0]) && !/^\d+$/.test(edge[1])));
    }
    const cells = allCellsIn(row, layout);
    if (cells.length < Math.min(3, columns.width)) return false;
    if (isName(cells[0])) return true;
    if (isSpaced || (columns.from === 0 && isName(cells[0].slice(mark.length)))) return false;
    // A row with a malformed weight counts as an edge too, so that it is refused rather than skipped.
    return edgeIn(row, layout) !== null || (cells.length === columns.width && /^#\d/.test(row));
  };
}
