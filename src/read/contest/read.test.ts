import { describe, expect, test } from 'vitest';
import { cityFrom } from '../../city/examples';
import { LIMIT } from '../../city/limits';
import { UNFINISHED_MARK } from '../../city/write';
import { headRefusal, readCity } from '..';

/** A slash with a space on each side stands for a line break. */
const read = (text: string) => readCity(text.replaceAll(' / ', '\n'));

const CLEAN = '3 3 5 / 1 2 40 / 2 3 1000 / 1 3 7';
const city = cityFrom(CLEAN);

describe('reads as clean', () => {
  test.each([
    '3 3 5\r1 2 40\r2 3 1000\r1 3 7\r\x1a',
    '3 3 5\u20281 2 40\u20292 3 1000\x851 3 7\0\0\0\0',
    '３　３　５ / １，２，４０ / 2 3 1\u200b000 / \u200e1 3 7',
    'N=3, M=3, D=5 / 1 2 +40 / 2 3 01000 / 1 3 7.00',
    '3 3 5 / 1 2 4.000000e+01 / 2 3 1.000E+03 / 1 3 7E+00',
    'sep=; / N;M;D; / 3;3;5; / ;;; / from;to;cost; / "1";"2";"40"; / 2;3;1000; / 1;3;7;',
    '"3,3,5" / "1,2,40" / "2,3,1000" / "1,3,7"',
    '| N | M | D | / |---|---|---| / | 3 | 3 | 5 | / | 1 | 2 | 40 | / | 2 | 3 | 1000 | / | 1 | 3 | 7 |',
    '> 3 3 5 / > 1 2 40 / > / > 2 3 1000 / >> 1 3 7',
    '[[3,3,5], [1,2,40], [2,3,1000], [1,3,7]]',
    '3 3 5 / 1 2 40// a / /* 1 3 9 / 2 3 9 */ 2 3 1000 -- b / % 1 2 3 / <!-- 4 --> / 1 3 7#c',
    'Input: 3 3 5 / Old pipes (2) / 1 2 40 / 2 3 1000 / New: / Pipe 3: 1 3 7',
    `${CLEAN} / Explanation / Pipe 1 goes, so 1 day is enough.`,
    `Points: / 15 / Limits / 8 28 0 / The city / ${CLEAN}`,
  ])('%j', (text) => expect(read(text)).toMatchObject({ kind: 'city', city, expected: null }));

  test.each([
    'Sample Input 1',
    'CCC 2017 S4',
    '2017 CCC 4',
    '3 March 2024',
    '2024-03-01 10:00',
    'Week: 4',
    '样例 1',
    '1.',
  ])('under the title %j, which it says it skipped', (title) =>
    expect(read(`${title} / ${CLEAN}`)).toMatchObject({ city, notices: [`Skipped "${title}" above the city.`] }),
  );

  test.each([
    'Output / 1',
    'Output: 1',
    '## Output for Sample Input 2 / ``` / 1 / ```',
    '输出 / 1',
    'Sortie / 1 / Why / 4',
  ])('with the expected answer in %j', (output) =>
    expect(read(`${CLEAN} / ${output}`)).toMatchObject({ city, expected: 1 }),
  );

  test('a pipe broken over lines, and says so', () => {
    const notices = [expect.stringContaining('Line 2 has 2 numbers')];
    expect(read('3 3 5 / 1 2 / 40 2 3 1000 / 1 3 7')).toMatchObject({ city, notices });
  });

  test('with the line of each pipe', () => {
    expect(read(CLEAN)).toMatchObject({ pipeLines: Int32Array.of(2, 3, 4) });
    expect(read('a / 3 3 5 /  / 1 2 40 2 3 1000 / # b / 1 3 7')).toMatchObject({ pipeLines: Int32Array.of(4, 4, 6) });
  });
});

