import { expect, it } from 'vitest';
import { type Graph, NONE } from '../../city/city';
import { unmarked } from '../../city/words';
import type { Story } from '../../story/story';
import { allOutcomes, best, outcomesWith } from '../../testing/exhaustive';
import { allPipes } from '../../testing/forests';
import { LESSONS } from '.';
import { lookups, runOfPart } from './lesson';
import { safeFor, wordsOf } from '../../testing/lessons';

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

it('plans: any old pipe on the loop may go, and 2–3 is the best', () => {
  const { city, pipe, text, rightPipes, optimum } = lesson('plans');
  expect(rightPipes).toEqual(safeFor(city, pipe(1, 4)));
  expect(optimum.plan).toContain(pipe(1, 4));
  expect(optimum.plan).not.toContain(pipe(2, 3));
  for (const fact of ['3 + 8 + 2 + 4 = 17', `costs ${optimum.cost}`, `${optimum.days} day`])
    expect(text).toContain(fact);
});
