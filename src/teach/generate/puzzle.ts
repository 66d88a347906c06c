import type { City } from '../../city/city';
import { type GeneratedCity, generateCity } from '../../city/generate';
import { type Random, below, seededRandom } from '../../city/random';
import { costliestPipe, decide, inTree, kruskal, tieOrder, withEnhancer } from '../../solver';

export interface Puzzle {
  readonly city: City;
  readonly positions: Float32Array;
  /** What costs a careless planner a day: letting a new pipe win a tie, or missing the rescue. */
  readonly twist: 'tie' | 'rescue';
}

const MOST_DAYS = 3;

/** A city of six to eight buildings with one-digit costs. The seed also picks the twist. */
export function puzzleCity(seed: number): Puzzle {
  const random = seededRandom(seed);
  const twist = random() < 0.5 ? 'tie' : 'rescue';
  const buildings = 6 + below(random, 3);
  for (;;) {
    const { city, positions } = candidate(buildings, random);
    if (positions && twistOf(city) === twist && needsRejection(city)) return { city, positions, twist };
  }
}

function candidate(buildings: number, random: Random): GeneratedCity {
  const strength = 1 + below(random, 8);
  return generateCity({ buildings, shape: 'towns', ties: 'some', strength, seed: below(random, 2 ** 31) });
}

/** Whether Predict meets a pipe that must be rejected, however the learner breaks the ties. */
export function needsRejection(city: City): boolean {
  const trace = kruskal(city);
  return trace.order.some((pipe) => !inTree(trace, pipe) && city.cost[pipe] < city.cost[costliestPipe(trace)]);
}

function twistOf(city: City): Puzzle['twist'] | null {
  const { answer, enhancement } = decide(city);
  if (answer.days < 1 || answer.days > MOST_DAYS) return null;
  if (enhancement.rescue) return 'rescue';
  // The tie must still matter after the enhancer has lowered a cost.
  const newFirst = tieOrder(city, 'new-first');
  const isSlower = (costs: City): boolean => kruskal(costs, newFirst).newPipes > answer.days;
  return isSlower(city) && isSlower(withEnhancer(city, enhancement.pipe)) ? 'tie' : null;
}
