import { describe, expect, test } from 'vitest';
import { UNFINISHED_MARK } from '../../city/write';
import { excerpt, pickCity, readCity, withStrength } from '..';

const PAGE = `2017 Senior 4: Pipes
Points:
15
Time limit: 1.0s
A town has buildings 1, 2, ..., N, and building 1 treats the water.
Input Specification
1 ≤ N ≤ 100 000, and 0 ≤ D ≤ 10^9
3 of 15 marks have N ≤ 8, M ≤ 28 and D = 0.
Output Specification
One integer.
Sample Input 1
3 3 0
1 2 5
2 3 5
1 3 1
Output for Sample Input 1
1
Explanation of Output for Sample Input 1
1 2 is closed on day 1, which leaves:
2 3 5
1 3 1
Sample Input 2
Copy
1 0 0
Output for Sample Input 2
0
Sample Input 3
2 1 7
1 2 x
Output for Sample Input 3
0
9
`;

describe('several cities', () => {
  test('a problem page gives each sample, even a broken one', () => {
    expect(readCity(PAGE)).toEqual({
      kind: 'several',
      cities: [
        { title: 'Sample Input 1', line: 12, buildings: 3, pipes: 3 },
        { title: 'Sample Input 2', line: 24, buildings: 1, pipes: 0 },
        { title: 'Sample Input 3', line: 28, buildings: 2, pipes: 1 },
      ],
    });
  });

  test('a picked city keeps its label, its output and its mistakes', () => {
    expect(pickCity(PAGE, 1)).toBe('Sample Input 2\nCopy\n1 0 0\nOutput for Sample Input 2\n0\n');
    expect(readCity(pickCity(PAGE, 0))).toMatchObject({ kind: 'city', expected: 1 });
    expect(readCity(pickCity(PAGE, 2))).toMatchObject({ kind: 'refused', line: 3 });
  });

  test.each(['', '\n', '---\n', '# next\n', 'Toinen\n'])('two cities parted by %j are told apart', (between) => {
    const text = `2 1 0\n1 2 5\n${between}3 2 0\n1 2 1\n2 3 1\n`;
    expect(readCity(text).kind).toBe('several');
    expect(pickCity(text, 1)).toBe('3 2 0\n1 2 1\n2 3 1\n');
  });
});

test.each([
  ['\n2  1 0\r\n1 2 5', '\n2  1 42\r\n1 2 5'],
  ['Test 1 2\n2,1,"7" # D\n1,2,5\n', 'Test 1 2\n2,1,"42" # D\n1,2,5\n'],
  ['2 1 0\n1 2 5\nOutput\n```\n0\n```\n# end', '2 1 42\n1 2 5\n# end'],
  ['```\n2 1 0\n1 2 5\nOutput: 0\n```', '```\n2 1 42\n1 2 5\n```'],
  [`3 0 0\n${UNFINISHED_MARK}\n`, `3 0 42\n${UNFINISHED_MARK}\n`],
])('a new D in %j changes only D, and drops the output', (text, result) => {
  expect(withStrength(text, 42)).toBe(result);
});

test('an excerpt is the lines around one, safe to show', () => {
  const text = `a\r\nb\x07\rc\u202e\n${'d'.repeat(200)}\ne\n`;
  const lines = ['b␇', 'c<U+202E>', `${'d'.repeat(120)}…`];
  expect(excerpt(text, 3, 1)).toEqual({ firstLine: 2, lines, totalLines: 5 });
  expect(excerpt(text, 99, 0)).toEqual({ firstLine: 5, lines: ['e'], totalLines: 5 });
});
