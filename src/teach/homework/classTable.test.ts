import { expect, test } from 'vitest';
import { DEFAULT_METHOD, type Method } from '../../solver';
import type { LessonAnswer } from '../lessons/answers';
import type { Move } from '../practice/state';
import { classRows, exercisesIn, hardestDecisions } from './classTable';
import { markHandIn } from './markHandIn';

const GRAPH = 'A B 1\nB C 2\nA C 3\nC D 5\n';

const predicting = (name: string, moves: Move[], method: Partial<Method> = {}, graph = GRAPH) =>
  markHandIn(
    {
      name,
      nonce: '',
      exercise: 'predict',
      method: { ...DEFAULT_METHOD, ...method },
      positions: null,
      text: new TextEncoder().encode(graph),
      moves,
    },
    '',
  );

const reading = (lesson: string, moves: LessonAnswer[]) => markHandIn({ name: 'P1', nonce: '', lesson, moves }, '');

async function hardestOf(...handIns: ReturnType<typeof markHandIn>[]) {
  const links = (await Promise.all(handIns)).map((handIn) => handIn!);
  return hardestDecisions(classRows(links, links[0].exercise)).map(({ attempts }) => attempts);
}

test('another algorithm or another start for Prim is another exercise, but a start means nothing to Kruskal', async () => {
  const methods: Partial<Method>[] = [{}, { start: 1 }, { algorithm: 'prim' }, { algorithm: 'prim', start: 1 }];
  const links = await Promise.all(methods.map(async (method, pupil) => (await predicting(`P${pupil}`, [], method))!));
  expect(exercisesIn(links).map(({ name }) => name)).toEqual(['P0', 'P2', 'P3']);
});

test('a start outside the graph cannot be marked', async () => {
  expect(await predicting('P1', [], { algorithm: 'prim', start: 3 })).not.toBeNull();
  expect(await predicting('P1', [], { algorithm: 'prim', start: 4 })).toBeNull();
});

test('a missed decision counts once a pupil, and not for a repeated link or another exercise', async () => {
  const twiceWrong: Move[] = [
    ['accept', 3],
    ['accept', 2],
  ];
  const counts = await hardestOf(
    predicting('P1', twiceWrong),
    predicting('P1', twiceWrong),
    predicting('P2', [['accept', 1]]),
    predicting('P3', twiceWrong, {}, GRAPH.replace('5', '6')),
  );
  expect(counts).toEqual([2]);
});

test('two tasks with the same prompt are counted apart', async () => {
  const marked = await reading('ties', [
    ['first-trade', 0],
    ['second-trade', 0],
  ]);
  const hardest = hardestDecisions(classRows([marked!], marked!.exercise));
  expect(hardest.map(({ attempts }) => attempts)).toEqual([1, 1]);
  expect(hardest[0].label).toBe(hardest[1].label);
});

test('one solved task does not finish a lesson', async () => {
  expect(await reading('plans', [['size', 1]])).toMatchObject({ isFinished: false, mistakes: [] });
});
