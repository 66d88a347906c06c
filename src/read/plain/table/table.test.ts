import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lines, plain, read } from '../../../testing/plainText';
import { doubtsOf, withChoices } from '../../choices';
import type { Choices } from '../../reading';

const LETTERED = 'A–B 4, A–C 3, B–C 5, C–D 2';
const NUMBERED = '1–2 4, 1–3 3, 2–3 5, 3–4 2';
const FROM_ZERO = '0–1 4, 0–2 3, 1–2 5, 2–3 2';

const caseOf = (name: string): string =>
  readFileSync(new URL(`../../../../e2e/fixtures/cases/readings/${name}`, import.meta.url), 'utf8');

/** The edges of a text that must open with no question. */
async function edgesOf(text: string, choices: Choices = {}): Promise<string> {
  const reading = await plain(withChoices(lines(text), choices));
  expect(doubtsOf(reading)).toEqual([]);
  return reading.edges;
}

/** The one question that a text raises, and the edges after the proposed answer. */
async function asked(text: string) {
  const doubts = doubtsOf(await read(text));
  expect(doubts).toHaveLength(1);
  const { key, doubt, options } = doubts[0];
  expect(options.map(({ value }) => value)).toContain(doubt?.likely);
  return { key, ...doubt, edges: await edgesOf(text, { [key]: doubt?.likely }) };
}

/** The table of NUMBERED, with one mark for its missing edges and one on its diagonal. */
const rowsWith = (no: string, self = '0'): string[][] => [
  [self, '4', '3', no],
  ['4', self, '5', no],
  ['3', '5', self, '2'],
  [no, no, '2', self],
];
const bare = (no: string, self?: string): string =>
  rowsWith(no, self)
    .map((row) => row.join(' '))
    .join(' / ');
const nested = (no: string, self?: string, open = '[', close = ']'): string =>
  rowsWith(no, self)
    .map((row) => open + row.join(', ') + close)
    .join(', / ');
const BODY = 'A,0,4,3,0 / B,4,0,5,0 / C,3,5,0,2 / D,0,0,2,0';

describe('shapes', () => {
  test.each([
    'A B C D / A - 4 3 - / B 4 - 5 - / C 3 5 - 2.5 / D - - 2.5 -',
    'Distances in km /  / km,A,B,C,D / A,0,4,3,0 / B,4,0,5,0 / C,3,5,0,2.50 / D,0,0,2.5,0 / Source: the atlas',
    ';A;B;C;D / A;;4;3; / B;;;5; / C;;;;2,5 / D;;;;',
    'D,C,B,A, / -,3,4,-,A / -,5,-,4,B / 2.5,-,5,3,C / -,2.5,-,-,D',
    'B C D / A 4 3 - / B 5 - / C 2.5',
    'A B C / B 4 / C 3 5 / D ∞ ∞ 2.5',
    'A B C D / B 4 / C 3 5 / D x x 2.5',
    'A / 4 B / 3 5 C / - - 2.5 D',
    'A B C D / 0 4 3 INF / 4 0 5 INF / 3 5 0 2.5 / INF INF 2.5 0',
    'A: 0 4 3 0 / B: 4 0 5 0 / C: 3 5 0 2.5 / D: 0 0 2.5 0',
  ])('%j', async (text) => expect((await plain(text)).edges).toBe('A–B 4, A–C 3, B–C 5, C–D 2.5'));

  test.each([
    '4 / 0 4 3 0 / 4 0 5 0 / 3 5 0 2 / 0 0 2 0',
    '0 / 4 0 / 3 5 0 / 0 0 2 0',
    '0 4 3 0 / 0 5 0 / 0 2 / 0',
    ',1,2,3,4 / 1,-,4,3,- / 2,4,-,5,- / 3,3,5,-,2 / 4,-,-,2,-',
    'graph = [[0, 4, 3, 0], /  [4, 0, 5, 0], /  [3, 5, 0, 2], /  [0, 0, 2, 0]]',
    'int g[4][4] = { / {0, 4, 3, INF}, {4, 0, 5, INF}, / {3, 5, 0, 2}, {INF, INF, 2, 0} / };',
    '[[0. 4. 3. 0.] /  [4. 0. 5. 0.] /  [3. 5. 0. 2.] /  [0. 0. 2. 0.]]',
  ])('%j', async (text) => expect((await plain(text)).edges).toBe('1–2 4, 1–3 3, 2–3 5, 3–4 2'));

  test('0 is a weight only where something else marks a missing edge', async () => {
    expect((await plain(',A,B,C / A,-,0,- / B,0,-,2 / C,-,2,-')).edges).toBe('A–B 0, B–C 2');
    const { edges, notices } = await plain('0 1 0 / 1 0 2 / 0 2 0');
    expect([edges, notices[1]]).toEqual(['1–2 1, 2–3 2', 'A 0 means that there is no edge.']);
  });

  test('an output below a table is its expected weight', async () =>
    expect((await plain('3 / 0 1 4 / 1 0 2 / 4 2 0 / Output: / 3')).expected).toBe('3'));
});

