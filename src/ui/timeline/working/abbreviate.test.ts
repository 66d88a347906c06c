import { expect, test } from 'vitest';
import { seededRandom } from '../../../city/random';
import { placeNames } from '../../../testing/named';
import { abbreviate } from './abbreviate';

test.each([
  ['Peterborough Ely A', 'Pet Ely A'],
  ['Northampton Norwich', 'Nth Nwi'],
  ['node1 node2 node10', 'node1 n2 n0'],
  ['Ash Ashby', 'Ash Aby'],
])('%s becomes %s', (names, short) => expect(abbreviate(names.split(' ')).join(' ')).toBe(short));

test('no two names share an abbreviation', () => {
  const random = seededRandom(1);
  for (let round = 0; round < 200; round++) expect(new Set(abbreviate(placeNames(10, 14, random))).size).toBe(10);
});
