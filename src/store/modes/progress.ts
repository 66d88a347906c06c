import { NONE } from '../../city/city';
import type { TieChoice } from '../../link/format';
import type { Algorithm } from '../../solver';
import type { Picture } from '../../story/picture';
import type { Run } from '../../story/run';
import type { Attempt } from '../../teach/attempt';
import type { Feedback } from '../../teach/feedback';

/** What the user has chosen on the timeline and in the labs. It holds for any city. */
export interface Choices extends TieChoice {
  readonly algorithm: Algorithm;
  readonly isCareless: boolean;
  readonly tiesView: 'rules' | 'trees' | 'classes' | 'algorithms';
  readonly exercise: 'predict' | 'planner' | 'days' | 'program';
  /** Of How many days?, from 0. */
  readonly level: number;
  /** What the user's program printed for each trap, as far as they have said. */
  readonly printed: readonly (string | undefined)[];
}

export const FIRST_CHOICES: Choices = {
  algorithm: 'kruskal',
  isCareless: false,
  rule: 'new-first',
  seed: 1,
  tiesView: 'rules',
  exercise: 'predict',
  level: 0,
  printed: [],
};

/** How far the user has got in each mode, on one text. */
export interface Progress {
  /** Set while the chosen tie rule is on the timeline, with the step of the true story to go back to. */
  readonly whatIf: { readonly leftAt: number | null } | null;
  /** The building that Prim grows from. */
  readonly start: number;
  /** The numbers of the tree that Ties shows, and of the one that it showed before. */
  readonly walk: { readonly at: number; readonly from: number };
  /** The pipe chosen in Ties. */
  readonly classedPipe: number;
  readonly triedPipe: number;
  /** The D last asked for, which the solver may not have caught up with. */
  readonly strength: number | null;
  readonly prediction: Prediction;
  readonly planning: Planning;
  /** The guesses at the number of days. */
  readonly guesses: readonly number[];
  /** The buildings that a lesson's learner has split off, as bits. */
  readonly side: number;
  /** Of the lesson's part. It may be past the last. */
  readonly passage: number;
  readonly lessonAnswer: { readonly passage: number; readonly feedback: Feedback; readonly pipe: number } | null;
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
  readonly attempt: Attempt;
  /** The first pipe of a swap that awaits its second. */
  readonly half: number;
  /** Whether the next pipe chosen gets the enhancer. */
  readonly fitting: boolean;
  readonly told: { readonly feedback: Feedback; readonly spotlight: number } | null;
}

export const planningOf = (attempt: Attempt, half = NONE): Planning => ({ attempt, half, fitting: false, told: null });

export const NO_PROGRESS: Progress = {
  whatIf: null,
  start: 0,
  walk: { at: 0, from: 0 },
  classedPipe: NONE,
  triedPipe: NONE,
  strength: null,
  prediction: { examined: [], run: null, mistakes: 0, chosen: NONE, told: null },
  planning: planningOf({ enhanced: NONE, swaps: [] }),
  guesses: [],
  side: 0,
  passage: 0,
  lessonAnswer: null,
};
