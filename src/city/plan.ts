import { type City, PLANT, picked, pipeCount } from './city';
import { join, rootOf, separateDistricts } from './districts';

/** What keeps a set of pipes from being a plan. */
export interface Gaps {
  /** Buildings that the pipes do not connect to the plant. */
  readonly cutOff: number[];
  /** Pipes that close a loop with the pipes before them. */
  readonly looping: number[];
}

/** The gaps of the pipes that `isActive` picks: by default, of today's plan. */
export function gapsOf(city: City, isActive = (pipe: number): boolean => pipe < city.oldPipes): Gaps {
  const districts = separateDistricts(city.buildings);
  const gaps: Gaps = { cutOff: [], looping: [] };
  for (let pipe = 0; pipe < pipeCount(city); pipe++) {
    if (isActive(pipe) && !join(districts, city.from[pipe], city.to[pipe])) gaps.looping.push(pipe);
  }
  const plant = rootOf(districts, PLANT);
  for (let building = 0; building < city.buildings; building++) {
    if (rootOf(districts, building) !== plant) gaps.cutOff.push(building);
  }
  return gaps;
}

export const isPlan = (gaps: Gaps): boolean => gaps.cutOff.length === 0 && gaps.looping.length === 0;

/**
 * Chooses today's plan greedily: a pipe is old if it closes no loop with the pipes before it. Old pipes come first, so
 * as many as possible stay old. The plan is complete unless the city is disconnected.
 */
export function withValidPlan(city: City): City {
  const districts = separateDistricts(city.buildings);
  const old: number[] = [];
  const rest: number[] = [];
  for (let pipe = 0; pipe < pipeCount(city); pipe++) {
    (join(districts, city.from[pipe], city.to[pipe]) ? old : rest).push(pipe);
  }
  return { ...picked(city, Int32Array.from(old.concat(rest))), oldPipes: old.length };
}
