import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { markLesson } from '../homework/markLesson';
import { LESSONS } from '.';
import { firstEditionPassage, fromFirstEdition } from './firstEdition';
import { findPassage } from './lesson';

/** Each line is a question of version 1: how it judged every answer from the least up, and any cut that was made before. */
const QUESTIONS = readFileSync('e2e/fixtures/formats/v1/lesson-marks.txt', 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(' '))
  .map(([id, part, passage, least, tones, cut]) => ({ id, at: [+part, +passage], least: +least, tones, cut }));

const marked = (lesson, moves) =>
  markLesson(
    lesson,
    moves.map((move) => fromFirstEdition(lesson.id, move)),
    true,
  );

it.each(LESSONS)('$title judges every answer of version 1 as it did', (lesson) => {
  const questions = QUESTIONS.filter(({ id }) => id === lesson.id);
  for (const { at, least, tones, cut } of questions) {
    const before = cut ? [[0, 0, +cut]] : [];
    const now = [...tones].map((_, offset) => {
      const { feedback } = marked(lesson, [...before, [...at, least + offset]]).scenes.at(-1);
      return { good: '+', bad: '-', hint: '.' }[feedback.tone];
    });
    expect(now.join(''), `${at} ${cut}`).toBe(tones);
  }
  const rightMoves = questions
    .filter(({ cut }) => !cut)
    .map(({ at, least, tones }) => [...at, least + tones.indexOf('+')]);
  // The cut is made last, since it changes the question after it.
  expect(marked(lesson, rightMoves.toReversed())).toMatchObject({ isFinished: true, mistakes: [] });
  expect(marked(lesson, rightMoves.toReversed().slice(1)).isFinished).toBe(false);
});

it.each(LESSONS)('$title still has every passage of version 1', (lesson) => {
  const ids = [0, 1, 2, 3].flatMap((part) =>
    [0, 1, 2, 3, 4, 5, 6].map((at) => firstEditionPassage(lesson.id, part, at)),
  );
  expect(ids[0]).not.toBeNull();
  expect(ids.filter((id) => id !== null && !findPassage(lesson, id))).toEqual([]);
});
