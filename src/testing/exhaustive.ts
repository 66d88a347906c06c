import { type City, NONE } from '../city/city';

// The oracle tries everything and shares no code with the solver, so the two cannot be wrong in the same way.

/** Pipes in input order. */
export type Plan = readonly number[];

/** A plan with a choice of enhanced pipe. */
export interface Outcome {
  readonly plan: Plan;
  readonly enhanced: number;
  readonly cost: number;
  readonly days: number;
}

export function isSpanningTree(city: City, pipes: Plan): boolean {
  let labels = Array.from({ length: city.buildings }, (_, building) => building);
  for (const pipe of pipes) {
    const kept = labels[city.from[pipe]];
    const lost = labels[city.to[pipe]];
    labels = labels.map((label) => (label === lost ? kept : label));
  }
  return pipes.length === city.buildings - 1 && labels.every((label) => label === labels[0]);
}

export function allPlans(city: City): Plan[] {
  const extend = (chosen: Plan, next: number): Plan[] => {
    if (chosen.length === city.buildings - 1) return isSpanningTree(city, chosen) ? [chosen] : [];
    return next === city.cost.length ? [] : [...extend([...chosen, next], next + 1), ...extend(chosen, next + 1)];
  };
  return extend([], 0);
}

export const pipeCost = (city: City, pipe: number, enhanced: number): number =>
  pipe === enhanced ? Math.max(0, city.cost[pipe] - city.strength) : city.cost[pipe];

export function outcomeOf(city: City, plan: Plan, enhanced = NONE): Outcome {
  const cost = plan.reduce((sum, pipe) => sum + pipeCost(city, pipe, enhanced), 0);
  return { plan, enhanced, cost, days: plan.filter((pipe) => pipe >= city.oldPipes).length };
}

/** Every plan, with the enhancer on one given pipe or on none. */
export const outcomesWith = (city: City, enhanced = NONE): Outcome[] =>
  allPlans(city).map((plan) => outcomeOf(city, plan, enhanced));

/** Every plan with every choice of enhanced pipe. */
export const allOutcomes = (city: City): Outcome[] =>
  allPlans(city).flatMap((plan) => [NONE, ...city.cost.keys()].map((enhanced) => outcomeOf(city, plan, enhanced)));

export function least(outcomes: readonly Outcome[], measure: 'cost' | 'days'): Outcome[] {
  const lowest = outcomes.reduce((low, outcome) => Math.min(low, outcome[measure]), Infinity);
  return outcomes.filter((outcome) => outcome[measure] === lowest);
}

/** Of the cheapest outcomes, those that take the fewest days. */
export const best = (outcomes: readonly Outcome[]): Outcome[] => least(least(outcomes, 'cost'), 'days');
