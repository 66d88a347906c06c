import { expect, test } from 'vitest';
import { type City, pipeCount } from '../city/city';
import { cityFrom } from '../city/examples';
import { readCity } from '../read';
import { decide } from '../solver';
import { allOutcomes, best } from '../testing/exhaustive';
import { DOUBLE_MISTAKES, SINGLE_MISTAKES } from './mistakes';
import { type Printed, TEST_CITIES, findingOf, nextTrap } from './nextCity';

const METHODS = [...SINGLE_MISTAKES, ...DOUBLE_MISTAKES];
const cityAt = (trap: number) => cityFrom(TEST_CITIES[trap].text);
const rightDays = (city: City) => decide(city).answer.days;

/** Answers each city that is offered, until there is a finding. */
function tested(program: (city: City) => number | string) {
  const printed: Printed[] = [];
  while (findingOf(printed).kind === 'undecided') {
    const trap = nextTrap(printed)!;
    printed.push({ trap, got: String(program(cityAt(trap))) });
  }
  return { printed, finding: findingOf(printed) };
}

test('every city is valid, and small enough to paste and to follow', () => {
  for (const [trap, { text }] of TEST_CITIES.entries()) {
    const city = cityAt(trap);
    expect(readCity(text)).toMatchObject({ kind: 'city', notices: [] });
    expect(city.buildings <= 6 && pipeCount(city) <= 9 && !/\d\d/.test(text)).toBe(true);
    expect(rightDays(city)).toBe(best(allOutcomes(city))[0].days);
  }
});

test.each(METHODS.map((method) => [method.mistakes.map(({ id }) => id).join(), method] as const))(
  '%s is named within five cities',
  (_, method) => {
    const { printed, finding } = tested(method.days);
    expect(finding).toEqual({ kind: 'known', method });
    expect(printed.length).toBeLessThanOrEqual(5);
  },
);

test('a right program is cleared within five cities, and no known wrong method would be', () => {
  const { printed, finding } = tested(rightDays);
  expect(finding).toEqual({ kind: 'cleared' });
  expect(printed.length).toBeLessThanOrEqual(5);
  expect(METHODS.filter(({ days }) => printed.every(({ trap, got }) => got === String(days(cityAt(trap)))))).toEqual(
    [],
  );
});

test.each<[string, (city: City) => number | string]>([
  ['always 0', () => 0],
  ['always 1', () => 1],
  ['always 2', () => 2],
  ['one too many', (city) => rightDays(city) + 1],
  ['one too few', (city) => Math.max(0, rightDays(city) - 1)],
  ['every new pipe', (city) => pipeCount(city) - city.oldPipes],
  ['the cost', (city) => decide(city).answer.finalCost],
  ['a word', () => 'Error'],
])('a program that prints %s is caught, and no known mistake is blamed', (_, program) => {
  expect(tested(program).finding).toEqual({ kind: 'unknown' });
});

test('each single mistake is shown on a city of at most four buildings, by the city after its naming', () => {
  for (const { days } of SINGLE_MISTAKES) {
    const { printed } = tested(days);
    const cities = [...printed.map(({ trap }) => trap), nextTrap(printed)!].map(cityAt);
    expect(cities.some((city) => city.buildings <= 4 && days(city) !== rightDays(city))).toBe(true);
  }
});

test('going on offers every city once, and then none', () => {
  const printed: Printed[] = [];
  for (let trap; (trap = nextTrap(printed)) !== null;) printed.push({ trap, got: '0' });
  expect(printed.map(({ trap }) => trap).sort((a, b) => a - b)).toEqual([...TEST_CITIES.keys()]);
});
