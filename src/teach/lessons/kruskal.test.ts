import { expect, it } from 'vitest';
import { type Graph, NONE } from '../../city/city';
import { pipeName, unmarked } from '../../city/words';
import { trueTimeline } from '../../story/chapters';
import type { Story } from '../../story/story';
import { frameAt } from '../../story/timeline';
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

it('Kruskal: a cheap pipe is rejected, two districts merge, and two pipes are never examined', () => {
  const { city, story, pipe, pipes, passages, replies, text, tree } = lesson('kruskal');
  const order = pipes.toSorted((a, b) => city.cost[a] - city.cost[b]).map((pipe) => pipeName(city, pipe));
  expect(order.slice(0, 6)).toEqual(['1–2', '2–3', '1–3', '4–5', '5–6', '3–4']);
  expect([pipe(1, 3), pipe(3, 4)].map((pipe) => tree.plan.includes(pipe))).toEqual([false, true]);
  expect(replies.map(({ tone }) => tone)).toEqual(['good', 'bad']);
  expect(pipes.filter((p) => city.from[p] < 3 !== city.to[p] < 3)).toEqual([pipe(2, 5), pipe(3, 4)]);
  const { picture } = frameAt(trueTimeline(story), passages.at(-1)!.step);
  expect(pipes.filter((pipe) => picture.stateOf(pipe) === 'unexamined')).toHaveLength(2);
  expect(text).toContain(`${tree.cost} a month`);
});
