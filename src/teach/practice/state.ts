import { type City, NONE } from '../../city/city';
import { gapsOf } from '../../city/plan';
import type { Method } from '../../solver';
import { type Picture, planPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import { type PlanAttempt, activePipes } from './planAttempt';
import type { Feedback } from '../feedback';

export const EXERCISES = ['predict', 'planner', 'days'] as const;
export type Exercise = (typeof EXERCISES)[number];

export const EXERCISE_NAMES: Record<Exercise, string> = {
  predict: 'Predict',
  planner: 'Be the planner',
  days: 'How many days?',
};

/** One thing that a learner did. An attempt is its moves, and all else is worked out from them. */
export type Move =
  | readonly ['accept' | 'reject' | 'press', pipe: number]
  | readonly ['days', guess: number]
  | readonly ['fit' | 'back' | 'hint' | 'check' | 'over'];

export interface Mistake {
  /** Identifies the decision that was missed, so that a class's mistakes can be counted together. */
  readonly key: string;
  /** Names the decision for the teacher. */
  readonly label: string;
  /** The feedback that the learner got. */
  readonly text: string;
}

/** How far a learner has got in Practice. */
export interface PracticeState {
  readonly moves: readonly Move[];
  readonly mistakes: readonly Mistake[];
  readonly isFinished: boolean;
  readonly prediction: Prediction;
  readonly planning: Planning;
  /** The last guess at the number of days. */
  readonly guess: number | null;
}

export interface Prediction {
  readonly examined: readonly number[];
  /** The run that follows the learner's choices; null while that is the solver's own. */
  readonly run: Run | null;
  readonly mistakes: number;
  readonly chosen: number;
  /** About the last guess, until the next pipe is chosen. */
  readonly told: { readonly feedback: Feedback; readonly picture: Picture } | null;
}

export interface Planning {
  readonly attempt: PlanAttempt;
  /** The first pipe of a swap that awaits its second. */
  readonly pendingPipe: number;
  /** Whether the next pipe chosen gets the enhancer. */
  readonly isPlacingEnhancer: boolean;
  readonly told: { readonly feedback: Feedback; readonly spotlight: number } | null;
}

/** An exercise on a small graph. */
export interface Assignment {
  readonly run: Run;
  readonly method: Method;
  readonly exercise: Exercise;
}

/** What one move changes. */
export type StateChange = Partial<PracticeState> & { readonly mistake?: Mistake | null };

export const mistakeOf = (key: string, label: string, { tone, text }: Feedback): Mistake | null =>
  tone === 'bad' ? { key, label, text } : null;

/** A right guess joins the choices, and a wrong one counts as a mistake. */
export function afterGuess(
  { examined, mistakes }: Prediction,
  pipe: number,
  { tone }: Feedback,
): Pick<Prediction, 'examined' | 'mistakes'> {
  return tone === 'good' ? { examined: [...examined, pipe], mistakes } : { examined, mistakes: mistakes + 1 };
}

export const planningOf = (attempt: PlanAttempt, pendingPipe = NONE): Planning => ({
  attempt,
  pendingPipe,
  isPlacingEnhancer: false,
  told: null,
});

export const NEW_PRACTICE: PracticeState = {
  moves: [],
  mistakes: [],
  isFinished: false,
  prediction: { examined: [], run: null, mistakes: 0, chosen: NONE, told: null },
  planning: planningOf({ enhanced: NONE, swaps: [] }),
  guess: null,
};

export function planningPicture(city: City, { attempt, pendingPipe, told }: Planning): Picture {
  const active = activePipes(city, attempt);
  const isOn = (pipe: number): boolean => active[pipe] === 1;
  const plan = planPicture(city, gapsOf(city, isOn), isOn);
  const change = isOn(pendingPipe) ? 'draining' : 'filling';
  return {
    ...plan,
    stateOf: (pipe) => (pipe === pendingPipe ? change : plan.stateOf(pipe)),
    legend: pendingPipe === NONE ? plan.legend : [...plan.legend, change],
    enhanced: attempt.enhanced,
    spotlight: told?.spotlight ?? NONE,
  };
}
