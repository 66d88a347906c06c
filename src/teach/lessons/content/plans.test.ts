import { expect, it } from 'vitest';
import type { City } from '../../../city/city';
import { buildingList } from '../../../city/words';
import { allOutcomes, best, isSpanningTree } from '../../../testing/exhaustive';
import { allPipes, groupsOf } from '../../../testing/forests';
import { cutOffIn, pipesOnIn, readPassage, safeFor } from '../../../testing/lessons';
import { totalOf } from '../shared/exchangeTask';

const read = (id: string, presses: number[] = []) =>
  readPassage(
    'plans',
    id,
    presses.map((pipe) => ['own-plan', pipe]),
  );

it.each(['spare', 'swap', 'saving'])('in “%s”, the buildings that are said to be dry run dry, and no others', (id) => {
  const { city, picture, reply, acted } = read(id);
  for (const off of allPipes(city).slice(0, (city as City).oldPipes)) {
    const left = pipesOnIn(picture).filter((pipe) => pipe !== off);
    const dry = groupsOf(city, left).flatMap((group, building) => (group === 0 ? [] : building));
    expect(cutOffIn(acted(off))).toEqual(dry);
    expect(acted(off).spotlight).toBe(off);
    expect(/no water reaches (.*?)\./.exec(reply(off).text)?.[1]).toBe(
      dry.length ? buildingList(city, dry) : undefined,
    );
  }
});

it('any old pipe on the loop may go, and without 3–5 building 5 runs dry', () => {
  const { city, pipe, rightAnswers, acted } = read('swap');
  expect(rightAnswers).toEqual(safeFor(city as City, pipe(1, 4)));
  expect(read('day').picture.loop.pipes.toSorted()).toEqual(rightAnswers);
  expect(cutOffIn(acted(pipe(3, 5)))).toEqual([4]);
});

it('each swap costs what it says, and only the best one saves money', () => {
  const { city, pipe, rightAnswers, reply, acted } = read('saving');
  const optimum = best(allOutcomes(city as City))[0];
  expect(read('plan').words).toContain('3 + 8 + 2 + 4 = 17');
  for (const off of safeFor(city as City, pipe(1, 4))) {
    const cost = totalOf(city, pipesOnIn(acted(off)));
    expect(reply(off).text).toContain(`= ${cost} a month`);
    expect(reply(off).text.includes('goes up')).toBe(cost > 17);
  }
  expect(rightAnswers.map((off) => pipesOnIn(acted(off)))).toEqual([optimum.plan.toSorted()]);
  expect(optimum.days).toBe(1);
  expect(read('cheapest').words).toContain(`After one day the plan costs ${optimum.cost}. None costs less`);
});

it('6 pipes leave a building dry, 7 are a plan and 8 close a loop, and only then is the rule told', () => {
  const { city, rightLabels, acted } = read('size');
  expect([city.buildings, rightLabels]).toEqual([8, ['7']]);
  expect([0, 1, 2].map((answer) => pipesOnIn(acted(answer)).length)).toEqual([6, 7, 8]);
  expect([0, 1, 2].map((answer) => cutOffIn(acted(answer)).length)).toEqual([1, 0, 0]);
  expect([0, 1, 2].map((answer) => acted(answer).loop !== null)).toEqual([false, false, true]);
  expect(isSpanningTree(city, pipesOnIn(acted(1)))).toBe(true);
  const ids = 'city spare plan swap day saving cheapest size own-plan plan-size'.split(' ');
  expect(ids.filter((id) => read(id).words.includes('N − 1'))).toEqual(['plan-size']);
});

it.each([
  ['first', (pipes: number[]) => pipes[0], false],
  ['last', (pipes: number[]) => pipes.at(-1), false],
  ['cheapest', (pipes: number[], city) => pipes.toSorted((a, b) => city.cost[a] - city.cost[b])[0], true],
])('a learner who always presses the %s pipe that fits makes a plan, and can start again', (_, pick, isCheapest) => {
  const { city } = read('own-plan');
  const presses: number[] = [];
  let verdict;
  do {
    const { rightAnswers, reply, acted } = read('own-plan', presses);
    const pipe = pick(rightAnswers, city);
    verdict = reply(pipe);
    presses.push(pipe);
    expect(pipesOnIn(acted(pipe))).toEqual(presses.toSorted((a, b) => a - b));
    expect(verdict.text).toContain(`for ${totalOf(city, presses)} a month`);
  } while (verdict.hasMore);
  const { cost } = best(allOutcomes(city as City))[0];
  expect(isSpanningTree(city, presses)).toBe(true);
  expect(totalOf(city, presses) === cost).toBe(isCheapest);
  expect(verdict.lead.includes('not the cheapest')).toBe(!isCheapest);
  expect(verdict.text).toContain(isCheapest ? 'No plan is cheaper' : `The cheapest costs ${cost}.`);
  expect(pipesOnIn(read('plan-size', presses).picture)).toEqual(presses.toSorted((a, b) => a - b));
  expect(pipesOnIn(read('own-plan', [...presses, 0]).picture)).toEqual([]);
});

it('a pipe that closes a loop, or that no water reaches, stays off', () => {
  const { pipe } = read('own-plan');
  const presses = [pipe(1, 2), pipe(2, 3)];
  expect(read('own-plan', presses).acted(pipe(1, 3)).loop.pipes.toSorted()).toEqual(presses);
  expect(pipesOnIn(read('own-plan', [...presses, pipe(1, 3), pipe(7, 8)]).picture)).toEqual(presses);
});

it('the bigger city takes the days that are told', () => {
  const { city, words } = read('fewest-days');
  const { days, cost } = best(allOutcomes(city as City))[0];
  const today = totalOf(city, allPipes(city).slice(0, 7));
  expect(words).toContain(`${days} days take the cost from ${today} down to ${cost}`);
});
