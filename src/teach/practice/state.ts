import { type City, NONE } from '../../city/city';
import { gapsOf } from '../../city/plan';
import type { Method } from '../../solver';
import { type Picture, planPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import type { Feedback } from '../feedback';
import { type PlanAttempt, activePipes } from './planAttempt';

export const EXERCISES = ['predict', 'planner', 'days'] as const;
export type Exercise = (typeof EXERCISES)[number];

export const EXERCISE_NAMES: Record<Exercise, string> = {
  predict: 'Predict',
  planner: 'Be the planner',
  days: 'How many days?',
};

/** One action in Practice. Only moves are stored; marks and pictures are recomputed from them. */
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
  /** The latest answer in “How many days?”. */
  readonly guess: number | null;
}

export interface Prediction {
  readonly examined: readonly number[];
  /** Kruskal's run with ties broken as the learner chose. Null before the first guess, and for other algorithms. */
  readonly run: Run | null;
  readonly mistakes: number;
  readonly chosen: number;
  /** Feedback on the last guess, shown until the next pipe is chosen. */
  readonly told: { readonly feedback: Feedback; readonly picture: Picture } | null;
}

export interface Planning {
  readonly attempt: PlanAttempt;
  /** The first pipe of a half-made swap, or NONE. */
  readonly pendingPipe: number;
  /** Whether the next pipe chosen gets the enhancer. */
  readonly isPlacingEnhancer: boolean;
  readonly told: { readonly feedback: Feedback; readonly spotlight: number } | null;
}

/** An exercise on a small graph. */
export interface ExerciseSetup {
  readonly run: Run;
  readonly method: Method;
  readonly exercise: Exercise;
}

/** The fields that one move changes, and the mistake that it made, if any. */
export type StateChange = Partial<PracticeState> & { readonly mistake?: Mistake | null };

export const mistakeOf = (key: string, label: string, { tone, text }: Feedback): Mistake | null =>
  tone === 'bad' ? { key, label, text } : null;

/** Adds a right guess to the examined pipes, or counts a mistake. */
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
