import { expect, it } from 'vitest';
import { pipeName } from '../../../city/words';
import { allPipes, cheapestOf, minimumForests, waysOut } from '../../../testing/forests';
import { pipesOnIn, readPassage } from '../../../testing/lessons';
import { totalOf } from '../shared/exchangeTask';

const read = (id: string) => readPassage('kruskal', id);

it('the pipes come in the order that is told, and end in the cheapest plan', () => {
  const { city, picture, words } = read('method');
  const order = allPipes(city).toSorted((a, b) => city.cost[a] - city.cost[b]);
  expect(order.slice(0, 6).map((pipe) => pipeName(city, pipe))).toEqual(['1–2', '2–3', '1–3', '4–5', '5–6', '3–4']);
  expect([pipesOnIn(picture)]).toEqual(minimumForests(city));
  expect(words).toContain(`${totalOf(city, minimumForests(city)[0])} a month`);
});

it('1–3 closes a loop whatever the answer, and is in no cheapest plan', () => {
  const { city, pipe, picture, rightLabels, acted } = read('third');
  expect(rightLabels).toEqual(['Reject it']);
  expect(minimumForests(city)[0]).not.toContain(pipe(1, 3));
  expect([picture.loop, picture.stateOf(pipe(1, 3))]).toEqual([null, 'waiting']);
  expect([0, 1].map((answer) => acted(answer).stateOf(pipe(1, 3)))).toEqual(['looping', 'rejected']);
  for (const answer of [0, 1]) expect(acted(answer).loop.pipes).toEqual([pipe(1, 2), pipe(2, 3)]);
});

it('3–4 merges two districts, which stay apart if it is rejected', () => {
  const { city, pipe, rightLabels, acted } = read('join');
  expect(rightLabels).toEqual(['Accept it']);
  expect(minimumForests(city)[0]).toContain(pipe(3, 4));
  expect([0, 1].map((answer) => acted(answer).hueOf(2) === acted(answer).hueOf(3))).toEqual([true, false]);
});

it('the learner runs Kruskal by hand, on a city where some pipes must be rejected', () => {
  const { city, run, exercise } = read('by-hand');
  expect(exercise.kind).toBe('predict');
  expect(run.trace.examined - (city.buildings - 1)).toBe(2);
});

it('the pipes across the gap are ringed, and 2–4 is the cheapest of them', () => {
  const { city, pipe, picture } = read('safe');
  const across = waysOut(city, picture.hasHalo);
  expect(allPipes(city).filter(picture.ringed.has)).toEqual(across);
  expect(cheapestOf(city, across)).toEqual([pipe(2, 4)]);
});
