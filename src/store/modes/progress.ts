import type { Printed } from '../../check/nextCity';
import { NONE } from '../../city/city';
import type { TieChoice } from '../../link/format';
import type { Choices as ReadingChoices } from '../../read/reading';
import type { Algorithm, TieRule } from '../../solver';
import type { Beat } from '../../story/motion/beat';
import type { Feedback } from '../../teach/feedback';
import type { LessonAnswer } from '../../teach/lessons/answers';
import { type Exercise, NO_PLAY, type Play } from '../../teach/play';
import type { Proposal } from '../../workers/tasks/propose';

/** What the user has chosen on the timeline and in the labs. It holds for any city. */
export interface Choices extends TieChoice {
  readonly algorithm: Algorithm;
  readonly isCareless: boolean;
  readonly isHiding: boolean;
  readonly tiesView: 'rules' | 'trees' | 'classes' | 'algorithms';
  readonly exercise: Exercise | 'program';
  /** Of How many days?, from 0. */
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
  /** What the worker is asked to try. Null stands for the choices that the text already holds. */
  readonly asked: ReadingChoices | null;
  /** The worker's last word, which stays on the screen while newer choices are tried. */
  readonly proposal: Proposal | null;
  readonly isPending: boolean;
}

export interface Outcome {
  /** The id of the passage that asked. */
  readonly passage: string;
  readonly feedback: Feedback;
  readonly beats: readonly Beat[];
}

/** How far the user has got in each mode, on one text. */
export interface Progress extends Play {
  /** Whether the user has asked for a hidden answer, and which tie rules' results they have asked for. */
  readonly isRevealed: boolean;
  readonly shownRules: readonly TieRule[];
  /** The pipes that go first in their ties, because the class chose them while answers were hidden. */
  readonly firstPipes: readonly number[];
  /** How many of a hand-in's choices have been replayed. */
  readonly replayed: number;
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
  /** The place of a passage in the lesson's part. */
  readonly passage: number;
  /** All the answers to the open lesson, as in its stored record. */
  readonly answers: readonly LessonAnswer[];
  /** What the last answer to a question brought about. */
  readonly outcome: Outcome | null;
  /** Whether the text has just been pasted or opened, so that a doubt about it opens the Read as… dialog. */
  readonly mayAsk: boolean;
  /** Set while that dialog is open. */
  readonly readAs: ReadAs | null;
}

export const NO_PROGRESS: Progress = {
  whatIf: null,
  start: 0,
  walk: { at: 0, from: 0 },
  classedPipe: NONE,
  triedPipe: NONE,
  strength: null,
  ...NO_PLAY,
  isRevealed: false,
  shownRules: [],
  firstPipes: [],
  replayed: 0,
  passage: 0,
  answers: [],
  outcome: null,
  mayAsk: false,
  readAs: null,
};
