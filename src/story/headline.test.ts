import { expect, test } from 'vitest';
import { cityFrom } from '../city/examples';
import { count } from '../city/words';
import { decide } from '../solver';
import { afterDays, beforeWeight } from './headline';

test.each([
  ['5 6 2 / 1 2 5 / 2 3 5 / 1 4 5 / 4 5 5 / 1 3 1 / 1 5 1', '2 days of work cut pipe costs from 20 to 10 a month'],
  ['3 3 0 / 1 2 1 / 2 3 2000 / 1 3 1', '1 day of work cuts pipe costs from 2,001 to 2 a month'],
  ['2 1 3 / 1 2 5', '0 days are needed: the enhancer cuts costs from 5 to 2 a month'],
  ['3 3 0 / 1 2 1 / 2 3 1 / 1 3 1', '0 days are needed: pipe costs stay at 2 a month'],
])('%s is headed “%s”', (text, headline) => {
  const { answer } = decide(cityFrom(text));
  expect(`${count(answer.days, 'day')} ${afterDays(answer)}`).toBe(headline);
});

test('a graph in pieces is not said to have one tree', () => {
  expect(beforeWeight(1)).toContain('connects every vertex');
  expect(beforeWeight(3)).toContain('forest, of 3 trees');
});
