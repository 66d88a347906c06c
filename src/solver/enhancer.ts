import { type City, NONE, enhancedCost, isOld } from '../city/city';
import { joinedAt } from '../city/districts';
import { type Trace, costliestPipe } from './kruskal';

/** An old pipe that, once free, can stand in for one of the tree's costliest new pipes and so save a day. */
export interface Rescue {
  readonly pipe: number;
  /** The new pipe that leaves the tree: the last one accepted on the loop that `pipe` closes. */
  readonly dropped: number;
}

/** Where the enhancer goes, and what it achieves. */
export interface Enhancement {
  /** NONE when D is 0 or there is no pipe. */
  readonly pipe: number;
  readonly saving: number;
  /** The rescue that D makes possible, if any. */
  readonly rescue: Rescue | null;
}

/** The turn of the first new pipe that costs as much as the tree's costliest pipe; NONE if that pipe is old. */
export function rescueTurn(city: City, trace: Trace): number {
  const dearest = costliestPipe(trace);
  if (dearest === NONE || isOld(city, dearest)) return NONE;
  const isAlike = (pipe: number): boolean => !isOld(city, pipe) && city.cost[pipe] === city.cost[dearest];
  let turn = trace.examined - 1;
  while (turn > 0 && isAlike(trace.order[turn - 1])) turn--;
  return turn;
}

/**
 * The cheapest old pipe that joins two of the districts as they stood before `rescueTurn`. It does not depend on D: its
 * cost is the least D that brings a rescue.
 */
export function cheapestRescue(city: City, trace: Trace): Rescue | null {
  const since = rescueTurn(city, trace);
  if (since === NONE) return null;
  for (let turn = trace.examined; turn < trace.order.length; turn++) {
    const pipe = trace.order[turn];
    if (!isOld(city, pipe)) continue;
    const joined = joinedAt(trace.districts, city.from[pipe], city.to[pipe]);
    if (joined >= since) return { pipe, dropped: trace.order[joined] };
  }
  return null;
}

/**
 * No plan can save more than min(L, D), where L is the cost of the tree's costliest pipe, and enhancing that pipe saves
 * just so much. A rescue reaches the same cost a day sooner.
 */
export function enhance(city: City, trace: Trace, possible: Rescue | null): Enhancement {
  const dearest = costliestPipe(trace);
  if (dearest === NONE || city.strength === 0) return { pipe: NONE, saving: 0, rescue: null };
  const rescue = possible && city.cost[possible.pipe] <= city.strength ? possible : null;
  return { pipe: rescue ? rescue.pipe : dearest, saving: Math.min(city.cost[dearest], city.strength), rescue };
}

/** The city with one pipe at its reduced cost; unchanged for NONE. */
export function withEnhancer(city: City, pipe: number): City {
  if (pipe === NONE) return city;
  return { ...city, cost: city.cost.with(pipe, enhancedCost(city.cost[pipe], city.strength)) };
}
