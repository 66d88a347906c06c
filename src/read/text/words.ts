const INVISIBLE = /[\0\p{Default_Ignorable_Code_Point}]/gu;
/** White space, end-of-file marks, and what spreadsheets, tables and lists put around a cell. */
const SEPARATOR = String.raw`\s\x04\x1a;|"'\x60“”‘’«»()[\]{}、`;
/** Some cells look like numbers and separators but are neither: (5) is an accountant's -5, and "2,5" is a decimal. */
const BRACKETED = String.raw`[([]\d+[)\]]`;
const COMMA_NUMBER = String.raw`-?(?:\d{1,3}(?:,\d{3}){1,4}(?:\.\d+)?|\d+,\d+)`;
const PLAIN = `[^,${SEPARATOR}]+`;

const CELL = new RegExp(`${BRACKETED}|(?<=")${COMMA_NUMBER}(?=")|${PLAIN}`, 'g');
const WORD = new RegExp(`${BRACKETED}|(?<!\\d,)${COMMA_NUMBER}(?!,?\\d)|${PLAIN}`, 'g');
const UP_TO_COMMENT = new RegExp(`[^,#/<\\x85${SEPARATOR}]+`, 'y');
/** If a line has another separator between its numbers, a comma between digits is part of a number. */
const PARTED_WITHOUT_COMMAS = /\d[\s;|"]+\d/;

/** Visits the words of a line, less their invisible characters, for as long as `visit` returns true. */
export function eachWord(line: string, visit: (word: string, offset: number, length: number) => boolean): boolean {
  const pattern = line.includes(',') && PARTED_WITHOUT_COMMAS.test(line) ? WORD : CELL;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(line); match; match = pattern.exec(line)) {
    const word = match[0].replace(INVISIBLE, '');
    if (word !== '' && !visit(word, match.index, match[0].length)) return false;
  }
  return true;
}

export function firstWords(line: string, most: number): string[] {
  const words: string[] = [];
  eachWord(line, (word) => words.push(word) < most);
  return words;
}

/** The number that starts at an offset, as it was written. */
export function numberAt(text: string, offset: number): string {
  UP_TO_COMMENT.lastIndex = offset;
  return UP_TO_COMMENT.exec(text)?.[0] ?? '';
}
