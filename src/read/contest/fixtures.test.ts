import { readFileSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cityFrom } from '../../city/examples';
import { applyRepair, readCity } from '..';

const CASES = new URL('../../../e2e/fixtures/cases/', import.meta.url);
const bytesOf = (path: string): Buffer => readFileSync(new URL(path, CASES));
const inputsIn = (folder: string): string[] =>
  readdirSync(new URL(folder, CASES))
    .filter((name) => name.endsWith('.in'))
    .map((name) => folder + name);

test.each(inputsIn('answers/'))('%s reads as written, with nothing to say', (path) => {
  const city = cityFrom(bytesOf(path).toString());
  expect(readCity(bytesOf(path))).toMatchObject({ kind: 'city', city, notices: [], expected: null });
});

test.each(inputsIn('messy/'))('%s reads as the clean city', (path) => {
  const city = cityFrom(bytesOf('messy/clean.in').toString());
  const expected = path.includes('with-output') ? 2 : null;
  expect(readCity(bytesOf(path))).toMatchObject({ kind: 'city', city, expected });
});

describe('refused', () => {
  const rows = bytesOf('refused/expected.tsv').toString().split('\n').slice(1).filter(Boolean);

  test.each(rows.map((row) => row.split('\t')))('%s', (name, line, cause, repair) => {
    const input = bytesOf(`refused/${name}.in`);
    const reading = readCity(input);
    if (reading.kind !== 'refused') return expect.fail(`read as ${reading.kind}`);
    expect(reading.line).toBe(line ? Number(line) : null);
    expect(reading.cause).toContain(cause.replace(', said before any allocation', ''));
    expect(reading.repairs.map(({ label }) => label.toLowerCase())).toEqual(repair ? [repair.toLowerCase()] : []);
    for (const { id } of reading.repairs) expect(readCity(applyRepair(input, id)).kind).toBe('city');
  });
});
