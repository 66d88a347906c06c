/** Breaks text into lines that fit: at spaces, or inside a word that is too long for a line of its own. */
export function wrap(text: string, fits: (line: string) => boolean): string[] {
  const pieces = text.split(' ').flatMap((word) => (fits(word) ? word : packed([...word], '', fits)));
  return packed(pieces, ' ', fits);
}

function packed(pieces: readonly string[], separator: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const longer = lines.at(-1) + separator + piece;
    if (lines.length > 0 && fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines;
}
