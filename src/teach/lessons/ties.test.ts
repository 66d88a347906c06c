import { expect, it } from 'vitest';
import { type Graph, NONE } from '../../city/city';
import { unmarked } from '../../city/words';
import { kruskal, tieOrder } from '../../solver';
import type { Story } from '../../story/story';
import { allOutcomes, best, least, outcomesWith } from '../../testing/exhaustive';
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

it('ties: two cheapest trees differ by a day, and sorting tuples finds the slower', () => {
  const { city, pipe, text, rightPipes, tree } = lesson('ties');
  const cheapest = least(outcomesWith(city), 'cost');
  expect(cheapest.map(({ plan, days }) => [plan.includes(pipe(2, 3)), plan.includes(pipe(1, 4)), days])).toEqual([
    [true, false, 1],
    [false, true, 2],
  ]);
  expect(rightPipes).toEqual([pipe(2, 3)]);
  expect(kruskal(city, tieOrder(city, 'by-building')).newPipes).toBe(2);
  expect(text).toMatch(new RegExp(`costs ${tree.cost}.*1 day.*costs ${tree.cost}.*2 new pipes`));
});
