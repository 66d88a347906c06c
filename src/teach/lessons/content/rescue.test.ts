import { expect, it } from 'vitest';
import { type City, NONE, isOld } from '../../../city/city';
import { costliestPipe } from '../../../solver';
import { allOutcomes, best, outcomesWith, pipeCost } from '../../../testing/exhaustive';
import { allPipes } from '../../../testing/forests';
import { readPassage, wordsOf } from '../../../testing/lessons';
import { outcomeIn } from '../../../testing/plans';
import { outlineOf } from '../lesson';
import { RESCUE } from './rescue';

function read(id: string) {
  const passage = readPassage('rescue', id);
  const city = passage.city as City;
  return { ...passage, city, optima: best(allOutcomes(city)), tree: best(outcomesWith(city))[0] };
}

it('only 2–3 gives the same cost a day sooner', () => {
  const { picture, words, optima, pipe } = read('free');
  const [{ cost, days }] = optima;
  expect(optima).toMatchObject([{ enhanced: pipe(2, 3) }]);
  expect(outcomeIn(picture)).toMatchObject({ enhanced: pipe(1, 4), cost, days: days + 1 });
  expect(words).toContain(`costs ${cost} and takes ${days + 1} days`);
  expect(read('one-day').words).toContain(`costs ${cost}, but takes ${days} day`);
});

it.each(['rescue', 'shortcut-rescue', 'tied-rescue'])('every try at “%s” is acted out as its reply says', (id) => {
  const { city, optima, tree, rightAnswers, acted, reply } = read(id);
  const rescues = optima.filter(({ days }) => days < tree.days);
  expect(rightAnswers).toEqual(rescues.length > 0 ? rescues.map(({ enhanced }) => enhanced) : [NONE]);
  for (const pipe of allPipes(city)) {
    const { text, tone } = reply(pipe);
    const after = acted(pipe);
    const fallsTo = /falls (?:only )?to (\d+)/.exec(text)?.[1];
    expect(after.spotlight).toBe(pipe);
    expect(after.enhanced).toBe(fallsTo ? pipe : NONE);
    if (fallsTo) expect(Number(fallsTo)).toBe(pipeCost(city, pipe, pipe));
    if (tone === 'good') expect(rescues).toContainEqual(outcomeIn(after));
    else expect(after.loop !== null).toBe(text.includes('loop'));
  }
  const ringed = allPipes(city).filter(acted(NONE).ringed.has);
  expect(ringed.length > 0 && ringed.every((pipe) => isOld(city, pipe))).toBe(true);
  if (rescues.length > 0) expect(ringed).toContain(rescues[0].enhanced);
  else expect(ringed.filter((pipe) => city.cost[pipe] <= city.strength)).toEqual([]);
});

it.each([
  ['shortcut', 'Yes', 2],
  ['old', 'No', 2],
  ['tied', 'Yes', 3],
])('the checklist on the city “%s”', (name, isNew, treeDays) => {
  const first = read(`${name}-is-new`);
  const { city, tree, optima } = first;
  const highest = Math.max(...tree.plan.map((pipe) => city.cost[pipe]));
  const top = tree.plan.filter((pipe) => city.cost[pipe] === highest);
  expect([first.rightLabels, tree.days]).toEqual([[isNew], treeDays]);
  expect(top.some((pipe) => !isOld(city, pipe))).toBe(isNew === 'Yes');
  expect(allPipes(city).filter(first.acted(0).ringed.has)).toEqual(top);

  const { rightLabels, acted } = read(`${name}-days`);
  const [{ days }] = optima;
  expect(rightLabels).toEqual([`${days} days`]);
  expect(optima).toContainEqual(outcomeIn(acted(days)));
  expect(allPipes(city).filter(acted(days).ringed.has)).toHaveLength(days);
  expect(allPipes(city).filter(acted(0).ringed.has)).toHaveLength(treeDays);
});

it('the shortcut applies, and is wrong', () => {
  const { city, run, pipe, cost, words, picture, optima, tree } = read('shortcut-moral');
  expect(costliestPipe(run.trace)).toBe(pipe(1, 4));
  expect([isOld(city, pipe(1, 4)), cost(1, 4) < city.strength]).toEqual([false, true]);
  expect(optima[0].days).toBe(tree.days);
  expect(words).toContain(`says ${tree.days - 1} day`);
  expect(picture).toMatchObject({ enhanced: pipe(3, 4), verdict: 'rejected' });
});

it('a day can be saved where the most expensive pipes are old, but only at a higher cost', () => {
  const { picture, words, optima } = read('old-moral');
  const { cost, days } = outcomeIn(picture);
  expect(days).toBe(optima[0].days - 1);
  expect(words).toContain(`costs ${cost}, and ${optima[0].cost} is possible`);
});

it('a rescue need not replace the last pipe accepted', () => {
  const { run, pipe, picture } = read('tied-moral');
  expect([pipe(1, 2), pipe(2, 3)].map(picture.stateOf)).toEqual(['came', 'went']);
  expect(costliestPipe(run.trace)).toBe(pipe(3, 5));
});

it('the learner’s own city has one best solution, which needs old first and a rescue', () => {
  const { exercise, optima, tree, pipe } = read('alone');
  expect(exercise.kind).toBe('planner');
  expect(optima).toMatchObject([{ enhanced: pipe(2, 3), days: tree.days - 1 }]);
  expect([pipe(1, 2), pipe(1, 5)].map((each) => optima[0].plan.includes(each))).toEqual([true, false]);
  expect(read('alone-answer').words).toMatch(
    new RegExp(`${tree.days} new pipes.*${optima[0].days} days, for ${optima[0].cost} a month`),
  );
});

it('is short', () => {
  const words = outlineOf(RESCUE).flatMap(({ passage }) => wordsOf(passage).trim().split(' '));
  expect(words.length).toBeLessThan(450);
});
