import { expect, test } from 'vitest';
import { csvCells, csvRows } from './csv';

test.each([
  ['a, b ,c', ['a', 'b', 'c']],
  ['"a,1", "b, ""x""" ," c "', ['a,1', 'b, "x"', ' c ']],
  ['12" pipe,,#1', ['12" pipe', '', '#1']],
])('%j has the cells %j', (row, cells) => expect(csvCells(row, ',')).toEqual(cells));

test('a line break in a quoted cell is a space, and later rows keep their lines', () =>
  expect(csvRows('a;"b\nc";"d\ne"\n\nf;"g"', ';')).toMatchObject([
    { line: 1, cells: ['a', 'b c', 'd e'] },
    { line: 5, cells: ['f', 'g'] },
  ]));

test.each(['a,b\nc,"d\ne,f', 'a,b\nc,"d\n"e",f'])('the open quote of %j is refused', (text) =>
  expect(csvRows(text, ',')).toMatchObject({ line: 2, cause: expect.stringContaining('does not close') }),
);
