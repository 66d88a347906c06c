import { expect, it } from 'vitest';
import { type Graph, NONE } from '../../city/city';
import { pipeName, unmarked } from '../../city/words';
import type { Story } from '../../story/story';
import { allOutcomes, best, outcomesWith } from '../../testing/exhaustive';
import { allPipes, minimumForests } from '../../testing/forests';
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

it('Prim and Borůvka: the choices, the two trees, and the edge that a shared order leaves out', () => {
  const parts = [0, 1, 2].map((part) => lesson('prim', part));
  expect(parts.map(({ city, rightPipes }) => rightPipes.map((pipe) => pipeName(city, pipe)).join())).toEqual([
    'B–C',
    'B–C',
    'A–C',
  ]);
  expect(minimumForests(parts[0].city)).toHaveLength(2);
  expect(parts[2].passages.at(-1)!.show!(null!).stateOf(parts[2].rightPipes[0])).toBe('inside');
});