describe('headings', () => {
  test.each([
    ...['', '0', '4', 'W', 'A', 'from', 'weight', 'from\\to', '"from\nto"'].map(
      (corner) => `${corner},A,B,C,D / ${BODY}`,
    ),
    ',A,B,C,D / 0,0,4,3,0 / 1,4,0,5,0 / 2,3,5,0,2 / 3,0,0,2,0',
    ',0,1,2,3 / ' + BODY,
    ',Town,A,B,C,D / 0,A,0,4,3,0 / 1,B,4,0,5,0 / 2,C,3,5,0,2 / 3,D,0,0,2,0',
    'to    A  B  C  D / from / A  0  4  3  0 / B  4  0  5  0 / C  3  5  0  2 / D  0  0  2  0',
    '  | A B C D / --+-------- / A | - 4 3 - / B | 4 - 5 - / C | 3 5 - 2 / D | - - 2 -',
    'A B C D / 4 / 3 5 / - - 2',
    'A 4 3 - / B 5 - / C 2 / D',
    'A,B,C,D,Total / 0,4,3,0,7 / 4,0,5,0,9 / 3,5,0,2,10 / 0,0,2,0,2',
    `#,A,B,C,D / ${BODY}`,
    String.raw`& A & B & C \\ / B & 4 \\ / C & 3 & 5 \\ / D & - & - & 2 \\`,
    ',A,B,C,D,Total / A,0,4,3,0,7 / B,4,0,5,0,9 / C,3,5,0,2,10 / D,0,0,2,0,2 / Total,7,9,10,2,28',
    ',A,B,C,D / A,999,4,3,999 / B,4,999,5,999 / C,3,5,999,2 / D,999,999,2,999',
    `names = ["A", "B", "C", "D"] / g = [${nested('0')}]`,
    `{"nodes": ["A", "B", "C", "D"], "matrix": [${nested('null')}]}`,
    "g = {'A': [0, 4, 3, 0], 'B': [4, 0, 5, 0], 'C': [3, 5, 0, 2], 'D': [0, 0, 2, 0]}",
    "s = {'A', 'B', 'C', 'D'}; / W = [0 4 3 0; 4 0 5 0; 3 5 0 2; 0 0 2 0];",
    String.raw`$\begin{array}{c|cccc} & A & B & C & D\\\hline A&0&4&3&\infty\\ B&4&0&5&\infty\\ \textbf{C}&3&5&0&2\\ D&\infty&\infty&2&0\end{array}$`,
    String.raw`\bordermatrix{ & A & B & C & D \cr A&0&4&3&0 \cr B&4&0&5&0 \cr C&3&5&0&2 \cr D&0&0&2&0 }`,
  ])('%j', async (text) => expect(await edgesOf(text)).toBe(LETTERED));

  test.each([
    ',0,1,2,3 / 0,0,4,3,0 / 1,4,0,5,0 / 2,3,5,0,2 / 3,0,0,2,0',
    '0,0,1,2,3 / 0,0,4,3,0 / 1,4,0,5,0 / 2,3,5,0,2 / 3,0,0,2,0',
    '   0  1  2  3 / 0  0  4  3  0 / 1  4  0  5  0 / 2  3  5  0  2 / 3  0  0  2  0',
    `0 1 2 3 / ${bare('0')}`,
    '0: 0 4 3 0 / 1: 4 0 5 0 / 2: 3 5 0 2 / 3: 0 0 2 0',
  ])('%j', async (text) => expect(await edgesOf(text)).toBe(FROM_ZERO));

  test.each(['from,to,W', 'u,v,w', 'x,y,z', 'source,target,weight'])('vertices may be named %s', async (names) => {
    const [a, b, c] = names.split(',');
    expect(await edgesOf(`,${names} / ${a},0,4,3 / ${b},4,0,5 / ${c},3,5,0`)).toBe(
      `${a}–${b} 4, ${a}–${c} 3, ${b}–${c} 5`,
    );
  });

  test('a name may start with #', async () =>
    expect(await edgesOf(',#1,#2,#3 / #1,0,4,3 / #2,4,0,5 / #3,3,5,0')).toBe('#1–#2 4, #1–#3 3, #2–#3 5'));

  test('small numbers that count up may be headings or weights', async () => {
    const text = '0 1 2 3 / 1 0 4 5 / 2 4 0 6 / 3 5 6 0';
    expect((await plain(text)).names).toBe('1,2,3,4');
    expect(await asked(text)).toMatchObject({ key: 'graph', edges: '1–2 4, 1–3 5, 2–3 6' });
    expect(await edgesOf('- 4 3 / 4 - 5 / 3 5 -')).toBe('1–2 4, 1–3 3, 2–3 5');
  });

  test.each([
    ',A,B,C,D,Height / A,0,4,3,0,70 / B,4,0,5,0,90 / C,3,5,0,2,10 / D,0,0,2,0,20',
    ',Region,A,B,C,D / A,North,0,4,3,0 / B,South,4,0,5,0 / C,East,3,5,0,2 / D,West,0,0,2,0',
    `,A,B,C,D / ${BODY} / Demand,5,6,7,8`,
  ])('asks about the spare part of %j', async (text) =>
    expect(await asked(text)).toMatchObject({ key: 'graph', edges: LETTERED }),
  );
});

