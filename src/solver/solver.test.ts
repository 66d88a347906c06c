import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { City } from '../city/city';
import { cityFrom } from '../city/examples';
import { SHAPES, shapedCity } from '../city/generate/shapes';
import { gapsOf, isPlan } from '../city/plan';
import { Verdict, decide, inFinalPlan, jsonReport, kruskal, schedule } from '.';

const fixture = (name: string): string =>
  readFileSync(new URL(`../../e2e/fixtures/cases/answers/${name}`, import.meta.url), 'utf8');

function reportOf(city: City): string[] {
  const decision = decide(city);
  return [...jsonReport(decision, schedule(city, decision))];
}

const SAMPLE_2 = '5 6 2 / 1 2 5 / 2 3 5 / 1 4 5 / 4 5 5 / 1 3 1 / 1 5 1';

describe('the solver', () => {
  it.each([
    ['4 4 0 / 1 2 1 / 2 3 2 / 3 4 1 / 4 1 1', 1, 3],
    [SAMPLE_2, 2, 10],
    ['4 4 0 / 1 2 715827882 / 2 3 715827882 / 3 4 715827882 / 4 1 715827884', 0, 2147483646],
    ['3 3 1000000000 / 1 2 1000000000 / 2 3 1000000000 / 1 3 1', 1, 1],
  ])('answers %s', (text, days, finalCost) => {
    expect(decide(cityFrom(text)).answer).toMatchObject({ days, finalCost });
  });

  const [, ...rows] = fixture('expected.tsv').trim().split('\n');
  it.each(rows.map((row) => row.split('\t')))('answers the case %s', (name, days, finalCost) => {
    expect(decide(cityFrom(fixture(`${name}.in`))).answer).toMatchObject({ days: +days, finalCost: +finalCost });
  });

  it('tells rejected pipes from those it never needed', () => {
    const { verdict, examined } = kruskal(cityFrom('4 5 0 / 1 2 1 / 2 3 1 / 3 4 3 / 1 3 2 / 1 4 3'));
    expect([...verdict]).toEqual([Verdict.Joins, Verdict.Joins, Verdict.Joins, Verdict.Loops, Verdict.Unneeded]);
    expect(examined).toBe(4);
  });

  it.each(SHAPES)('schedules a full-size %s city', (shape) => {
    const city = shapedCity(shape, 100_000, 200_000);
    const decision = decide(city);
    const { days, finalCost } = decision.answer;
    const { activate, deactivate, costAfter } = schedule(city, decision);
    const half = days >> 1;
    const swapped = new Set([...activate.subarray(0, half), ...deactivate.subarray(0, half)]);
    expect(isPlan(gapsOf(city))).toBe(true);
    expect(isPlan(gapsOf(city, (pipe) => pipe < city.oldPipes !== swapped.has(pipe)))).toBe(true);
    expect(isPlan(gapsOf(city, (pipe) => inFinalPlan(decision, pipe)))).toBe(true);
    expect(costAfter[days]).toBe(finalCost);
    if (shape === 'swapped') expect(days).toBe(99_999);
  });
});

describe('the JSON report', () => {
  it('numbers pipes from 1, and counts the enhancer in each day but not in today', () => {
    expect(JSON.parse(reportOf(cityFrom(SAMPLE_2)).join(''))).toEqual({
      days: 2,
      initialCost: 20,
      finalCost: 10,
      enhancedPipe: 3,
      swaps: [
        { activate: 5, deactivate: 2, cost: 14 },
        { activate: 6, deactivate: 4, cost: 10 },
      ],
    });
  });

  it.each(['1 0 5', '2 1 0 / 1 2 3'])('names no enhanced pipe for %s', (text) => {
    expect(JSON.parse(reportOf(cityFrom(text)).join(''))).toMatchObject({ days: 0, enhancedPipe: null, swaps: [] });
  });

  it.each([2000, 2001])('gives %i days in pieces that join into one document', (days) => {
    const pieces = reportOf(shapedCity('swapped', days + 1, 2 * days));
    expect(pieces.length).toBeGreaterThan(1);
    expect(JSON.parse(pieces.join('')).swaps).toHaveLength(days);
  });
});
