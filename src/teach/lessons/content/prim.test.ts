import { expect, it } from 'vitest';
import { NONE } from '../../../city/city';
import { pipeName } from '../../../city/words';
import { allPipes, minimumForests } from '../../../testing/forests';
import { pipesOnIn, readPassage } from '../../../testing/lessons';
import { totalOf } from '../shared/exchangeTask';

const read = (id: string) => readPassage('prim', id);

it.each([
  ['next', 'B–C', 'accepted'],
  ['points', 'B–C', 'pointed'],
  ['shared-order', 'A–C', 'waiting'],
])('in “%s” the answer is %s, and every answer is marked on the map', (id, name, state) => {
  const { city, rightAnswers, acted } = read(id);
  expect(rightAnswers.map((edge) => [pipeName(city, edge), acted(edge).stateOf(edge)])).toEqual([[name, state]]);
  expect(allPipes(city).map((edge) => acted(edge).spotlight)).toEqual(allPipes(city));
});

it.each(['next', 'points'])('in “%s” a heavier way out is shown beside the lightest', (id) => {
  const { city, pipe, rightAnswers, acted } = read(id);
  expect(allPipes(city).filter(acted(pipe('A', 'C')).ringed.has)).toEqual(rightAnswers);
});

it('Prim and Borůvka find one of two trees, which differ in B–D and C–E', () => {
  const { city, pipe } = read('prim');
  const trees = minimumForests(city);
  expect(
    trees
      .flat()
      .filter((edge) => !trees.every((tree) => tree.includes(edge)))
      .toSorted(),
  ).toEqual([pipe('B', 'D'), pipe('C', 'E')]);
  for (const { picture, words } of [read('prim-rule'), read('rounds')]) {
    expect(pipesOnIn(picture)).toEqual(trees.find((tree) => tree.includes(pipe('B', 'D'))));
    expect(words).toContain(`weighs ${totalOf(city, trees[0])}`);
  }
});

it('careless choices, though each is in some minimum tree, together close a cycle', () => {
  const { city, picture, words, acted } = read('careless');
  const pointed = allPipes(city).filter(picture.ringed.has);
  expect([picture.spotlight, ...pointed.map(picture.stateOf)]).toEqual([NONE, 'waiting', 'waiting', 'waiting']);
  for (const edge of pointed)
    expect(words).toContain(`${'ABC'[acted(0).pointsFrom(edge)[0]]} picks ${pipeName(city, edge)}`);
  expect(pointed.map((edge) => minimumForests(city).flat().includes(edge))).toEqual([true, true, true]);
  for (const answer of [0, 1])
    expect(allPipes(city).filter((edge) => acted(answer).stateOf(edge) === 'looping')).toEqual(pointed);
});

it('the shared order is by weight and then by input, and leaves out the last edge of the cycle', () => {
  const { city, run, pipe, words, reply, acted } = read('shared-order');
  const order = allPipes(city).toSorted((a, b) => city.cost[a] - city.cost[b] || a - b);
  const tied = order.filter((edge) => city.cost[edge] === city.cost[pipe('A', 'B')]);
  expect([...run.trace.order]).toEqual(order);
  expect(words).toContain(tied.map((edge) => pipeName(city, edge)).join(', '));
  expect(tied.map((edge) => acted(edge).pointsFrom(edge))).toEqual([[0, 1], [2], []]);
  expect(reply(pipe('A', 'B')).text).toMatch(/A.? and .?B.? would point/);
  expect(read('boruvka-rule').picture.stateOf(pipe('A', 'C'))).toBe('inside');
  for (const id of ['shared-order', 'boruvka-rule']) expect(read(id).words).toMatch(/by weight,? and then by place/);
});
