import { expect, test } from 'vitest';
import { decodeHandIn, encodeHandIn } from './handIn';
import { DAMAGED } from './packing';

async function roundTrip(name: string, moveCount = 0) {
  const moves = Array.from({ length: moveCount }, () => ['size', 0] as const);
  return decodeHandIn((await encodeHandIn({ name, nonce: 'n', lesson: 'plans', moves }))!);
}

test('a name loses the characters that would break or reverse a row of the class table', async () => {
  expect(await roundTrip(' Zoë\u202e\n ')).toMatchObject({ name: 'Zoë' });
});

test('a hand-in with too many moves to mark is refused', async () => {
  expect(await roundTrip('P1', 3000)).toMatchObject({ moves: { length: 3000 } });
  expect(await roundTrip('P1', 3001)).toBe(DAMAGED);
});
