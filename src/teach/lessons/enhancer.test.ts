import { expect, it } from 'vitest';
import { type Graph, NONE } from '../../city/city';
import { unmarked } from '../../city/words';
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

it('the enhancer: 10 on a dear pipe, 11 on a cheap one', () => {
  const { city, pipes, replies, rightPipes, text, optimum } = lesson('enhancer');
  const costs = pipes.map((pipe) => best(outcomesWith(city, pipe))[0].cost);
  for (const pipe of pipes) expect(replies[pipe].text).toContain(`costs ${costs[pipe]}`);
  expect(rightPipes).toEqual(pipes.filter((pipe) => costs[pipe] === optimum.cost));
  expect(text).toMatch(/costs 12.*costs 11.*costs 10.*12 − 5 \+ 3 = 10.*2 days/);
});
