import { type Layout, edgeIn } from './splitting';

/** Only this much of a text is searched for names. */
const SEARCHED = 1_000_000;

/**
 * Makes a test for lines that start with "#": whether one is an edge, as "#1,#2,5" is, and not a comment. "#A,B,4" is an
 * edge that was commented out if the list has a vertex A and no vertex #A.
 */
export function hashRowTest(text: string, layout: Layout): (row: string) => boolean {
  const { separator, columns } = layout;
  let names: Set<string> | undefined;

  function isName(word: string): boolean {
    if (!names) {
      const rows = text.slice(0, SEARCHED).split('\n');
      const edges = rows.map((row) => ({ edge: edgeIn(row.slice(0, 2000), layout), isHashed: /^\s*#/.test(row) }));
      names = new Set(edges.flatMap(({ edge, isHashed }) => edge?.slice(isHashed ? 1 : 0, 2) ?? []));
    }
    return names.has(word);
  }

  return (row) => {
    if (!row.startsWith('#') || (separator !== ' ' && !row.includes(separator))) return false;
    const [first] = row.split(separator, 1);
    const edge = edgeIn(row, layout);
    if (/^#+\s/.test(row) && separator === ' ') return false;
    if (isName(first.trim())) return true;
    if (!edge || /^#+\s/.test(row) || (columns.from === 0 && isName(first.slice(1).trim()))) return false;
    // "#week number 4" has the shape of a line with spaces.
    return separator !== ' ' || (/^#\d+$/.test(first) && !/^\d+$/.test(edge[1]));
  };
}
