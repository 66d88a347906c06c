import type { Printed } from '../../check/nextCity';
import { NONE } from '../../city/city';
import type { TieChoice } from '../../link/format';
import type { Choices as ReadingChoices } from '../../read/reading';
import type { Algorithm, TieRule } from '../../solver';
import type { Beat } from '../../story/motion/beat';
import type { Feedback } from '../../teach/feedback';
import type { LessonAnswer } from '../../teach/lessons/answers';
import { type Exercise, NEW_PRACTICE, type PracticeState } from '../../teach/practice/state';
import type { Proposal } from '../../workers/tasks/propose';

/** What the user has chosen on the timeline and in the labs. It holds for any city. */
export interface Choices extends TieChoice {
  readonly algorithm: Algorithm;
  readonly isCareless: boolean;
  readonly isHiding: boolean;
  readonly tiesView: 'rules' | 'trees' | 'classes' | 'algorithms';
  readonly exercise: Exercise | 'program';
  /** The level of How many days?, counted from 0. */
  readonly level: number;
  /** What the user's program printed for each city that they have tried, in that order. */
  readonly printed: readonly Printed[];
}

export const FIRST_CHOICES: Choices = {
  algorithm: 'kruskal',
  isCareless: false,
  isHiding: false,
  rule: 'new-first',
  seed: 1,
  tiesView: 'rules',
  exercise: 'predict',
  level: 0,
  printed: [],
};

/** The state of the Read as… dialog. */
export interface ReadAs {
  /** The choices for the worker to try. Null means the choices that the text already holds. */
  readonly asked: ReadingChoices | null;
  /** The worker's latest result, which stays on the screen while newer choices are tried. */
  readonly proposal: Proposal | null;
  readonly isPending: boolean;
}

export interface LessonReply {
  /** The id of the passage that asked. */
  readonly passage: string;
  readonly feedback: Feedback;
  readonly beats: readonly Beat[];
}

export interface TiesProgress {
  /** The tie rules whose results the user has asked to see while answers are hidden. */
  readonly shownRules: readonly TieRule[];
  /** Set while the chosen tie rule is on the timeline, with the step of the true story to go back to. */
  readonly whatIf: { readonly leftAt: number | null } | null;
  /** The number of the tree that is shown, and of the tree that was shown before. */
  readonly walk: { readonly at: number; readonly from: number };
  readonly chosenPipe: number;
}

export interface EnhancerProgress {
  readonly triedPipe: number;
  /** The D last asked for, which the solver may not have caught up with. */
  readonly strength: number | null;
}

export interface LessonProgress {
  /** The index of a passage in the open part. */
  readonly passage: number;
  /** All the answers to the open lesson, as in its stored record. */
  readonly answers: readonly LessonAnswer[];
  /** What the last answer to a question brought about. */
  readonly outcome: LessonReply | null;
}

/** What each mode remembers about the open text. A mode is named by its key here. */
export interface ModeProgress {
  /** `firstPipes` go first in their ties, because the class chose them while answers were hidden. */
  readonly watch: { readonly firstPipes: readonly number[] };
  readonly draw: Record<never, never>;
  readonly ties: TiesProgress;
  readonly enhancer: EnhancerProgress;
  readonly practice: PracticeState;
  readonly lesson: LessonProgress;
  /** `scene` is how many of a hand-in's choices have been replayed. */
  readonly replay: { readonly scene: number };
}

export type ModeId = keyof ModeProgress;

/** How far the user has got on one text. It is reset when another text opens. */
export interface Progress extends ModeProgress {
  /** Whether the user has asked for a hidden answer. */
  readonly isRevealed: boolean;
  /** The building that Prim grows from. */
  readonly start: number;
  /** Whether the text has just been pasted or opened, so that a doubt about it opens the Read as… dialog. */
  readonly mayAsk: boolean;
  /** Set while that dialog is open. */
  readonly readAs: ReadAs | null;
}

export const NO_PROGRESS: Progress = {
  watch: { firstPipes: [] },
  draw: {},
  ties: { shownRules: [], whatIf: null, walk: { at: 0, from: 0 }, chosenPipe: NONE },
  enhancer: { triedPipe: NONE, strength: null },
  practice: NEW_PRACTICE,
  lesson: { passage: 0, answers: [], outcome: null },
  replay: { scene: 0 },
  isRevealed: false,
  start: 0,
  mayAsk: false,
  readAs: null,
};

/** The same progress, with a change to one mode's share of it. */
export const progressWith = <Id extends ModeId>(
  progress: Progress,
  mode: Id,
  change: Partial<ModeProgress[Id]>,
): Progress => ({
  ...progress,
  [mode]: { ...progress[mode], ...change },
});
