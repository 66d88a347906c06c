import { expect, it } from 'vitest';
import { type Graph, NONE } from '../../city/city';
import { sumOf } from '../../city/decimal';
import { weightOf } from '../../city/plain';
import { unmarked } from '../../city/words';
import type { Story } from '../../story/story';
import { allOutcomes, best, isSpanningTree, outcomesWith } from '../../testing/exhaustive';
import { allPipes, cheapestOf, minimumForests, waysOut } from '../../testing/forests';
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

it('why: on any cut, the trade is of the lightest edge across, and saves what it says', () => {
  const { story, city, pipes } = lesson('why');
  for (let side = 1; side < 2 ** city.buildings - 1; side++) {
    const [, before, after] = LESSONS[2].parts[0].passages(story, () => [side]);
    const across = waysOut(city, (vertex) => Boolean((side >> vertex) & 1));
    const trees = [before, after].map(({ show }) => pipes.filter((edge) => show!(null!).stateOf(edge) === 'on'));
    const [was, now] = trees.map((tree) => Number(sumOf(tree.map((edge) => weightOf(city, edge)))));
    expect(trees.map((tree) => [isSpanningTree(city, tree), tree.includes(cheapestOf(city, across)[0])])).toEqual([
      [true, false],
      [true, true],
    ]);
    expect(after.text[0]).toMatch(new RegExp(`weighs ${was} − .* = ${now}\\.`));
    expect(now).toBeLessThan(was);
    for (const edge of pipes.filter((edge) => before.question!.judge(edge).tone === 'good'))
      expect(across).toContain(edge);
  }
});

it('why: the cycle’s heaviest edge is in no tree, and the ties give two', () => {
  const { city, rightPipes } = lesson('why', 1);
  expect([minimumForests(city).length, minimumForests(city)[0].includes(rightPipes[0])]).toEqual([1, false]);
  expect(lesson('why', 2).rightLabels).toEqual([String(minimumForests(lesson('why', 2).city).length)]);
});
