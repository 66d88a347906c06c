import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type City, NONE, indices } from '../city/city';
import { SHAPES, shapedCity } from '../city/generate/shapes';
import { citiesUpTo, smallCity } from '../testing/cities';
import { allOutcomes, best, isSpanningTree, least, outcomeOf, outcomesWith } from '../testing/exhaustive';
import { walkedSchedule } from '../testing/loops';
import { propertyRuns } from '../testing/runs';
import { type Decision, costliestPipe, decide, decideFrom, ifEnhanced, inFinalPlan, inTree, schedule } from '.';

const finalPlan = (city: City, decision: Decision): number[] =>
  [...city.cost.keys()].filter((pipe) => inFinalPlan(decision, pipe));

function expectWalkedOrder(city: City): void {
  const decision = decide(city);
  const { activate, deactivate } = schedule(city, decision);
  const swaps = Array.from(activate, (pipe, day) => [pipe, deactivate[day]]);
  expect(swaps).toEqual(walkedSchedule(city, finalPlan(city, decision), decision.enhancement.pipe));
}

describe('the answer', () => {
  it('is that of exhaustive search, rescues of every kind included', () => {
    const seen = { rescues: 0, earlierPipeDropped: 0, shortcutWrong: 0 };
    const agrees = fc.property(smallCity, (city) => {
      const decision = decide(city);
      const { answer, trace, enhancement } = decision;
      const optimal = best(allOutcomes(city));
      const initialCost = outcomeOf(city, [...indices(city.oldPipes)]).cost;
      expect(answer).toEqual({ days: optimal[0].days, finalCost: optimal[0].cost, initialCost });
      expect(optimal).toContainEqual(outcomeOf(city, finalPlan(city, decision), enhancement.pipe));
      expect(enhancement.pipe === NONE).toBe(city.strength === 0 || city.buildings === 1);

      const last = costliestPipe(trace);
      if (enhancement.rescue) seen.rescues++;
      if (enhancement.rescue && enhancement.rescue.dropped !== last) seen.earlierPipeDropped++;
      if (!enhancement.rescue && last >= city.oldPipes && city.strength > city.cost[last]) seen.shortcutWrong++;
    });
    const runs = propertyRuns(6000);
    fc.assert(agrees, runs);
    expect(seen.rescues).toBeGreaterThan(runs.numRuns / 30);
    expect(seen.earlierPipeDropped).toBeGreaterThan(runs.numRuns / 500);
    expect(seen.shortcutWrong).toBeGreaterThan(runs.numRuns / 500);
  });

  it('drops by one day when D reaches the cost of the possible rescue, and at no other D', () => {
    const hasOneThreshold = fc.property(smallCity, (city) => {
      const { trace, possibleRescue } = decide(city);
      for (let strength = 0; strength <= Math.max(...city.cost) + 1; strength++) {
        const [{ cost, days }] = best(allOutcomes({ ...city, strength }));
        const isRescued = possibleRescue !== null && strength >= city.cost[possibleRescue.pipe];
        expect(days).toBe(trace.newPipes - Number(isRescued));
        expect(decideFrom({ ...city, strength }, trace, possibleRescue).answer).toMatchObject({
          days,
          finalCost: cost,
        });
      }
    });
    fc.assert(hasOneThreshold, propertyRuns(400));
  });

  it('for any one enhanced pipe is that of exhaustive search', () => {
    const agrees = fc.property(smallCity, fc.nat(), (city, pick) => {
      const enhanced = (pick % (city.cost.length + 1)) - 1;
      const { finalCost, days, trace } = ifEnhanced(city, enhanced);
      const plan = [...city.cost.keys()].filter((pipe) => inTree(trace, pipe));
      expect(best(outcomesWith(city, enhanced))).toContainEqual({ plan, enhanced, cost: finalCost, days });
    });
    fc.assert(agrees, propertyRuns(2000));
  });
});

describe('the schedule', () => {
  it('ends each day on a plan that is valid, cheaper, and the cheapest within so many days', () => {
    const keepsItsPromises = fc.property(smallCity, (city) => {
      const decision = decide(city);
      const enhanced = decision.enhancement.pipe;
      const { activate, deactivate, costAfter } = schedule(city, decision);
      const outcomes = outcomesWith(city, enhanced);
      let plan = [...indices(city.oldPipes)];
      expect(costAfter).toHaveLength(decision.answer.days + 1);
      expect(costAfter[0]).toBe(outcomeOf(city, plan, enhanced).cost);
      for (let day = 1; day <= decision.answer.days; day++) {
        plan = [...plan.filter((pipe) => pipe !== deactivate[day - 1]), activate[day - 1]];
        const reachable = outcomes.filter(({ days }) => days <= day);
        expect(isSpanningTree(city, plan)).toBe(true);
        expect(costAfter[day]).toBe(outcomeOf(city, plan, enhanced).cost);
        expect(costAfter[day]).toBeLessThan(costAfter[day - 1]);
        expect(costAfter[day]).toBe(least(reachable, 'cost')[0].cost);
      }
      expect(plan.sort((a, b) => a - b)).toEqual(finalPlan(city, decision));
    });
    fc.assert(keepsItsPromises, propertyRuns(5000));
  });

  it('is the one found by walking every loop', () => {
    fc.assert(fc.property(smallCity, expectWalkedOrder), propertyRuns(3000));
    fc.assert(
      fc.property(citiesUpTo({ buildings: 60, newPipes: 150, cost: 12 }), expectWalkedOrder),
      propertyRuns(300),
    );
  });

  it.each(SHAPES)('is the one found by walking every loop of a %s city', (shape) => {
    expectWalkedOrder(shapedCity(shape, 250, 600));
  });
});
