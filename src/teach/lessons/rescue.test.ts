import { expect, it } from 'vitest';
import { type Graph, NONE, isOld } from '../../city/city';
import { unmarked } from '../../city/words';
import { dearestPipe } from '../../solver';
import type { Story } from '../../story/story';
import { allOutcomes, best, outcomesWith } from '../../testing/exhaustive';
import { allPipes } from '../../testing/forests';
import { LESSONS } from '.';
import { lookups, runOfPart } from './lesson';
import { wordsOf } from '../../testing/lessons';

const repliesTo = ({ kind, labels = [], judge }, city: Graph) =>
  (kind === 'pipe'
    ? [...allPipes(city), ...labels.map(() => NONE)]
    : kind === 'choice'
      ? [...labels.keys()]
      : [0, 5]
  ).map(judge);

/** The replies are those of the part's first question on the map, or else of its first. */
function read(part) {
  const story = runOfPart(part) as Story;
  const { city } = story;
  const passages = part.passages(story, () => []);
  const questions = passages.flatMap(({ question }) => question ?? []);
  const pipes = allPipes(city);
  const replies = repliesTo(questions.find(({ kind }) => kind === 'pipe') ?? questions[0], city);
  return {
    ...lookups(story),
    city,
    story,
    passages,
    questions,
    pipes,
    replies,
    text: unmarked(passages.map(wordsOf).join(' ')),
    rightPipes: pipes.filter((pipe) => replies[pipe]?.tone === 'good'),
    rightLabels: questions.flatMap(({ kind, labels = [], judge }) =>
      labels.filter((_, i) => judge(kind === 'pipe' ? NONE : i).tone === 'good'),
    ),
    optimum: best(allOutcomes(city))[0],
    tree: best(outcomesWith(city))[0],
  };
}

const lesson = (id: string, part = 0) => read(LESSONS.find((lesson) => lesson.id === id)!.parts[part]);

it('the checklist: a rescue, none, an old dearest pipe, and tied dearest pipes', () => {
  const parts = [1, 2, 3].map((part) => lesson('rescue', part));
  expect(parts.map(({ rightLabels }) => rightLabels)).toEqual([
    ['Yes', 'There is none', '2 days'],
    ['No', '2 days'],
    ['Yes', '2 days'],
  ]);
  expect(parts.map(({ optimum, tree }) => [optimum.days, tree.days])).toEqual([
    [2, 2],
    [2, 2],
    [2, 3],
  ]);
  const oneDay = best(allOutcomes(parts[1].city).filter(({ days }) => days === 1))[0];
  expect(parts[1].text).toContain(`costs ${oneDay.cost} a month, and ${parts[1].optimum.cost} is possible`);
  const { story, pipe, rightPipes } = parts[2];
  expect([rightPipes, story.decision.enhancement.rescue?.dropped, dearestPipe(story.trace)]).toEqual([
    [pipe(1, 2)],
    pipe(2, 3),
    pipe(3, 5),
  ]);
});

it('the rescue: only 2–3 gives the same cost a day sooner', () => {
  const { city, pipe, rightPipes, text, optimum, tree } = lesson('rescue');
  expect(best(allOutcomes(city)).map(({ enhanced }) => enhanced)).toEqual(rightPipes);
  expect(rightPipes).toEqual([pipe(2, 3)]);
  expect(best(outcomesWith(city, pipe(1, 4)))[0]).toMatchObject({ cost: optimum.cost, days: optimum.days + 1 });
  expect(text).toMatch(
    new RegExp(`costs ${tree.cost}.*${optimum.cost} a month in ${tree.days} days.*${optimum.days} day`),
  );
});

it('the shortcut: it applies, and is wrong', () => {
  const { city, story, pipe, cost, text, optimum, tree } = lesson('rescue', 1);
  expect(dearestPipe(story.trace)).toBe(pipe(1, 4));
  expect([pipe(1, 4), pipe(2, 3), pipe(3, 4)].map((pipe) => isOld(city, pipe))).toEqual([false, true, true]);
  expect([cost(1, 4), cost(2, 3), cost(3, 4)].map((cost) => cost < city.strength)).toEqual([true, true, false]);
  expect(optimum.days).toBe(tree.days);
  expect(text).toMatch(new RegExp(`answer is ${optimum.days} days.*says ${tree.days - 1} day`));
});
