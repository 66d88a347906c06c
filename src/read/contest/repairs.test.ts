import { expect, test } from 'vitest';
import { applyRepair, readCity } from '..';

/** Takes the repair with each label in turn. */
function mended(text: string, labels: string[]): string {
  for (const label of labels) {
    const reading = readCity(text);
    const repairs = reading.kind === 'refused' ? reading.repairs : [];
    expect(repairs.map((repair) => repair.label)).toContain(label);
    text = applyRepair(text, repairs.find((repair) => repair.label === label)?.id ?? '');
  }
  expect(readCity(text).kind).toBe('city');
  return text;
}

test.each<[string, string[], string]>([
  ['Week 4\n3  9 0 # a\n1 2 3\n2 3 3\n', ['Set M to 2'], 'Week 4\n3  2 0 # a\n1 2 3\n2 3 3\n'],
  ['"2","1"\r\n"1","2","3"', ['Use D = 0'], '"2","1",0\r\n"1","2","3"'],
  ['2\n1\n1 2 3', ['Use D = 0'], '2\n1 0\n1 2 3'],
  ['3\n1 2 3\n2 3 4', ['Complete the first line'], '3 2 0\n1 2 3\n2 3 4'],
  ['a,b,c\r\n0,1,3\r\n1,2,4', ['Add the first line', 'Renumber from 1'], 'a,b,c\r\n3,2,0\r\n1,2,3\r\n2,3,4'],
  [
    '3 2 1\n1 2 1\n3 1 1\n1 0 1',
    ['Add the first line', 'Renumber from 1, and choose a valid starting plan'],
    '4 4 0\n4 3 1\n2 3 1\n2 1 1\n4 2 1',
  ],
  ['// 2 1 0\n// 1 2 3 // a', ['Remove the comment marks'], '2 1 0\n1 2 3 // a'],
  ['3 2 5\n1 2 4', ['Add the first line'], '3 2 0\n3 2 5\n1 2 4'],
  ['2 1 1,500\n1 2 2,000,000 # 1,000', ['Remove thousands separators'], '2 1 1500\n1 2 2000000 # 1,000'],
  ['2 1 1e9\n1 2 1.00E+09', ['Write out every digit'], '2 1 1000000000\n1 2 1000000000'],
  [
    '4 5 0\n1 2 3\n2 3 3\n1 3 3 # loop\n3 4 1 # needed\n1 4 1',
    ['Choose a valid starting plan'],
    '4 5 0\n1 2 3\n2 3 3\n3 4 1 # needed\n1 3 3 # loop\n1 4 1',
  ],
  ['4 4 0 1 2 3 2 3 3 1 3 3 3 4 1', ['Choose a valid starting plan'], '4 4 0 1 2 3 2 3 3 3 4 1 1 3 3'],
])('%j is mended by %j, and nothing else changes', (text, labels, result) => {
  expect(mended(text, labels)).toBe(result);
});

test('a repair that is not on offer changes nothing', () => {
  expect(applyRepair('2 1 0\n1 2 3', 'renumber')).toBe('2 1 0\n1 2 3');
});

test('renumbering is not offered when building N is in use too', () => {
  expect(readCity('3 2 0\n0 1 3\n1 3 3')).toMatchObject({ kind: 'refused', line: 2, repairs: [] });
});
