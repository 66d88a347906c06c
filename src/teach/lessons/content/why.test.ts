import { expect, it } from 'vitest';
import { indices } from '../../../city/city';
import { ALONE } from '../../../story/picture';
import { isSpanningTree } from '../../../testing/exhaustive';
import { allPipes, cheapestOf, minimumForests, waysOut } from '../../../testing/forests';
import { cutOffIn, pipesOnIn, readPassage } from '../../../testing/lessons';
import { loopOf } from '../../../testing/loops';
import { totalOf } from '../shared/exchangeTask';

const read = (id: string) => readPassage('why', id);

it('on any cut, the swap brings in the lightest edge across, and saves what it says', () => {
  for (let side = 1; side < 63; side++) {
    const { city, picture, words, rightAnswers, reply, acted } = readPassage('why', 'trade', [['cut', side]]);
    const across = waysOut(city, (vertex) => Boolean((side >> vertex) & 1));
    const [lightest] = cheapestOf(city, across);
    const [traded] = rightAnswers;
    const before = pipesOnIn(picture).filter((edge) => edge !== lightest);
    const after = pipesOnIn(acted(traded));
    expect([picture.spotlight, isSpanningTree(city, before), isSpanningTree(city, after)]).toEqual([
      lightest,
      true,
      true,
    ]);
    expect(across.filter((edge) => picture.loop.pipes.includes(edge))).toEqual(rightAnswers);
    expect(rightAnswers).toHaveLength(1);
    expect(totalOf(city, after)).toBeLessThan(totalOf(city, before));
    expect(words).toContain(`weighs ${totalOf(city, before)}.`);
    expect(reply(traded).text).toContain(`= ${totalOf(city, after)}.`);
    expect(pipesOnIn(readPassage('why', 'cut-rule', [['cut', side]]).picture)).toEqual(after);
    for (const edge of allPipes(city))
      expect(cutOffIn(acted(edge)).length > 0).toBe(reply(edge).text.includes('falls in two'));
  }
});

it('the component of C is drawn with its edges, and C–E is the lightest edge out of it', () => {
  const { city, pipe, picture } = read('greedy');
  const isColoured = (vertex: number): boolean => picture.hueOf(vertex) !== ALONE;
  const inState = (state: string): number[] => allPipes(city).filter((edge) => picture.stateOf(edge) === state);
  expect([...indices(city.buildings)].filter(isColoured)).toEqual([0, 1, 2]);
  expect(inState('accepted')).toEqual([pipe('A', 'B'), pipe('B', 'C'), pipe('D', 'E'), pipe('E', 'F')]);
  expect(inState('across')).toEqual(waysOut(city, isColoured));
  expect(cheapestOf(city, inState('across'))).toEqual([pipe('C', 'E')]);
});

it('only the cycle’s heaviest edge is missing from the one minimum tree', () => {
  const { city, picture, rightAnswers, reply, acted } = read('heaviest');
  const [tree, ...others] = minimumForests(city);
  expect(others).toEqual([]);
  expect(pipesOnIn(picture).filter((edge) => !tree.includes(edge))).toEqual(rightAnswers);
  for (const edge of pipesOnIn(picture))
    expect(reply(edge).text).toContain(`weight of ${totalOf(city, pipesOnIn(acted(edge)))}.`);
  expect(pipesOnIn(read('cycle-rule').picture)).toEqual(tree);
});

it('with no equal weights, the edges that are lightest across a cut are in, and the rest are heaviest on a cycle', () => {
  const { city, picture } = read('unique');
  const tree = pipesOnIn(picture);
  const cuts = Array.from(indices(62), (bits) => waysOut(city, (vertex) => Boolean(((bits + 1) >> vertex) & 1)));
  expect(new Set(cuts.flatMap((across) => cheapestOf(city, across)))).toEqual(new Set(tree));
  for (const edge of allPipes(city).filter((it) => !tree.includes(it)))
    for (const other of loopOf(city, tree, edge)) expect(city.cost[other]).toBeLessThan(city.cost[edge]);
});

it('the ties give two trees, and the answers show both', () => {
  const { city, rightLabels, acted } = read('count');
  expect(rightLabels).toEqual([String(minimumForests(city).length)]);
  expect([1, 2].map((answer) => pipesOnIn(acted(answer))).toSorted()).toEqual(minimumForests(city).toSorted());
});
