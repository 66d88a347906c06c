import { expect, test } from 'vitest';
import { cityFrom } from '../../city/examples';
import { DEFAULT_METHOD } from '../../solver';
import { solved } from '../../story/story';
import { askingFrame, frameAt, stepNumber } from '../../story/timeline';
import { timelineOf } from '../algorithms';
import { judgeOf } from './answers';
import { timelineWithFirst } from './tieChoices';

/** The judge of the question that is asked just before a step. */
function judgeBefore(text: string, kind: string, index = 0) {
  const run = solved(cityFrom(text));
  const timeline = timelineOf(run);
  const step = stepNumber(timeline, kind, index);
  const asked = askingFrame(frameAt(timeline, step - 1)).picture;
  return judgeOf({ run, method: DEFAULT_METHOD, asked, next: frameAt(timeline, step) })!;
}

test('a tied pipe may go next even if it will be rejected', () => {
  const judge = judgeBefore('4 4 0\n1 2 1\n2 3 2\n3 4 3\n1 3 3\n', 'examine', 2);
  expect(judge(3)).toEqual({ kind: 'taken', firstPipes: [0, 1, 3] });
});

test('any pipe on which the enhancer saves the most is right', () => {
  const judge = judgeBefore('4 3 4\n1 2 3\n2 3 4\n3 4 9\n', 'dearest');
  expect(judge(0)).toMatchObject({ words: { title: 'Not quite. Try again' } });
  expect(judge(1)).toMatchObject({ words: { title: 'Right' } });
  expect(judge(2)).toEqual({ kind: 'taken' });
});

test('a tie order that would add a day is refused', () => {
  const run = solved(cityFrom('3 3 0\n1 2 1\n2 3 1\n1 3 1\n'));
  expect(timelineWithFirst(run, DEFAULT_METHOD, [1])).not.toBeNull();
  expect(timelineWithFirst(run, DEFAULT_METHOD, [2])).toBeNull();
});
