import { describe, expect, test } from 'vitest';
import { type City, pipeCount } from '../city/city';
import { cityFrom } from '../city/examples';
import { writeCity } from '../city/write';
import { readCity } from '../read';
import { decide } from '../solver';
import { trueTimeline } from '../story/chapters';
import { storyOf } from '../story/story';
import { explain, frameAt } from '../story/timeline';
import { stages } from './cities';
import { decidingStep, diagnose } from './diagnose';
import { DOUBLE_MISTAKES, SINGLE_MISTAKES, type WrongMethod } from './mistakes';
import { search } from './search';
import type { Outcome } from './trial';
import { TRAPS } from './traps';

const idsOf = (method: WrongMethod | null) => method?.mistakes.map(({ id }) => id).join();
const rightDays = (city: City) => decide(city).answer.days;
const answer = (days: number): Outcome => ({ kind: 'answer', got: String(days) });
const CRASH: Outcome = { kind: 'crash', got: null, cause: 'it exited with code 1', stderr: '' };
const byId = (id: string) => [...SINGLE_MISTAKES, ...DOUBLE_MISTAKES].find((method) => idsOf(method) === id)!;

function expectValid(city: City) {
  expect(readCity(writeCity(city))).toMatchObject({ kind: 'city', notices: [] });
}

/** Making the full-size cities takes most of a search, so they are made once. */
const STAGES = stages().map(({ name, cities }) => ({ name, made: cities() }));
const stagesUpTo = (buildings: number) =>
  STAGES.filter(({ made }) => made[0].buildings <= buildings).map(({ name, made }) => ({
    name,
    cities: () => [...made],
  }));

async function faultsOf(program: (city: City) => Outcome, buildings = 100) {
  const { faults } = await search({ run: async (city) => program(city), lanes: 2, report() {} }, stagesUpTo(buildings));
  for (const { city, outcome, expected } of faults) {
    expectValid(city);
    expect([program(city), expected]).toEqual([outcome, rightDays(city)]);
    expect(outcome).not.toEqual(answer(expected));
  }
  return faults;
}

test('every city is valid, and the last are full size', () => {
  const cities = STAGES.flatMap(({ made }) => made);
  cities.forEach(expectValid);
  expect(cities.filter((city) => city.buildings === 100_000 && pipeCount(city) === 200_000)).toHaveLength(5);
});

describe.each(SINGLE_MISTAKES.map((method) => [idsOf(method), method] as const))('the mistake %s', (id, method) => {
  test('is one fault, shrunk and named', async () => {
    const faults = await faultsOf((city) => answer(method.days(city)));
    expect(faults.map((fault) => idsOf(fault.method))).toEqual([id]);
    expect(faults[0].city.buildings <= 4 && pipeCount(faults[0].city) <= 5).toBe(true);
  });

  test('is caught and named by the traps alone', () => {
    const cities = TRAPS.map(({ text }) => cityFrom(text));
    expect(idsOf(diagnose(cities.map((city) => ({ city, got: String(method.days(city)) }))))).toBe(id);
  });
});

test('two mistakes at once are both named', async () => {
  const method = byId('by-building,ignores-d');
  expect((await faultsOf((city) => answer(method.days(city)))).map((fault) => fault.method)).toEqual([method]);
});

test('a crash on one building does not hide a wrong method', async () => {
  const faults = await faultsOf((city) => (city.buildings === 1 ? CRASH : answer(byId('strict').days(city))));
  expect(faults.map(({ outcome, method }) => [outcome.kind, idsOf(method)])).toEqual([
    ['crash', undefined],
    ['answer', 'strict'],
  ]);
});

test('a bug outside the known set gets its city and no diagnosis', async () => {
  const asFloats = (city: City) => ({
    ...city,
    strength: Math.fround(city.strength),
    cost: city.cost.map(Math.fround),
  });
  const bugs: [(city: City) => number, number][] = [
    [(city) => rightDays(asFloats(city)), 3],
    [(city) => Math.min(2, rightDays(city)), 4],
    [(city) => (city.buildings === 5 ? rightDays(city) : byId('ignores-d').days(city)), 3],
  ];
  for (const [days, buildings] of bugs) {
    const faults = await faultsOf((city) => answer(days(city)));
    expect([faults[0].city.buildings, faults.some(({ method }) => method)]).toEqual([buildings, false]);
  }
});

test('a fault that needs size is shrunk to the size that it needs', async () => {
  const [fault, ...others] = await faultsOf((city) => (city.buildings > 70 ? CRASH : answer(rightDays(city))), 5000);
  expect([fault.city.buildings, others]).toEqual([71, []]);
});

test.each([
  ['ignores-d', 3, /^Rescue 2–3/],
  ['by-building', 1, /^Accept 3–2/],
  ['large-d', 5, /^Can it save a day too/],
  ['no-gap', 7, /^1–2 is no rescue/],
  ['old-dearest', 6, /^Enhance 3–2/],
])('the deciding step for %s is where it goes wrong', (id, trap, title) => {
  const city = cityFrom(TRAPS[trap].text);
  const story = storyOf(city, decide(city));
  expect(explain(frameAt(trueTimeline(story), decidingStep(story, String(byId(id).days(city))))).title).toMatch(title);
});