describe('refuses', () => {
  test.each<[string, number | null, string]>([
    [' \n# nothing\n', null, 'there is no input yet'],
    ['A B 5 / B C 2', 1, 'numbered from 1, but this one is "A"'],
    ['Sample Input 1 / Sample Output 1', 1, 'starts with three numbers'],
    ['3 3 5 / 1 2 0 / 2 3 9 / 1 3 7', 2, 'costs run from 1'],
    ['3 3 5 / 1 2 −4 / 2 3 9 / 1 3 7', 2, 'costs run from 1'],
    ['3 3 5 / 1 2 (4) / 2 3 9 / 1 3 7', 2, 'costs run from 1'],
    ['3 3 5 / 1 2 1,000 / 2 3 9 / 1 3 7', 2, 'thousands separator'],
    ['3 3 5 / 1 2,500 / 2 3 9 / 1 3 7', 2, 'thousands separator'],
    ['3,3,5 / 1,2,"1,000" / 2,3,9 / 1,3,7', 2, '"1,000"'],
    ['3 3 5 / 1 2 1.000 / 2 3 9 / 1 3 7', 2, 'thousands separator'],
    ['3 3 5 / 1 2 1 000 000 000 / 2 3 9 / 1 3 7', 2, 'thousands separator'],
    ['3;3;5 / 1;2;2,5 / 2;3;9 / 1;3;7', 2, 'costs are whole numbers'],
    ['3 3 1e9 / 1 2 4 / 2 3 9 / 1 3 7', 1, 'exponent'],
    ['3,3,5 / 1,2,7.16E+08 / 2,3,9 / 1,3,7', 2, 'exponent'],
    ['3,3,5 / 1,2,4 / #N/A,3,9 / 1,3,7', 3, '"#N/A" is not a number'],
    ['N,M,D / 3,NaN,5 / 1,2,4 / 2,3,9 / 1,3,7', 2, '"NaN" is not a number'],
    ['three 3 5 / 1 2 4 / 2 3 9 / 1 3 7', 1, '"three" is not a number'],
    ['3 1O 0 / 3 2 5 / 1 2 1 / 1 3 1', 1, 'M is a whole number'],
    ['Sample Input 1 3 3 5 / 1 2 4 / 2 3 9 / 1 3 7', 1, 'a line of their own'],
    ['4 4 5 / 1 2 4 / 2 3 9 / 3 4 7 / Page 2', 1, '4 pipes promised, 3 found'],
    ['3 3 1,500 / 1 2 2,500 / 2 3 9,000 / 1 3 7', 1, 'thousands separator'],
    ['3 3 x / 3 2 5 / 1 2 1 / 1 3 1', 1, 'D is a whole number'],
    ['3 3 5 / 1 2 4 / two 3 9 / 1 3 7', 3, '"two" is not a number'],
    ['3 3 5 / 1 2 4 / 2 3 9 / one 3 7', 4, '"one" is not a number'],
    ['1 2 4 / two 3 9 / 1 3 7 / 3 4 1 / 1 4 1', 2, '"two" is not a number'],
    ['3 2 5 / 1 2 4 / 2 3 9 / 1 3 7.5', 4, 'costs are whole numbers'],
    ['3 3 5 / 1 2 4 old / 2 3 9 / 1 3 7', 2, 'needs a #'],
    ['3 3 5 / 1 2 / 2 3 9 9 / 1 3 7', 2, 'a pipe needs three numbers'],
    ['3 3 5 / 1 2 4 / 2 3 9 / 1 3 / Output / 1', 4, 'a pipe needs three numbers'],
    ['3 3 5 / 1 2 4 / 2 3 9 / 1 3 / Tuloste / 1', 4, 'a pipe needs three numbers'],
    ['3 3 5 / 1 2 4 / 2 3 9 / 1 3 7 / 1', 5, 'a pipe needs three numbers'],
    ['3 3 5 1 2 4 2 3 9 1 3', 1, '2 left over'],
    ['3 / 3 / 5 / 1 / 2 / 4 / 2 / 3 / 9 / 1 / 4 / 7', 11, 'building 4, but N is 3'],
    ['0 0 0', 1, 'N runs from 1'],
    ['2 1 1000000001 / 1 2 3', 1, 'D runs from 0'],
    ['5 4 0 / 1 2 1 / 2 3 1 / 1 3 1 / 4 5 1', 1, 'buildings 4 and 5 cannot be reached'],
    ['4 1 0 / 1 2 1', 1, 'buildings 3 and 4 cannot be reached'],
    ['4 5 0 / 3 4 1 / 1 2 1 / 4 3 1 / 2 1 1 / 1 9 1', 4, 'buildings 3 and 4 are already joined on line 2'],
    ['2 1 0 / 1 2 \x1b[31m', 2, '"␛" is not a number'],
    [`2 1 0 / 1 2 ${'9'.repeat(500)}`, 2, `"${'9'.repeat(40)}…"`],
  ])('%j', (text, line, cause) => {
    expect(read(text)).toMatchObject({ kind: 'refused', line, cause: expect.stringContaining(cause) });
  });
});

describe('limits', () => {
  test('a city past the contest is read with a notice', () => {
    const pipes = Array.from({ length: 100_000 }, (_, i) => `1 ${i + 2} 1\n`).join('');
    const reading = { kind: 'city', notices: [expect.stringContaining('past the contest')], pipeLines: null };
    expect(readCity(`100001 100000 0\n${pipes}`)).toMatchObject(reading);
  });

  test('too many bytes are refused unread', () => {
    expect(readCity(new Uint8Array(LIMIT.bytes + 1))).toMatchObject({ cause: expect.stringContaining('64 MB') });
  });

  test('the start of the input is enough to refuse too many pipes', () => {
    const head = `Big\n5 2000001 0\n${'1 2 3\n'.repeat(1000)}`;
    expect(headRefusal(head)).toMatchObject({ line: 2, cause: expect.stringContaining('past the size limit') });
  });
});

describe('the unfinished mark', () => {
  test('makes the pipes above it old', () => {
    const reading = { kind: 'unfinished', line: 3, city: { buildings: 4, oldPipes: 1 } };
    expect(read(`4 2 0 / 1 2 5 / ${UNFINISHED_MARK} / 2 3 1`)).toMatchObject(reading);
  });

  test('gives a city once they are a plan', () => {
    expect(read(`3 3 5 / 1 2 40 / 2 3 1000 / ${UNFINISHED_MARK} / 1 3 7`)).toMatchObject({ kind: 'city', city });
  });

  test('does not excuse a bad pipe', () => {
    expect(read(`4 1 0 / ${UNFINISHED_MARK} / 2 2 1`)).toMatchObject({ kind: 'refused', line: 3 });
  });
});
