import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { SAMPLE_2 } from '../city/examples';
import { settle, startOn } from '../testing/app';
import { stubLocalStorage } from '../testing/storage';
import { attemptsOnOffer, takeUp } from './attempts';
import { uniqueId } from './ids';
import { arrive } from './links';
import { contextOf } from './modes';
import { enter, leaveVisit, watch } from './navigation';
import { play } from './play';
import { anotherPuzzle } from './practice';
import { attemptsAt, keepAttempt } from './saving/attempts';
import { noteLesson, recordOf } from './saving/lessons';
import { now, openDoc } from './state';
import { replaceCity } from './work';

const fixture = (path) => readFileSync(new URL(`../../e2e/fixtures/formats/${path}`, import.meta.url), 'utf8').trim();
const HOMEWORK = fixture('v2/homework-link.txt');

beforeEach(stubLocalStorage);
beforeEach(() => startOn('1 0 0', Float32Array.of(0, 0)));

const follow = (fragment) => arrive(uniqueId(), fragment).then(settle);
const offered = () => attemptsOnOffer(now().place.opened);
const moves = () => now().place.progress.practice.moves;

test('the next pupil starts afresh, and the first can still carry on', async () => {
  await follow(HOMEWORK);
  expect(offered()).toEqual([]);
  play(['press', 4]);
  play(['press', 1]);

  await follow(HOMEWORK);
  play(['press', 4]);
  expect(moves()).toEqual([]);
  takeUp(contextOf(now()), null);
  play(['press', 4]);

  await follow(HOMEWORK);
  expect(offered().map((attempt) => attempt.moves.length)).toEqual([1, 2]);
  takeUp(contextOf(now()), offered()[1]);
  expect(moves()).toHaveLength(2);
});

test('a move in a tab that has fallen behind loses none of the other tab’s moves', async () => {
  await follow(HOMEWORK);
  const further = [
    ['press', 4],
    ['press', 1],
  ];
  keepAttempt(HOMEWORK, now().place.opened.attempt, further);
  play(['press', 4]);
  expect([moves(), attemptsAt(HOMEWORK)[0].moves]).toEqual([further, further]);
});

test.each([
  ['v1', [2]],
  ['v3', [1, 2]],
])('the attempts of %s carry on', async (folder, lengths) => {
  localStorage.setItem('watermoo.attempts', fixture(`${folder}/attempts.json`));
  await follow(HOMEWORK);
  expect(offered().map((attempt) => attempt.moves.length)).toEqual(lengths);
  takeUp(contextOf(now()), offered().at(-1));
  play(['hint']);
  expect(attemptsAt(HOMEWORK).map((attempt) => attempt.moves.length)).toEqual([3, ...lengths.slice(0, -1)]);
});

test('someone else has a lesson to themselves, and the first pupil’s answers come back', async () => {
  const id = 'plans';
  const answers = [['size', 1]];
  noteLesson(id, { answers });
  await follow(`#lesson=${id}`);
  takeUp(contextOf(now()), null);
  await vi.waitFor(() => expect(offered()).toEqual([]));
  expect(recordOf(id).answers).toEqual([]);

  await follow(`#lesson=${id}`);
  takeUp(contextOf(now()), offered()[0]);
  expect(recordOf(id).answers).toEqual(answers);
});

test('an example ends the replay of a hand-in', async () => {
  await follow(/#handin=\S+/.exec(fixture('v1/hand-ins.txt'))[0]);
  expect(now().place.mode).toBe('replay');
  replaceCity(SAMPLE_2.text);
  expect(now().place).toMatchObject({ mode: 'watch', opened: { kind: 'own' } });
});

test('the way back from a practice city leads to the linked city, and from there to the user’s own', async () => {
  await follow(fixture('v1/link.txt'));
  enter('practice');
  anotherPuzzle();
  watch();
  leaveVisit();
  expect(openDoc(now()).source).toBe(SAMPLE_2.text);
  leaveVisit();
  expect(openDoc(now()).source).toBe('1 0 0');
});
