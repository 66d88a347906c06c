import { create } from 'zustand';
import type { Ends } from '../city/edit';
import { EXAMPLES } from '../city/examples';
import type { Positions } from '../city/positions';
import type { Source } from '../city/source';
import type { Strings } from '../city/strings';
import type { MapItem } from '../story/picture';
import type { ClassReply } from '../teach/classroom/answers';
import type { MarkedAttempt } from '../teach/homework/markExercise';
import type { Lesson } from '../teach/lessons/lesson';
import type { Problem, Solution } from '../workers/tasks/solve';
import { type History, historyOf } from './history';
import { uniqueId } from './ids';
import type { RequestedJob, Reply } from './jobs';
import { type Choices, FIRST_CHOICES, type ModeId, NO_PROGRESS, type Progress } from './modes/progress';

/** Selectors work out everything else from this, and only named actions change it. */
export interface State {
  /** The user's own text and positions, with undo. */
  readonly work: History<Doc>;
  /** What is open, and where the user is in it. */
  readonly place: Place;
  /** The places that Back and Forward can return to. */
  readonly visited: readonly Place[];
  /** The status of each job that a worker has reported on. */
  readonly replies: readonly Reply[];
  /** The jobs that the user asked for. The others follow from the work and the place. */
  readonly requestedJobs: readonly RequestedJob[];
  /** What was on the screen when the text last changed, until the new text can take its place. */
  readonly lastShown: Shown | null;
}

/** The text is the one source of truth, valid or not; all else is read from it. */
export interface Doc {
  /** Stays the same through edits, and changes when the city is replaced. */
  readonly id: string;
  readonly source: Source;
  /** The name of the example, file or saved city that it came from. Exported files are named after it. */
  readonly name?: string;
  /** Whether it was pasted or opened from a file. This is not saved. */
  readonly isBroughtIn?: boolean;
  /** Null, or too short, where the layout has yet to place the buildings. */
  readonly positions: Positions | null;
  /** In a plain graph, the vertex that each position belongs to. Editing the text may reorder the vertices. */
  readonly names?: Strings;
}

/** The city on the screen. */
export interface Shown {
  /** `waiting`: the previous city is shown while the open text is solved. `stale`: the open text cannot be solved. */
  readonly age: 'current' | 'waiting' | 'stale';
  readonly docId: Doc['id'];
  readonly solution: Solution | null;
  /** Null while the layout is running, and for a large city. */
  readonly positions: Positions | null;
  readonly problem: Problem | null;
}

/** A pupil's hand-in, marked. */
export interface Replay extends MarkedAttempt {
  readonly name: string;
}

/** Anything but the user's own work is a visit, which leaves that work alone. `from` is where closing it leads. */
export type Opened =
  | { readonly kind: 'own' }
  | {
      readonly kind: 'link';
      readonly doc: Doc;
      readonly fragment: string;
      readonly isHomework?: true;
      /** The id of the pupil's attempt at an exercise; null until they have said whether an earlier one is theirs. */
      readonly attempt?: string | null;
      readonly replay?: Replay;
    }
  | { readonly kind: 'puzzle'; readonly doc: Doc; readonly from: Place; readonly trap?: number }
  | {
      readonly kind: 'lesson';
      readonly doc: Doc;
      readonly from: Place;
      readonly id: string;
      /** Null if no lesson has that id. */
      readonly lesson: Lesson | null;
      readonly part: number;
      /** Whether a link opened it, so that the answers so far may be another pupil's. */
      readonly asksWhose: boolean;
    };

export type Selected =
  | { readonly kind: 'building'; readonly building: number; readonly moving?: boolean }
  | { readonly kind: 'pipe'; readonly ends: Ends; readonly editing?: boolean };

export interface Place {
  /** The id of this place's entry in the browser's history. */
  readonly entry: string;
  readonly opened: Opened;
  readonly mode: ModeId;
  readonly choices: Choices;
  readonly selection: Selected | null;
  /** The text that the fields below belong to. They are reset when another text opens. */
  readonly source: Source;
  /** Not clamped, so it may be past the end of the timeline. Null means the mode's first step. */
  readonly step: number | null;
  /** While answers are hidden: whether the question about the next step is up. */
  readonly isAsking: boolean;
  /** The reply to the class's last answer to that question. */
  readonly reply: ClassReply | null;
  readonly highlight: MapItem | null;
  readonly playing: boolean;
  readonly progress: Progress;
}

export const docOf = (source: Source, positions: Positions | null = null): Doc => ({
  id: uniqueId(),
  source,
  positions,
});

export const AT_START = {
  step: null,
  isAsking: false,
  reply: null,
  highlight: null,
  playing: false,
  progress: NO_PROGRESS,
} as const;

export const newPlace = (opened: Opened, { source }: Doc, mode: ModeId = 'watch'): Place => ({
  entry: uniqueId(),
  opened,
  mode,
  choices: FIRST_CHOICES,
  selection: null,
  source,
  ...AT_START,
});

export const stateWith = (doc: Doc): State => ({
  work: historyOf(doc),
  place: newPlace({ kind: 'own' }, doc),
  visited: [],
  replies: [],
  requestedJobs: [],
  lastShown: null,
});

export const useApp = create<State>(() =>
  stateWith({ ...docOf(EXAMPLES[0].text, EXAMPLES[0].positions), name: EXAMPLES[0].name }),
);

export const now = useApp.getState;

/** The city that is open. */
export const openDoc = ({ work, place: { opened } }: Pick<State, 'work' | 'place'>): Doc =>
  opened.kind === 'own' ? work.present : opened.doc;

/** Whether a homework link is open, so that the exercise and the algorithm cannot be changed. */
export const isHomework = (opened: Opened): boolean => opened.kind === 'link' && opened.isHomework === true;

export const replayIn = (opened: Opened): Replay | undefined => (opened.kind === 'link' ? opened.replay : undefined);

/** Whether the city came with a lesson or a hand-in, whose words and pictures fit no other city. */
export const hasOwnCity = (opened: Opened): boolean => opened.kind === 'lesson' || replayIn(opened) !== undefined;
