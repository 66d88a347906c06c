import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type City, NONE, indices } from '../../city/city';
import { cityFrom } from '../../city/examples';
import { type Random, below, seededRandom, shuffle } from '../../city/random';
import { decide } from '../../solver';
import { smallCity } from '../../testing/cities';
import { type Outcome, allOutcomes, best, isSpanningTree, outcomeOf } from '../../testing/exhaustive';
import { propertyRuns } from '../../testing/runs';
import { type PlanAttempt, type Swap, activePipes } from './planAttempt';
import { type Hint, attemptCost, hintFor, judgeAttempt } from './planner';

const anyRandom = fc.noBias(fc.integer()).map(seededRandom);
const pick = <T>(items: readonly T[], random: Random): T => items[below(random, items.length)];

function planAfter(city: City, swaps: readonly Swap[]): number[] {
  const swapped = (plan: number[], swap: Swap): number[] =>
    plan.map((pipe) => (pipe === swap.deactivate ? swap.activate : pipe));
  return swaps.reduce(swapped, [...indices(city.oldPipes)]).sort((a, b) => a - b);
}

/** The shortest way to an outcome, in any order and with any pairing, so the city often falls apart on the way. */
function attemptAt(city: City, { plan, enhanced }: Outcome, random: Random): PlanAttempt {
  const arriving = shuffle(Int32Array.from(plan.filter((pipe) => pipe >= city.oldPipes)), random);
  const leaving = shuffle(
    indices(city.oldPipes).filter((pipe) => !plan.includes(pipe)),
    random,
  );
  return { enhanced, swaps: Array.from(arriving, (activate, day) => ({ activate, deactivate: leaving[day] })) };
}

/** Part of an optimal solution, then a few moves at random. */
function anyAttempt(city: City, optimal: Outcome[], random: Random): PlanAttempt {
  const start = attemptAt(city, pick(optimal, random), random);
  const swaps = start.swaps.slice(below(random, start.swaps.length + 1));
  while (city.cost.length > city.oldPipes && random() < 0.4) {
    const plan = planAfter(city, swaps);
    const idle = [...city.cost.keys()].filter((pipe) => !plan.includes(pipe));
    swaps.push({ activate: pick(idle, random), deactivate: pick(plan, random) });
  }
  return { swaps, enhanced: random() < 0.5 ? start.enhanced : pick([NONE, ...city.cost.keys()], random) };
}

/** The optimal outcomes that an attempt's days can still lead to. */
function withinReach(city: City, optimal: Outcome[], { swaps }: PlanAttempt): Outcome[] {
  const now = planAfter(city, swaps);
  return optimal.filter(({ plan, days }) => swaps.length + plan.filter((pipe) => !now.includes(pipe)).length === days);
}

function follow(attempt: PlanAttempt, hint: Hint): PlanAttempt {
  if (hint.kind === 'enhance') return { ...attempt, enhanced: hint.pipe };
  if (hint.kind === 'swap') return { ...attempt, swaps: [...attempt.swaps, hint] };
  return hint.kind === 'undo' ? { ...attempt, swaps: attempt.swaps.slice(0, -1) } : attempt;
}

describe('judging a planner', () => {
  it('accepts every optimal solution', () => {
    const acceptsAll = fc.property(smallCity, anyRandom, (city, random) => {
      const { answer } = decide(city);
      for (const outcome of best(allOutcomes(city))) {
        expect(judgeAttempt(city, answer, attemptAt(city, outcome, random))).toEqual({ kind: 'optimal' });
      }
    });
    fc.assert(acceptsAll, propertyRuns(1000));
  });

  it('otherwise says which of validity, cost and days fell short', () => {
    const seen = new Set<string>();
    const agrees = fc.property(smallCity, anyRandom, (city, random) => {
      const optimal = best(allOutcomes(city));
      const attempt = anyAttempt(city, optimal, random);
      const plan = planAfter(city, attempt.swaps);
      const { cost } = outcomeOf(city, plan, attempt.enhanced);
      const days = attempt.swaps.length;
      const verdict = judgeAttempt(city, decide(city).answer, attempt);
      seen.add(verdict.kind);
      expect([...activePipes(city, attempt)]).toEqual(Array.from(city.cost, (_, pipe) => +plan.includes(pipe)));
      expect(attemptCost(city, attempt)).toBe(cost);
      if (!isSpanningTree(city, plan)) expect(verdict.kind).toBe('invalid');
      else if (cost !== optimal[0].cost) expect(verdict).toEqual({ kind: 'dear', cost });
      else expect(verdict).toEqual(days === optimal[0].days ? { kind: 'optimal' } : { kind: 'slow', days });
    });
    fc.assert(agrees, propertyRuns(2000));
    expect(seen.size).toBe(4);
  });
});

describe('hints', () => {
  it('take back or move only what they must, keep a whole city whole, and end on an optimal solution', () => {
    const leadHome = fc.property(smallCity, anyRandom, (city, random) => {
      const optimal = best(allOutcomes(city));
      let attempt = anyAttempt(city, optimal, random);
      for (let hintsLeft = attempt.swaps.length + 1 + optimal[0].days; hintsLeft > 0; hintsLeft--) {
        const hint = hintFor(city, attempt);
        const next = follow(attempt, hint);
        const reachable = withinReach(city, optimal, attempt);
        const isOnCourse = (state: PlanAttempt): boolean =>
          withinReach(city, optimal, state).some(({ enhanced }) => enhanced === state.enhanced);
        expect(hint.kind === 'undo').toBe(reachable.length === 0);
        expect(hint.kind === 'enhance').toBe(reachable.length > 0 && !isOnCourse(attempt));
        if (hint.kind !== 'undo') expect(isOnCourse(next)).toBe(true);
        if (hint.kind === 'swap' && isSpanningTree(city, planAfter(city, attempt.swaps))) {
          expect(isSpanningTree(city, planAfter(city, next.swaps))).toBe(true);
          expect(attemptCost(city, next)).toBeLessThan(attemptCost(city, attempt));
        }
        attempt = next;
      }
      expect(hintFor(city, attempt)).toEqual({ kind: 'done' });
      expect(optimal).toContainEqual(outcomeOf(city, planAfter(city, attempt.swaps), attempt.enhanced));
    });
    fc.assert(leadHome, propertyRuns(2000));
  });

  it('take back a day that switched off an idle pipe', () => {
    const city = cityFrom('4 5 0 / 1 2 1 / 2 3 2 / 3 4 1 / 4 1 1 / 1 3 9');
    expect(hintFor(city, { enhanced: NONE, swaps: [{ activate: 3, deactivate: 4 }] })).toEqual({ kind: 'undo' });
  });
});
