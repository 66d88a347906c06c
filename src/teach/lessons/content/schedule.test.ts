import { expect, it } from 'vitest';
import type { City } from '../../../city/city';
import { type Outcome, allOutcomes, best, outcomesWith } from '../../../testing/exhaustive';
import { allPipes } from '../../../testing/forests';
import { readPassage, safeFor } from '../../../testing/lessons';
import { expectSwapsActed, outcomeIn } from '../../../testing/plans';

function read(id: string) {
  const passage = readPassage('schedule', id);
  return { ...passage, city: passage.city as City };
}

const costWithin = (outcomes: Outcome[], most: number): number =>
  best(outcomes.filter(({ days }) => days <= most))[0].cost;

const COSTS = [0, 1, 2, 3].map((days) => costWithin(allOutcomes(read('costs').city), days));

it('with D = 0, each evening’s cost is the best by then', () => {
  expect(best(allOutcomes(read('pairs').city))[0].days).toBe(3);
  expect(read('costs').words).toContain(COSTS.join(' → '));
  expect(read('order').words).toContain(`${COSTS[0] - COSTS[1]}, ${COSTS[1] - COSTS[2]} and ${COSTS[2] - COSTS[3]}`);
});

it.each([
  ['pairs', 0],
  ['second-on', 1],
])('in “%s” a pipe is drawn as it is that day, and ringed if the cheapest plan differs', (id, day) => {
  const { city, picture } = read(id);
  const [{ plan }] = best(allOutcomes(city));
  const now = outcomeIn(picture);
  expect(now.cost).toBe(COSTS[day]);
  expect(new Set(allPipes(city).map(picture.stateOf))).toEqual(new Set(['on', 'off']));
  for (const pipe of allPipes(city))
    expect(picture.ringed.has(pipe)).toBe(plan.includes(pipe) !== now.plan.includes(pipe));
});

it('on day 1 a careless pair leaves a building dry, and the right one saves the most', () => {
  const passage = read('first-off');
  const { city, pipe, picture, rightAnswers, acted } = passage;
  expectSwapsActed(passage, allPipes(city).slice(0, city.oldPipes));
  expect(safeFor(city, picture.spotlight)).not.toContain(pipe(3, 6));
  expect([picture.stateOf(pipe(3, 6)), picture.ringed.has(pipe(3, 6))]).toEqual(['on', true]);
  expect(rightAnswers.map((off) => outcomeIn(acted(off)).cost)).toEqual([COSTS[1]]);
});

it('either swap can be tried on day 2, and saves what the reply says', () => {
  const { pipe, rightAnswers, acted, reply } = read('second-on');
  for (const on of [pipe(5, 6), pipe(2, 4)])
    expect(reply(on).text).toContain(`saves ${COSTS[1] - outcomeIn(acted(on)).cost}.`);
  expect(rightAnswers.map((on) => outcomeIn(acted(on)).cost)).toEqual([COSTS[2]]);
});

it('day 1 is the cheapest only while the enhancer stays on the same pipe', () => {
  const { city, pipe, words } = read('first-night');
  const [optimum] = best(allOutcomes(city));
  expect(costWithin(outcomesWith(city, pipe(3, 6)), 1)).toBe(13);
  expect(costWithin(allOutcomes(city), 1)).toBe(11);
  expect(words).toContain(
    `enhances 3–6, and gets down to ${optimum.cost} a month in ${optimum.days} days. Day 1 ends at 13 a month`,
  );
});

it('the learner beats that day with the enhancer elsewhere', () => {
  const { city, picture, words, rightAnswers, acted, reply } = read('stop-early');
  expect(outcomesWith(city)).toContainEqual({ ...outcomeIn(picture), days: 1 });
  expect(words).toContain(`1–3 on and 2–3 off instead, the plan costs ${outcomeIn(picture).cost} a month`);
  const costs = allPipes(city).map((pipe) => outcomeIn(acted(pipe)).cost);
  costs.forEach((cost, pipe) => expect(reply(pipe).text).toContain(`costs ${cost}.`));
  expect(rightAnswers).toEqual(allPipes(city).filter((pipe) => costs[pipe] < 13));
  expect(Math.min(...costs)).toBe(11);
});
