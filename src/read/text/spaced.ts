/** The words of a line, where double quotes make one word of several. */
export const spacedCells = (line: string): string[] =>
  line.includes('"')
    ? Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, inQuotes]) => inQuotes ?? word)
    : (line.match(/\S+/g) ?? []);
