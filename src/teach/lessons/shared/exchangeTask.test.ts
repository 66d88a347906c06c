import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ALONE } from '../../../story/picture';
import { solved } from '../../../story/story';
import { citiesUpTo } from '../../../testing/cities';
import { isSpanningTree } from '../../../testing/exhaustive';
import { allPipes, cheapestOf, minimumForests, waysOut } from '../../../testing/forests';
import { cutOffIn, pipesOnIn, readPassage } from '../../../testing/lessons';
import { loopOf } from '../../../testing/loops';
import { choicesOf, exchangeTask, totalOf } from './exchangeTask';

const sorted = (pipes: number[]): number[] => pipes.toSorted((a, b) => a - b);

/** The tree that a picture shows, without the pipe that is coming in. */
const treeIn = (picture): number[] => pipesOnIn(picture).filter((pipe) => pipe !== picture.spotlight);

it('any plan is swapped into Kruskal’s, never at a higher cost, and never losing an earlier choice', () => {
  fc.assert(
    fc.property(citiesUpTo({ buildings: 6, newPipes: 5, cost: 3 }), (city) => {
      const run = solved(city);
      const choices = choicesOf(run);
      for (const rival of [allPipes(city).slice(0, city.oldPipes), ...minimumForests(city).slice(0, 3)]) {
        const presses: number[] = [];
        let tree = sorted(rival);
        while (choices.some((pipe) => !tree.includes(pipe))) {
          const { question, show } = exchangeTask(run, rival, presses, String);
          const held = choices.slice(0, choices.indexOf(show(null).spotlight) + 1);
          presses.push(allPipes(city).find((pipe) => question.judge(pipe).tone === 'good'));
          const after = treeIn(exchangeTask(run, rival, presses, String).show(null));
          expect(isSpanningTree(city, after)).toBe(true);
          expect(after).toEqual(expect.arrayContaining(held));
          expect(after).not.toEqual(tree);
          expect(totalOf(city, after)).toBeLessThanOrEqual(totalOf(city, tree));
          tree = after;
        }
      }
    }),
    { seed: 24, numRuns: 60 },
  );
});

it.each([
  ['kruskal', 'one-plan', [25, 22, 19, 18]],
  ['why', 'one-tree', [13, 13, 13]],
])('in “%s”, every answer is shown as it is told', (lesson, ending, totals) => {
  const answers = [];
  const first = readPassage(lesson, 'fit');
  expect(first.words).toContain(` ${totals[0]}.`);
  expect(totalOf(first.city, minimumForests(first.city)[0])).toBe(totals.at(-1));
  for (const total of totals.slice(1)) {
    const { city, picture, rightAnswers, reply, acted } = readPassage(lesson, 'fit', answers);
    const [off] = rightAnswers;
    expect(rightAnswers).toHaveLength(1);
    expect(sorted([...picture.loop.pipes])).toEqual(sorted(loopOf(city, treeIn(picture), picture.spotlight)));
    const across = waysOut(city, (building) => picture.hueOf(building) !== ALONE);
    expect(across.filter((pipe) => picture.loop.pipes.includes(pipe))).toEqual(rightAnswers);
    expect(cheapestOf(city, across)).toContain(picture.spotlight);
    expect(reply(off).text).toContain(`= ${total}.`);
    expect(totalOf(city, treeIn(acted(off)))).toBe(total);
    for (const pipe of allPipes(city).filter((it) => it !== off)) {
      expect(acted(pipe).spotlight).toBe(pipe);
      expect(reply(pipe).text.includes('earlier')).toBe(picture.ringed.has(pipe));
      if (reply(pipe).text.includes('falls in two')) expect(cutOffIn(acted(pipe))).not.toEqual([]);
    }
    answers.push(['fit', off]);
  }
  expect(treeIn(readPassage(lesson, 'fit', answers).picture)).toEqual(pipesOnIn(readPassage(lesson, ending).picture));
  expect(treeIn(readPassage(lesson, 'fit', [...answers, ['fit', 0]]).picture)).toEqual(treeIn(first.picture));
});

it('the rival minimum tree holds Kruskal’s first two choices, but not the third', () => {
  const { run, picture } = readPassage('why', 'fit');
  const held = choicesOf(run).map((edge) => treeIn(picture).includes(edge));
  expect(held.slice(0, 3)).toEqual([true, true, false]);
});
