import { readFileSync } from 'node:fs';

export const CASES = 'e2e/fixtures/cases';

/** The rows of a folder's table of expected results, without its heading. */
export function casesIn(folder: string): string[][] {
  const rows = readFileSync(`${CASES}/${folder}/expected.tsv`, 'utf8').split('\n').slice(1, -1);
  return rows.map((row) => row.split('\t'));
}
