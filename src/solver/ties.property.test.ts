import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { City } from '../city/city';
import { cityFrom } from '../city/examples';
import { shapedCity } from '../city/generate/shapes';
import { citiesUpTo, smallCity } from '../testing/cities';
import { least, outcomeOf, outcomesWith } from '../testing/exhaustive';
import { loopOf } from '../testing/loops';
import { propertyRuns } from '../testing/runs';
import { Membership, TIE_RULES, type TieRule, type Trace, inTree, kruskal, memberships, tieOrder } from '.';

const anyRule = fc.constantFrom(...TIE_RULES);
const runWith = (city: City, rule: TieRule): Trace => kruskal(city, tieOrder(city, rule));
const treeOf = (trace: Trace): number[] => [...trace.order.keys()].filter((pipe) => inTree(trace, pipe));

describe('tie rules', () => {
  it('all give minimum trees: old first with the fewest days, new first with the most', () => {
    const agrees = fc.property(smallCity, anyRule, (city, rule) => {
      const minimum = least(outcomesWith(city), 'cost');
      const days = minimum.map((outcome) => outcome.days);
      expect(minimum).toContainEqual(outcomeOf(city, treeOf(runWith(city, rule))));
      expect(runWith(city, 'old-first').newPipes).toBe(Math.min(...days));
      expect(runWith(city, 'new-first').newPipes).toBe(Math.max(...days));
    });
    fc.assert(agrees, propertyRuns(2000));
  });

  it('by building sorts (cost, a, b) as the input writes them', () => {
    const sortsTuples = fc.property(smallCity, (city) => {
      const { cost, from, to } = city;
      const sorted = [...cost.keys()].sort((p, q) => cost[p] - cost[q] || from[p] - from[q] || to[p] - to[q]);
      expect([...runWith(city, 'by-building').order]).toEqual(sorted);
    });
    fc.assert(sortsTuples, propertyRuns(500));
  });

  it('shuffled depends on the seed alone', () => {
    const city = shapedCity('ties', 10, 20);
    expect(tieOrder(city, 'shuffled', 5)).toEqual(tieOrder(city, 'shuffled', 5));
    expect(tieOrder(city, 'shuffled', 5)).not.toEqual(tieOrder(city, 'shuffled', 6));
  });
});

describe('memberships', () => {
  it('count the minimum trees of exhaustive search, whichever rule made the trace', () => {
    const agrees = fc.property(smallCity, anyRule, (city, rule) => {
      const minimum = least(outcomesWith(city), 'cost');
      const expected = Array.from(city.cost, (_, pipe) => {
        const holders = minimum.filter(({ plan }) => plan.includes(pipe)).length;
        if (holders === 0) return Membership.None;
        return holders < minimum.length ? Membership.Some : Membership.Every;
      });
      expect([...memberships(city, runWith(city, rule))]).toEqual(expected);
    });
    fc.assert(agrees, propertyRuns(3000));
  });

  it('mark as optional the pipes that tie on a loop, in larger cities', () => {
    const agrees = fc.property(citiesUpTo({ buildings: 50, newPipes: 50, cost: 12 }), (city) => {
      const trace = kruskal(city);
      const tree = treeOf(trace);
      const expected: number[] = Array.from(city.cost, (_, pipe) =>
        inTree(trace, pipe) ? Membership.Every : Membership.None,
      );
      for (const pipe of trace.order.filter((other) => !inTree(trace, other))) {
        const rivals = loopOf(city, tree, pipe).filter((other) => city.cost[other] === city.cost[pipe]);
        for (const rival of rivals) expected[rival] = expected[pipe] = Membership.Some;
      }
      expect([...memberships(city, trace)]).toEqual(expected);
    });
    fc.assert(agrees, propertyRuns(200));
  });

  it('cope with one loop through 100,000 buildings', () => {
    const ring = Array.from({ length: 100_000 }, (_, i) => `${i + 1} ${((i + 1) % 100_000) + 1} 7`);
    const city = cityFrom(`100000 100000 0 / ${ring.join(' / ')}`);
    expect(new Set(memberships(city, kruskal(city)))).toEqual(new Set([Membership.Some]));
  });
});
