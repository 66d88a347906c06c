import { deepEqual, equal, ok } from 'node:assert/strict';
import { describe, expect, it } from 'vitest';
import type { City } from '../city/city';
import { cityFrom } from '../city/examples';
import { decide } from '../solver';
import { forEachOf, optimum, optimumWith, sampleCities, swapped, todaysPlan } from '../testing/claims';
import { isSpanningTree, outcomeOf, pipeCost } from '../testing/exhaustive';
import { scheduleCsv } from './scheduleCsv';
import { storyOf } from './story';

const csvOf = (city: City) => scheduleCsv(storyOf(city, decide(city)));

describe('the schedule as CSV', () => {
  it('has a heading and a line a day, each ended by CRLF', () =>
    expect(csvOf(cityFrom('4 4 0 / 1 2 1 / 2 3 2 / 3 4 1 / 4 1 1'))).toBe(
      'day,on_pipe,on_from,on_to,on_cost,off_pipe,off_from,off_to,off_cost,saving,plan_cost\r\n1,4,4,1,1,2,2,3,2,1,3\r\n',
    ));

  it('leads from today’s plan to the best, and each column holds what its heading says', () =>
    forEachOf(
      sampleCities(400).map((city) => ({ city, text: csvOf(city) })),
      ({ city, text }) => {
        const [heading, ...lines] = text.split('\r\n').slice(0, -1);
        const enhanced = decide(city).enhancement.pipe;
        const columns = (side: string, pipe: number) => ({
          [`${side}_pipe`]: pipe + 1,
          [`${side}_from`]: city.from[pipe] + 1,
          [`${side}_to`]: city.to[pipe] + 1,
          [`${side}_cost`]: pipeCost(city, pipe, enhanced),
        });
        let plan = todaysPlan(city);
        lines.forEach((line, i) => {
          ok(/^\d+(,\d+){10}$/.test(line));
          const row = Object.fromEntries(line.split(',').map((cell, at) => [heading.split(',')[at], Number(cell)]));
          const on = row.on_pipe - 1;
          const off = row.off_pipe - 1;
          const [before, after] = [i, i + 1].map((days) => optimumWith(city, enhanced, days).cost);
          deepEqual(row, {
            day: i + 1,
            ...columns('on', on),
            ...columns('off', off),
            saving: before - after,
            plan_cost: after,
          });
          plan = swapped(plan, on, off);
          ok(isSpanningTree(city, plan));
          equal(outcomeOf(city, plan, enhanced).cost, after);
        });
        deepEqual([outcomeOf(city, plan, enhanced).cost, lines.length], [optimum(city).cost, optimum(city).days]);
      },
    ));
});
