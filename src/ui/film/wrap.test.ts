import { expect, test } from 'vitest';
import { wrap } from './wrap';

const fits = (line: string) => [...line].length <= 10;

test('lines break at spaces, as late as they can', () => {
  expect(wrap('Old pipe 2–3 would close a loop', fits)).toEqual(['Old pipe', '2–3 would', 'close a', 'loop']);
});

test('a name longer than a line is broken between its characters', () => {
  expect(wrap(`to ${'🏠'.repeat(12)} and`, fits)).toEqual(['to', '🏠'.repeat(10), '🏠🏠 and']);
});
