import { expect, test } from 'vitest';
import { seededRandom } from '../city/random';
import { DEFAULT_METHOD } from '../solver';
import { type Shared, decodeLink, encodeLink } from './format';
import { DAMAGED } from './packing';

const codeOf = async (fields: Partial<Shared<string>> = {}) =>
  (await encodeLink({ text: '1 0 0\n', positions: null, step: 0, ...fields }))!;

test.each<[string, Partial<Shared<string>>]>([
  ['1', {}],
  ['2', { method: DEFAULT_METHOD }],
  ['2', { hiding: 'asking' }],
  ['2', { exercise: 'days' }],
  ['3', { firstPipes: [1, 0] }],
])('version %s is the oldest that carries %j', async (version, fields) => {
  const code = await codeOf(fields);
  expect(code.split('.')[0]).toBe(version);
  expect(await decodeLink(code)).toMatchObject(fields);
});

test('a link of the next version asks for an update', async () => {
  expect(await decodeLink((await codeOf()).replace(/^1/, '4'))).toMatch(/newer Watermoo/);
});

test.each([-1, 0.5])('a start of %d is refused', async (start) => {
  expect(await decodeLink(await codeOf({ method: { ...DEFAULT_METHOD, start } }))).toBe(DAMAGED);
});

test('dashes or underscores typed after a link do not spoil it', async () => {
  for (const step of [0, 10, 100, 1000]) {
    for (const tail of ['_', '--']) expect(await decodeLink((await codeOf({ step })) + tail)).toMatchObject({ step });
  }
});

test('a city that is too large gives no link', async () => {
  expect(await codeOf({ text: Array.from({ length: 20_000 }, seededRandom(1)).join(' ') })).toBeNull();
});
