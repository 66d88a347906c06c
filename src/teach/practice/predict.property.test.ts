import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type City, isOld } from '../../city/city';
import { cityFrom } from '../../city/examples';
import { inTree } from '../../solver';
import { smallCity } from '../../testing/cities';
import { type Plan, allPlans, best, outcomeOf, outcomesWith } from '../../testing/exhaustive';
import { propertyRuns } from '../../testing/runs';
import { type PredictionVerdict, judgePrediction, predictedRun } from './predict';

/** The verdict by its definition: a choice is right if Kruskal may make it and a best plan is still within reach. */
function referee(
  city: City,
): (examined: Plan, accepted: Plan, pipe: number, accept: boolean) => PredictionVerdict['kind'] {
  const plans = allPlans(city);
  const bestPlans = best(outcomesWith(city)).map(({ plan }) => plan);
  return (examined, accepted, pipe, accept) => {
    const extendsChoices = (plan: Plan): boolean => [...accepted, pipe].every((chosen) => plan.includes(chosen));
    if (examined.includes(pipe)) return 'examined';
    if (city.cost.some((cost, other) => cost < city.cost[pipe] && !examined.includes(other))) return 'not-cheapest';
    if (!plans.some(extendsChoices)) return accept ? 'closes-loop' : 'right';
    if (!bestPlans.some(extendsChoices)) return 'old-first';
    return accept ? 'right' : 'joins';
  };
}

describe('predicting Kruskal', () => {
  it('calls a choice wrong exactly when it does harm, and right choices end on a best plan', () => {
    const seen = new Set<string>();
    const isFair = fc.property(smallCity, fc.infiniteStream(fc.noBias(fc.nat())), (city, picks) => {
      const expectedKind = referee(city);
      const choices = [...city.cost.keys()].flatMap((pipe) => [true, false].map((accept) => ({ pipe, accept })));
      const examined: number[] = [];
      const accepted: number[] = [];
      while (examined.length < predictedRun(city, examined).examined) {
        const verdicts = choices.map(({ pipe, accept }) => judgePrediction(city, examined, pipe, accept));
        const kinds = verdicts.map(({ kind }) => kind);
        expect(kinds).toEqual(choices.map(({ pipe, accept }) => expectedKind(examined, accepted, pipe, accept)));
        verdicts.forEach((verdict, i) => {
          seen.add(verdict.kind);
          if (verdict.kind !== 'old-first') return;
          expect(isOld(city, verdict.old) && !examined.includes(verdict.old)).toBe(true);
          expect(city.cost[verdict.old]).toBe(city.cost[choices[i].pipe]);
        });
        const right = choices.filter((_, i) => kinds[i] === 'right');
        const { pipe, accept } = right[picks.next().value % right.length];
        examined.push(pipe);
        if (accept) accepted.push(pipe);
      }
      const run = predictedRun(city, examined);
      expect([...run.order.subarray(0, run.examined)]).toEqual(examined);
      expect(examined.filter((pipe) => inTree(run, pipe))).toEqual(accepted);
      expect(best(outcomesWith(city))).toContainEqual(
        outcomeOf(
          city,
          accepted.sort((a, b) => a - b),
        ),
      );
    });
    fc.assert(isFair, propertyRuns(1500));
    expect(seen.size).toBe(6);
  });

  it('lets a new pipe go before an old one of its cost, unless they compete', () => {
    const city = cityFrom('4 5 0 / 1 2 2 / 2 3 2 / 3 4 9 / 1 3 2 / 1 4 2');
    expect(judgePrediction(city, [], 4, true)).toEqual({ kind: 'right' });
    expect(judgePrediction(city, [], 3, true)).toEqual({ kind: 'old-first', old: 1 });
    expect(judgePrediction(city, [0], 2, true)).toEqual({ kind: 'not-cheapest', cheaper: 1 });
  });
});
