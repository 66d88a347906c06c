import { expect, test } from 'vitest';
import { csvCells, hasOpenQuote, withRowsOnOneLine } from './csv';

test.each([
  ['a, b ,c', ['a', 'b', 'c']],
  ['"a,1", "b, ""x""" ," c "', ['a,1', 'b, "x"', ' c ']],
  ['12" pipe,,#1', ['12" pipe', '', '#1']],
])('%j has the cells %j', (row, cells) => expect(csvCells(row, ',')).toEqual(cells));

test('a line break in a quoted cell is a space, and later rows keep their lines', () =>
  expect(withRowsOnOneLine('a;"b\nc";"d\ne"\n\nf;"g"')).toBe('a;"b c";"d e"\n\n\n\nf;"g"'));

test.each(['a,b\nc,"d\ne,f', 'a,b\nc,"d\n"e",f'])('the open quote of %j spoils only its own line', (text) => {
  const rows = withRowsOnOneLine(text).split('\n');
  expect(rows.map((row) => hasOpenQuote(row, ','))).toEqual([false, true, false]);
});