describe('tables with no names', () => {
  test.each([
    `4 4 / ${bare('0')}`,
    '1,0,4,3,0 / 2,4,0,5,0 / 3,3,5,0,2 / 4,0,0,2,0',
    '     [,1] [,2] [,3] [,4] / [1,]  0  4  3  0 / [2,]  4  0  5  0 / [3,]  3  5  0  2 / [4,]  0  0  2  0',
    '  1 2 3 / 2 4 / 3 3 5 / 4 0 0 2',
    `array([${nested('0.', '0.')}], dtype=float32)`,
    '[[ 0.  4. /  3. inf] /  [ 4.  0. /  5. inf] /  [ 3.  5. /  0.  2.] /  [inf inf /  2.  0.]]',
    '[[0], [4, 0], [3, 5, 0], [0, 0, 2, 0]]',
    `int[][] g = new int[][] { / ${nested('Integer.MAX_VALUE', '0', 'new int[] {', '}')} }; / for (int i = 0; i < n; i++) f(i, 1);`,
    `let g = vec![${nested('i32::MAX', '0', 'vec![')}];`,
    'm <- matrix(c(0,4,3,0, 4,0,5,0, 3,5,0,2, 0,0,2,0), nrow = 4)',
    String.raw`\[ W = \begin{pmatrix} 0&4&3&0 \\ 4&0&5&0 \\ 3&5&0&2 \\ 0&0&2&0 \end{pmatrix} \]`,
  ])('%j', async (text) => expect(await edgesOf(text)).toBe(NUMBERED));

  test('three rows of three are a table only if that is plain', async () => {
    expect(await edgesOf('0 1 2 / 1 0 3 / 2 3 0')).toBe('1–2 1, 1–3 2, 2–3 3');
    for (const mark of ['INF', 'I', 'None', 'X'])
      expect(await edgesOf(`g = [[0, ${mark}, 3], [${mark}, 0, 5], [3, 5, 0]]`)).toBe('1–3 3, 2–3 5');
    expect(await edgesOf('"","V1","V2","V3" / "1",0,4,0 / "2",4,0,5 / "3",0,5,0')).toBe('V1–V2 4, V2–V3 5');
    expect(doubtsOf(await read('a = 4 / g = [[0, a, 3], [a, 0, 5], [3, 5, 0]]'))).not.toEqual([]);
    expect(await edgesOf('1 2 3 / 2 3 4 / 3 4 5')).toBe('1–2 3, 2–3 4, 3–4 5');
    expect(doubtsOf(await read('0 1 5 / 1 0 3 / 2 1 0'))).toMatchObject([{ key: 'form' }]);
    expect(await edgesOf('0 1 5 / 1 0 3 / 2 1 0', { form: 'edges' })).toBe('0–1 5, 1–0 3, 2–1 0');
    expect(await asked('0 1 5 / 0 0 3 / 0 0 0')).toMatchObject({ key: 'form', edges: '1–2 1, 1–3 5, 2–3 3' });
  });
});

