import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { markCode } from '../link/marking';
import { LESSONS } from '../teach/lessons';
import { outlineOf } from '../teach/lessons/lesson';
import { lines, settle, startOn } from '../testing/app';
import { solutionOf } from '../testing/lessons';
import { stubLocalStorage } from '../testing/storage';
import { handInFragment } from './homework';
import { answerQuestion, openLesson, turnToEntry } from './lessons';
import { contextOf } from './modes';
import { chosenPassage } from './passages';
import { frameOf } from './playback';
import { play } from './play';
import { forgetLessons, noteLesson, recordOf } from './saving/lessons';
import { now } from './state';

const fixture = (name) => readFileSync(`e2e/fixtures/formats/${name}`, 'utf8').trim();

beforeEach(stubLocalStorage);
beforeEach(() => {
  forgetLessons();
  return startOn(lines('2 1 0 / 1 2 1'));
});

async function open(id) {
  await openLesson(id);
  await settle();
}

test.each(LESSONS)('$title gets its tick at its last answer, and its hand-in says so', async (lesson) => {
  await open(lesson.id);
  for (const spot of outlineOf(lesson)) {
    turnToEntry(contextOf(now()), spot);
    await settle();
    for (const [, ...move] of solutionOf(lesson, spot, recordOf(lesson.id).answers)) {
      expect(recordOf(lesson.id).isDone).toBe(false);
      if (typeof move[0] === 'number') answerQuestion(contextOf(now()), frameOf(now()), move[0]);
      else play(move);
    }
  }
  expect(recordOf(lesson.id).isDone).toBe(true);
  const fragment = await handInFragment(contextOf(now()), 'P1');
  expect(await markCode(fragment.replace('#handin=', ''))).toMatchObject({ isFinished: true, mistakes: [] });
});

test('a tick outlives a change to the lesson, and the answers that are given after it', async () => {
  noteLesson('plans', { answers: [['a passage that is gone', 1]], isDone: true });
  await open('plans');
  const spot = outlineOf(now().place.opened.lesson).find(({ passage }) => passage.id === 'size');
  turnToEntry(contextOf(now()), spot);
  await settle();
  answerQuestion(contextOf(now()), frameOf(now()), 1);
  expect(recordOf('plans')).toMatchObject({ answers: [['size', 1]], isDone: true });
});

test.each(['v1', 'v3'])('the progress in %s opens on its passage, with its answers and its tick', async (folder) => {
  localStorage.setItem('watermoo.lessons', fixture(`${folder}/lessons.json`));
  await open('rescue');
  expect(chosenPassage(contextOf(now())).id).toBe('shortcut-rescue');
  await open('plans');
  expect(recordOf('plans')).toEqual({
    passage: 'problem',
    answers: [
      ['size', 1],
      ['swap', 1],
    ],
    isDone: true,
  });
});

test('a lesson’s hand-in of version 2 keeps its marks', async () => {
  const marked = await markCode(fixture('v3/lesson-hand-in.txt').replace('#handin=', ''));
  expect(marked).toMatchObject({ name: 'P1', isFinished: false, mistakes: { length: 1 }, scenes: { length: 3 } });
});
