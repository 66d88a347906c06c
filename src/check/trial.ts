import type { City } from '../city/city';
import { SMALL } from '../city/size';

/** What a program did with one city. */
export type Outcome =
  | { readonly kind: 'answer'; readonly got: string | null }
  /** `cause` is the same for the same crash on any city. */
  | { readonly kind: 'crash'; readonly got: string | null; readonly cause: string; readonly stderr: string }
  | { readonly kind: 'timeout'; readonly got: null };

export interface Trial {
  readonly city: City;
  readonly expected: number;
  readonly outcome: Outcome;
}

/** Only cities up to this size are used to diagnose a wrong method. */
export const FEW_BUILDINGS = 9;

export const isLarge = ({ buildings }: City): boolean => buildings > SMALL.buildings;

export const isTimeout = ({ outcome }: Trial): boolean => outcome.kind === 'timeout';

/** A key for the way in which a trial fails, equal for all cities that fail alike. Null if the trial passed. */
export function symptomOf({ city, expected, outcome }: Trial): string | null {
  const size = city.buildings === 1 ? 'one building' : 'more';
  if (outcome.kind === 'timeout') return `timeout ${size}`;
  if (outcome.kind === 'crash') return `crash ${outcome.cause} ${size}`;
  if (outcome.got === String(expected)) return null;
  return `answer ${Math.sign(Number(outcome.got ?? NaN) - expected)} ${size}`;
}

/**
 * The feature that a shrunk city still needs in order to fail. Failures that need different features are separate
 * faults.
 */
export function needOf({ city, outcome }: Trial): string {
  if (city.buildings > FEW_BUILDINGS) return 'size';
  if (city.cost.some((cost) => cost > 1000)) return 'digits';
  return outcome.kind === 'answer' && city.strength > 0 ? 'enhancer' : '';
}

/** Whether today's plan is one long line of buildings. */
export function isLongChain(city: City): boolean {
  const pipesAt = new Int32Array(city.buildings);
  for (let pipe = 0; pipe < city.oldPipes; pipe++) {
    pipesAt[city.from[pipe]]++;
    pipesAt[city.to[pipe]]++;
  }
  return isLarge(city) && pipesAt.every((pipes) => pipes <= 2);
}
