/** The words of a line, where double quotes make one word of several. */
export const spacedCells = (line: string): string[] =>
  line.includes('"')
    ? Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, inQuotes]) => inQuotes ?? word)
    : (line.match(/\S+/g) ?? []);

/** pandas and R print a number before each row, and no title above those numbers. */
export function hasRowNumbers(titles: readonly string[], rows: readonly string[]): boolean {
  const numbers = new Set<string>();
  for (const row of rows) {
    const [first, ...cells] = spacedCells(row);
    if (cells.length !== titles.length || !/^\d+$/.test(first) || numbers.has(first)) return false;
    numbers.add(first);
  }
  return numbers.size > 1;
}