describe('no edge', () => {
  test.each([
    ...['999', '-1', 'INF', 'I', 'M', '1e9'].map((mark) => bare(mark, mark)),
    ...['INT_MAX', "float('inf')", 'sys.maxsize', 'Infinity', '0x3f3f3f3f', '10**9'].map((mark) => `[${nested(mark)}]`),
    `#define I 32767 / int g[4][4] = {${nested('I', '0', '{', '}')}};`,
    `#define INF 9999 / int g[4][4] = {${nested('9999', '0', '{', '}')}};`,
    `int M = 1000; / g = [${nested('M')}]`,
    `[${nested('I')}]`,
    bare('--', '--'),
    `NO_EDGE = -1 / g = [${nested('-1')}]`,
    `M = float("inf") / g = [${nested('M')}]`,
  ])('is certain in %j', async (text) => expect(await edgesOf(text)).toBe(NUMBERED));

  test.each(['-1', '99', '100', '999', '9999', '1e9', '2147483647', '1061109567', '5000', 'M'])(
    'asks about %s',
    async (mark) => expect(await asked(bare(mark))).toMatchObject({ key: 'no-edge', likely: mark, edges: NUMBERED }),
  );

  test('does not ask about ordinary weights', async () => {
    expect(await edgesOf(bare('12'))).toContain('1–4 12');
    expect(await edgesOf('0 99 80 / 99 0 75 / 80 75 0')).toContain('1–2 99');
    expect(await edgesOf('0 -1 -4 / -1 0 2 / -4 2 0')).toContain('1–2 -1');
  });

  test('obeys the choice, and refuses one that fits no cell', async () => {
    expect(await edgesOf(bare('-1'), { 'no-edge': 'none' })).toContain('1–4 -1');
    expect(await edgesOf(bare('0'), { 'no-edge': 'none' })).toContain('1–4 0');
    expect(await edgesOf(bare('7.0'), { 'no-edge': '7' })).toBe(NUMBERED);
    expect(await read(`# Read as: no-edge=8 / ${bare('-1')}`)).toMatchObject({
      cause: 'no cell holds "8"; no-edge may be -1 or none',
    });
  });
});

test('the decimal mark may be chosen', async () => {
  const text = '\tA\tB\tC / A\t0\t1.200\t950 / B\t1.200\t0\t- / C\t950\t-\t0';
  expect(await edgesOf(text, { decimal: 'comma' })).toBe('A–B 1200, A–C 950');
  expect(await edgesOf(text, { decimal: 'point' })).toBe('A–B 1.2, A–C 950');
});

