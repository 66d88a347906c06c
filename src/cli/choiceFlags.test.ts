import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import type { Refusal } from '../read/reading';
import { parseCommand } from './arguments';
import { doubtLines, shellWord } from './choiceFlags';
import { visible } from './terminal';

test.each([[['--no-edge', '-1']], [['--no-edge=-1']]])('%j gives a value that starts with a dash', (flag) => {
  expect(parseCommand(['mst', ...flag, 'a.txt'])).toMatchObject({ file: 'a.txt', choices: { 'no-edge': '-1' } });
});

test('a flag with no value, or on another command, is wrong usage', () => {
  expect(() => parseCommand(['mst', '--weight', '--json'])).toThrow(/--weight/);
  expect(() => parseCommand(['solve', '--form', 'table'])).toThrow('--form goes with "watermoo mst".');
});

test.skipIf(process.platform === 'win32')('a shell gives back each value, and a terminal can show it', () => {
  for (const value of ['km', 'Cost ($)', "it's", '*', '', 'Длина', 'a\u200cb', '\x1b[31m']) {
    const word = shellWord(value);
    expect(visible(word)).toBe(word);
    expect(execFileSync('bash', ['-c', `printf %s ${word}`], { encoding: 'utf8' })).toBe(value);
  }
});

test('a doubt is told with the flag of each option', () => {
  const options = [
    { value: '-1', label: '-1' },
    { value: 'none', label: 'Every number is a weight' },
  ];
  const doubt = { reason: '-1 may mean no edge.', likely: '-1' };
  const settings = [{ key: 'no-edge', value: null, options, doubt }] as const;
  const refusal: Refusal = { kind: 'refused', line: null, cause: 'unclear', repairs: [], settings };
  expect(doubtLines(refusal)).toEqual([
    '-1 may mean no edge. To choose, add:',
    '  --no-edge=-1    (likely)',
    '  --no-edge none  Every number is a weight',
  ]);
});
