import type { City } from '../city/city';
import { type Enhancement, type Rescue, cheapestRescue, enhance } from './enhancer';
import { type Trace, inTree, kruskal } from './kruskal';

export interface Answer {
  readonly days: number;
  /** Today's plan, with no enhancer. */
  readonly initialCost: number;
  readonly finalCost: number;
}

/** The answer with the reasoning that led to it. */
export interface Decision {
  readonly answer: Answer;
  readonly trace: Trace;
  readonly enhancement: Enhancement;
  /** The rescue that a large enough D would bring. */
  readonly possibleRescue: Rescue | null;
}

/** A `tieOrder` must put old pipes before new ones, as the input does. */
export function decide(city: City, tieOrder?: Int32Array): Decision {
  const trace = kruskal(city, tieOrder);
  return decideFrom(city, trace, cheapestRescue(city, trace));
}

/** The part of the decision that depends on D. It needs no new run of Kruskal. */
export function decideFrom(city: City, trace: Trace, possibleRescue: Rescue | null): Decision {
  const enhancement = enhance(city, trace, possibleRescue);
  let initialCost = 0;
  for (let pipe = 0; pipe < city.oldPipes; pipe++) initialCost += city.cost[pipe];
  const days = trace.newPipes - (enhancement.rescue ? 1 : 0);
  const answer = { days, initialCost, finalCost: trace.treeCost - enhancement.saving };
  return { answer, trace, enhancement, possibleRescue };
}

export function inFinalPlan({ trace, enhancement: { rescue } }: Decision, pipe: number): boolean {
  return pipe === rescue?.pipe || (inTree(trace, pipe) && pipe !== rescue?.dropped);
}
