import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyRuns } from '../testing/runs';
import { compareDecimals, decimalOf, rounded, sumOf, unscaled } from './decimal';
import { plainGraphOf, weightOf } from './plain';

test.each([
  ['7.70', '7.7'],
  ['100.00', '100'],
  ['0.0', '0'],
  ['-0.00', '0'],
  ['+003', '3'],
  ['−.50', '-0.5'],
  ['5.', '5'],
  ['1e-3', '0.001'],
  ['1.25E+01', '12.5'],
  ['１２．５', '12.5'],
  ['0e999999999', '0'],
  ['1e29', `1${'0'.repeat(29)}`],
])('%s is spelt %s', (written, spelt) => expect(decimalOf(written)).toBe(spelt));

test.each(['', '.', '-', 'e5', '1e', '1,5', '1.2.3', '0x10', 'NaN', 'Infinity'])('%j is not a number', (written) =>
  expect(decimalOf(written)).toEqual({ fault: 'not a number' }),
);

test.each(['1e30', '1e-31', '1e999999999', '9'.repeat(31), '9'.repeat(1000)])('%.40s is too long', (written) =>
  expect(decimalOf(written)).toEqual({ fault: 'too long' }),
);

test('sums are exact', () => {
  expect([sumOf(['0.1', '0.2']), sumOf(['-0.5', '0.5']), sumOf(['99.5', '0.5']), sumOf([])]).toEqual([
    '0.3',
    '0',
    '100',
    '0',
  ]);
});

test('ranks follow the exact order, even of weights that round to the same double', () => {
  const near = fc.tuple(fc.constantFrom(0n, 10n ** 20n, -(10n ** 20n), 10n ** 9n, 10n ** 29n), fc.bigInt(-3n, 3n));
  const units = fc.oneof(
    near.map(([base, step]) => base + step),
    fc.bigInt(-(10n ** 29n), 10n ** 29n),
  );
  fc.assert(
    fc.property(fc.array(units, { size: 'medium', maxLength: 30 }), fc.nat(30), (all, places) => {
      const weights = all.map((value) => unscaled(value, places));
      const ends = weights.map(() => 0);
      const graph = plainGraphOf({ names: ['A'], from: ends, to: ends, weights });
      const distinct = [...new Set(all)].sort((a, b) => Number(a - b));
      expect([...graph.cost]).toEqual(all.map((value) => distinct.indexOf(value)));
      expect(weights.map((_, edge) => weightOf(graph, edge))).toEqual(weights);
      expect(weights.toSorted(compareDecimals)).toEqual(
        all.toSorted((a, b) => Number(a - b)).map((value) => unscaled(value, places)),
      );
    }),
    propertyRuns(200),
  );
});

test.each([
  ['22', '22'],
  ['99999999999999.5', '99999999999999.5'],
  ['12345.6789012345678901', '12345.68'],
  ['-0.30000000000000004', '-0.3'],
  ['9.9999999999999999', '10'],
  ['123456789012.50000001', '123456789013'],
  ['123456789012345678901', '1.234568e20'],
  ['0.0000000000000000012', '1.2e-18'],
])('a headline shows %s as %s', (exact, shown) => expect(rounded(exact)).toBe(shown));
