import { expect, test } from 'vitest';
import { type CityRecord, inBytes, parseRecord } from './record';

const RECORD = { version: 2, name: '', source: '1 0 0\n', positions: Float32Array.of(0, 0), savedAt: 0, writer: 'a' };

test.each([{}, { positions: null }, { source: Uint8Array.of(49) }])('a whole record is taken: %o', (change) => {
  expect(parseRecord({ ...RECORD, ...change })).toEqual({ ...RECORD, ...change });
});

test('a version 1 record is taken, and its Blob becomes bytes', async () => {
  expect(parseRecord({ ...RECORD, version: 1 })).toEqual(RECORD);
  const record = parseRecord({ ...RECORD, version: 1, source: new Blob(['1']) }) as CityRecord;
  expect(await inBytes(record)).toEqual({ ...RECORD, source: Uint8Array.of(49) });
});

test.each([
  ...Object.keys(RECORD).map((field) => ({ [field]: undefined })),
  { version: '1' },
  { source: 5 },
  { positions: Float32Array.of(0) },
  { positions: Float32Array.of(0, NaN) },
  { positions: Float32Array.of(0, 1e30) },
  { savedAt: 1e20 },
])('a record is damaged by %o', (change) => {
  expect(parseRecord({ ...RECORD, ...change })).toBe('damaged');
});

test.each([null, 'text', 7])('%o is no record', (stored) => {
  expect(parseRecord(stored)).toBe('damaged');
});

test('a later version is newer, whatever else it holds', () => {
  expect(parseRecord({ version: 3 })).toBe('newer');
});
