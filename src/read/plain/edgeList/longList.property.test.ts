import fc from 'fast-check';
import { expect, test } from 'vitest';
import { below, seededRandom } from '../../../city/random';
import { propertyRuns } from '../../../testing/runs';
import { readList } from './readList';
import { readLongList } from './longList';

const oneOf = <T>(...values: T[]): fc.Arbitrary<T> => fc.noBias(fc.constantFrom(...values));

const WEIGHTS = ['0', '0.000', '7.70', '7.7', '-4', '-0.50', '100', '1.250', '16777217', '16777216', '0.1234567890123'];
const ODD = [
  'A|B|007',
  'A|B|-0',
  'A|B|1.',
  'A|B|1e3',
  'A|B|0.30000000000000004',
  'total|weight|4',
  'A|B',
  '',
  '# A|B|1',
];
const MORE = ['e\u0301|é|1', 'A|B|1|2', '"A"|B|1', '1|2|3', 'A||1', 'A|B|.5', 'A|B|1 ', 'A|B|-'];

test('a long list is read as the careful reader reads it, or not at all', () => {
  let read = 0;
  const odd = fc.oneof(fc.constant('Île|東京|2'), oneOf(...ODD, ...MORE));
  const heading = oneOf('', '', 'from|to|weight\n', 'To|From|Cost\n');
  fc.assert(
    fc.property(fc.nat(), oneOf(' ', ',', '\t', ';'), oneOf('\n', '\r\n'), heading, odd, (seed, gap, end, top, odd) => {
      const random = seededRandom(seed);
      const row = () =>
        `town_${below(random, 900)}|town_${below(random, 900)}|${WEIGHTS[below(random, WEIGHTS.length)]}`;
      const rows = Array.from({ length: 5100 }, row).with(3000, odd);
      const text = `${top}${rows.join('\n')}\n`.replaceAll('|', gap).replaceAll('\n', end);
      const quick = readLongList(text);
      if (quick) expect(JSON.stringify(quick)).toBe(JSON.stringify(readList(text)));
      read += Number(quick !== null);
    }),
    propertyRuns(50),
  );
  expect(read).toBeGreaterThan(10);
});
