import { expect, test } from 'vitest';
import { SINGLE_MISTAKES } from '../../check/mistakes';
import type { City } from '../../city/city';
import { ALL_TIED, EXAMPLES, cityFrom } from '../../city/examples';
import { kruskal } from '../../solver';
import { runOf } from '../../story/run';
import { sampleCities } from '../../testing/claims';
import { allOutcomes, best, least, outcomesWith } from '../../testing/exhaustive';
import { propertyRuns } from '../../testing/runs';
import { needsRejection } from '../generate/puzzle';
import { daysCity, daysFeedback } from './days';

const levelOf = (level: number) =>
  Array.from({ length: propertyRuns(10).numRuns }, (_, seed) => daysCity(level, seed + propertyRuns(1).seed).city);

test('the levels go from no twist to a tie, a rescue and near misses', () => {
  const [plain, tied, rescued, ...missed] = [0, 1, 2, 3, 4, 5, 6, 7, 20].map(levelOf);
  const saves = (city: City) => best(outcomesWith(city))[0].days - best(allOutcomes(city))[0].days;
  for (const city of plain) expect([city.strength, least(outcomesWith(city), 'cost').length]).toEqual([0, 1]);
  for (const city of tied)
    expect(new Set(least(outcomesWith(city), 'cost').map(({ days }) => days)).size).toBeGreaterThan(1);
  expect(new Set([rescued, missed[3], missed[4]].flat().map(saves))).toEqual(new Set([1]));
  expect(new Set(missed.slice(0, 3).flat().map(saves))).toEqual(new Set([0]));
});

test('only the answer is right, and a mistake is named only if it gives the guess', () => {
  for (const city of sampleCities(200)) {
    for (let guess = 0; guess < 5; guess++) {
      const { tone, text } = daysFeedback(city, guess);
      expect(tone === 'good').toBe(guess === best(allOutcomes(city))[0].days);
      const named = SINGLE_MISTAKES.find(({ mistakes }) => text.endsWith(`: ${mistakes[0].hint.split('. ')[0]}.`));
      if (tone === 'bad')
        expect(named?.days(city)).toBe(SINGLE_MISTAKES.some(({ days }) => days(city) === guess) ? guess : undefined);
    }
  }
});

test('a reply leads with what is true of the city, and with D = 0 leaves the enhancer out', () => {
  const leads = new Set<string>();
  for (const city of sampleCities(400)) {
    const saved = best(outcomesWith(city))[0].days - best(allOutcomes(city))[0].days;
    const oldCosts = city.cost.slice(0, city.oldPipes);
    const isTrue = {
      'Here an old pipe ties with a new one, and old goes first': city.cost
        .slice(city.oldPipes)
        .some((cost) => oldCosts.includes(cost)),
      'Here making an unused old pipe free saves one day': saved === 1,
      'Here no old pipe that D makes free can save a day': saved === 0,
    };
    for (let guess = 0; guess < 5; guess++) {
      const { text } = daysFeedback(city, guess);
      const [lead] = text.split('. ');
      if (city.strength === 0) expect(text).not.toMatch(/enhancer|free/);
      if (!lead.startsWith('Here')) continue;
      expect(isTrue[lead], lead).toBe(true);
      leads.add(lead);
    }
  }
  expect(leads.size).toBe(3);
});

test('the first city needs a rejection and has a tie, and “All tied” is', () => {
  const city = cityFrom(EXAMPLES[0].text);
  expect([needsRejection(city), runOf(city, kruskal(city)).ties.length > 0]).toEqual([true, true]);
  expect(new Set(cityFrom(ALL_TIED.text).cost).size).toBe(1);
});
