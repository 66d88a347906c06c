import { expect, it } from 'vitest';
import { type City, indices } from '../../../city/city';
import { labelText } from '../../../layout/placedScene';
import { allOutcomes, best, outcomesWith, pipeCost } from '../../../testing/exhaustive';
import { allPipes } from '../../../testing/forests';
import { readPassage } from '../../../testing/lessons';
import { expectSwapsActed, outcomeIn, pipesOn } from '../../../testing/plans';

const read = (id: string) => readPassage('enhancer', id);
const city = read('place').city as City;
const [optimum] = best(allOutcomes(city));

it('any pipe that is chosen takes the enhancer, and the reply gives the best cost with it but no swap', () => {
  const { picture, acted, reply, rightAnswers } = read('place');
  const costs = allPipes(city).map((pipe) => best(outcomesWith(city, pipe))[0].cost);
  for (const pipe of allPipes(city)) {
    const { text } = reply(pipe);
    const isOn = pipesOn(picture).includes(pipe);
    expect(outcomeIn(acted(pipe))).toMatchObject({ enhanced: pipe, plan: pipesOn(picture) });
    if (isOn) expect(outcomeIn(acted(pipe)).cost).toBe(costs[pipe]);
    else expect(best(outcomesWith(city, pipe))[0].plan).toContain(pipe);
    expect(acted(pipe).discount).toBeUndefined();
    expect(text).toMatch(
      new RegExp(`from ${city.cost[pipe]} to ${pipeCost(city, pipe, pipe)}.* costs.* ${costs[pipe]}\\.`),
    );
    expect([text.includes('is off'), text.match(/–/g).length]).toEqual([!isOn, 1]);
  }
  expect(rightAnswers).toEqual(allPipes(city).filter((pipe) => costs[pipe] === optimum.cost));
});

it.each([
  ['enhancer', 12],
  ['waste', 11],
  ['dearest', 10],
])('the passage “%s” names the cost of the plan on the map', (id, cost) => {
  expect(outcomeIn(read(id).picture).cost).toBe(cost);
  expect(read(id).words).toContain(`costs ${cost}`);
});

it('a pipe from outside the tree does as well, and no better', () => {
  const passage = read('replace');
  expectSwapsActed(passage, pipesOn(read('place').picture));
  expect(passage.rightAnswers).toEqual([passage.pipe(1, 2)]);
  expect(outcomeIn(passage.acted(passage.pipe(1, 2))).cost).toBe(optimum.cost);
  expect(outcomeIn(read('outside').picture)).toMatchObject({ enhanced: passage.pipe(1, 2), cost: optimum.cost });
  expect(read('answer').words).toContain(`${optimum.days} days, for ${optimum.cost} a month`);
});

it('the map and the reply follow D as it is dragged, and the cost stops falling at the right answer', () => {
  const { city, pipe, rightAnswers, reply } = read('drag');
  const costs = Array.from(indices(10), (strength) => best(allOutcomes({ ...(city as City), strength }))[0].cost);
  costs.forEach((cost, strength) => {
    const { picture, question } = readPassage('enhancer', 'drag', [['drag', strength]]);
    expect([question, picture]).toMatchObject([{ value: strength, most: 9 }, { strength }]);
    expect(labelText(city, pipe(2, 3), picture.enhanced, picture.discount)).toBe(`6 → ${Math.max(0, 6 - strength)}`);
    expect(reply(strength).lead).toBe(`The plan costs ${cost}.`);
    expect(reply(strength).tone).not.toBe('bad');
  });
  expect(rightAnswers).toEqual([costs.indexOf(Math.min(...costs))]);
  expect(read('spare').words).toContain(`Past ${rightAnswers[0]},`);
});
