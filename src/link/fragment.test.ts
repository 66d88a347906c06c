import { expect, test } from 'vitest';
import { parseFragment } from './fragment';

test.each([
  ['#lesson=Ties.', { kind: 'lesson', id: 'ties' }],
  ['#city%3D1.eJab', { kind: 'city', code: '1.eJab' }],
  ['#city%253D1.eJab', { kind: 'city', code: '1.eJab' }],
  ['#handin=3D2.eJ=\r\nab', { kind: 'handIn', code: '2.eJab' }],
  ['#city=', { kind: 'garbled' }],
  ['#help', { kind: 'other' }],
  ['', { kind: 'nothing' }],
])('%j is understood', (fragment, target) => {
  expect(parseFragment(fragment)).toEqual(target);
});
