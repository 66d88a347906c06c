import { expect, test } from 'vitest';
import { cityFrom } from '../../city/examples';
import { DEFAULT_METHOD } from '../../solver';
import { solved } from '../../story/story';
import { statesAfter } from './moves';
import type { Exercise, Move } from './state';

/** Both new pipes are cheaper than the old pipes 1 and 2, so the answer is 2 days. */
const run = solved(cityFrom('4 5 0\n1 2 1\n2 3 8\n3 4 9\n1 3 2\n1 4 3\n'));

const after = (exercise: Exercise, ...moves: Move[]) =>
  statesAfter({ run, method: DEFAULT_METHOD, exercise }, moves)!.at(-1)!;

test('a finished exercise stays finished, and later guesses are not mistakes', () => {
  const { isFinished, mistakes } = after('days', ['days', 0], ['days', 2], ['days', 1]);
  expect(isFinished).toBe(true);
  expect(mistakes.map(({ label }) => label)).toEqual(['Answering 0 days']);
});

test('starting over keeps the mistakes', () => {
  expect(after('days', ['days', 0], ['over'])).toMatchObject({ guess: null, mistakes: { length: 1 } });
});

test('Back takes back a half-made swap first, and then the latest swap', () => {
  const presses = [3, 1, 4, 2].map((pipe): Move => ['press', pipe]);
  const firstSwap = [{ activate: 3, deactivate: 1 }];
  expect(after('planner', ...presses.slice(0, 3), ['back']).planning.attempt.swaps).toEqual(firstSwap);
  expect(after('planner', ...presses, ['back']).planning.attempt.swaps).toEqual(firstSwap);
});
