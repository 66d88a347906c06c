import { expect, test } from 'vitest';
import { decisionsCsv, decisionsMarkdown } from './decisionTable';

const table = {
  heading: ['Edge', 'Weight', 'Tie'],
  rows: [
    ['=A1–B', '-4', ''],
    ['Elm, "Bay"–a|*b*', '0.5', 'none'],
  ],
  costColumn: 1,
};

test('the CSV quotes names and disarms formulas, but leaves a negative weight a number', () => {
  expect(decisionsCsv(table)).toBe(`\ufeffEdge,Weight,Tie\r\n"'=A1–B",-4,\r\n"Elm, ""Bay""–a|*b*",0.5,none\r\n`);
});

test('a name cannot end a Markdown cell or add emphasis', () => {
  expect(decisionsMarkdown(table).split('\n')[3]).toBe('| Elm, "Bay"–a\\|\\*b\\* | 0.5 | none |');
});
