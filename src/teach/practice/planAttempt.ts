import { type City, pipeCount } from '../../city/city';

export interface Swap {
  readonly activate: number;
  readonly deactivate: number;
}

/** The learner's solution so far: one swap a day. Moving the enhancer takes no day. */
export interface PlanAttempt {
  /** The pipe with the enhancer, or NONE. */
  readonly enhanced: number;
  readonly swaps: readonly Swap[];
}

/** 1 for each pipe that is active after the last day. */
export function activePipes(city: City, { swaps }: PlanAttempt): Uint8Array {
  const active = new Uint8Array(pipeCount(city)).fill(1, 0, city.oldPipes);
  for (const { activate, deactivate } of swaps) {
    active[activate] = 1;
    active[deactivate] = 0;
  }
  return active;
}