test.each([
  `${bare('0')} /  / ${bare('9')}`,
  `Graph 1 / A B C / A 0 1 2 / B 1 0 3 / C 2 3 0 / Graph 2 / ${bare('9')}`,
  `a = [${nested('0')}] / b = [${nested('9')}]`,
])('the two tables of %j are not merged', async (text) => {
  expect(await read(text)).toMatchObject({ kind: 'refused', cause: expect.stringContaining('2 graphs') });
  expect(await edgesOf(text, { graph: '2' })).toBe('1–2 4, 1–3 3, 1–4 9, 2–3 5, 2–4 9, 3–4 2');
});

test.each([
  [`,A,B,C,D / ${BODY} / A D 7`, 6, 'is no part of this table'],
  [`${bare('0')} / 7 9 10 2`, 5, 'is no part of this table'],
  ['999 4 3 7 / 4 999 5 1 / 3 6 999 2 / 7 1 2 999', 3, '2 to 3 is 5, but 3 to 2 is 6'],
  [',A,B,C / A,-,1,2 / B,1,-,far / C,2,3,-', 3, '"far" is not a weight'],
  [',A,B,C / A,-,1,2 / B,1,-,3 / C,2,-,-', 4, 'B to C is 3, but C to B is -'],
  [',A,B,C,D / A,-,1,2,3 / B,1,-,4,5', 1, 'no row is named "C"'],
  [',A,B,C / A,-,1,2 / Bb,1,-,3 / C,2,3,-', 3, 'no column is named "Bb"'],
  ['A B C D / A - 1 2 3 / B 1 - 4 5 / C 2 4 - / D 3 5 6 -', 4, 'this row has 3 entries, but the table has 4'],
  ['0 1 2 3 / 1 0 4 5 / 2 4 0 6 / 3 5 7 0', 4, '3 to 4 is 6, but 4 to 3 is 7'],
  ['0 4 3 1 / 4 0 5 1 / 3 5 2 1 / 1 1 9 0', 4, '3 to 4 is 1, but 4 to 3 is 9'],
  [caseOf('column-w-typo.csv'), 3, 'U to V is 11, but V to U is 10'],
])('refuses %j', async (text, line, cause) =>
  expect(await read(text)).toMatchObject({ kind: 'refused', line, cause: expect.stringContaining(cause) }),
);

test.each([
  ['corner-zero.csv', '1–2 40, 1–3 50, 1–4 70, 2–3 20, 2–4 60, 3–4 30'],
  ['numbered-columns.csv', '0–1 40, 0–2 50, 0–3 70, 1–2 20, 1–3 60, 2–3 30'],
  ['column-w.csv', 'U–V 10, U–W 20, V–W 10'],
  ['999-on-the-diagonal.c', '1–2 4, 1–4 7, 2–3 2, 3–4 3'],
  ['upper-triangle.py', '1–2 4, 1–4 7, 2–3 2, 3–4 3'],
  ['table.tex', 'A–B 4, A–D 7, B–C 2, C–D 3'],
])('%s reads', async (name, edges) => expect(await edgesOf(caseOf(name))).toContain(edges));

test.each([
  ['minus-one-table.txt', '-1', '1–2 4, 1–4 7, 2–3 2, 3–4 3'],
  ['9999-table.txt', '9999', '1–2 4, 3–4 3'],
  ['table-with-a-column-more.csv', 'Size', 'A–B 4, A–C 9, A–D 7, B–C 2, B–D 8, C–D 3'],
])('%s asks', async (name, word, edges) =>
  expect(await asked(caseOf(name))).toMatchObject({ reason: expect.stringContaining(word), edges }),
);

test('a long sentence between two brackets does not hang the reader', async () => {
  const prose = 'Here is the graph (see below) and we would like to find the minimum spanning tree? (thanks a lot)';
  expect((await plain(lines(`${prose} / A B 1 / B C 2`))).edges).toBe('A–B 1, B–C 2');
});
