import type { Graph } from '../city/city';
import type { Schedule } from '../solver';
import type { Explanation } from './explanation';
import type { Beat } from './motion/beat';
import type { MapItem, Picture } from './picture';
import type { Run } from './run';

/** One part of a timeline, such as Kruskal or Days. It supplies everything that the screen shows about its steps. */
export interface Chapter {
  readonly name: string;
  readonly steps: readonly StepGroup[];
  /**
   * An upper bound on the chapter's steps, whatever the costs. The slider uses it while answers are hidden, because the
   * real count would hint at the answer.
   */
  readonly mostSteps: number;
  readonly list: (frame: Frame) => PipeList | DayList | BuildingList | null;
  readonly pseudocode: (frame: Frame) => readonly CodeLine[];
  readonly forest: (frame: Frame) => UnionFindState | null;
  /** The overall progress, in a few words: "9 buildings in 3 districts". */
  readonly overview: (frame: Frame) => string;
  /** The searches that the Go to dialog offers. */
  readonly finders: readonly Finder[];
  readonly landmarks: (frame: Frame) => readonly Landmark[];
}

/** Consecutive steps of one kind. */
export interface StepGroup {
  /** Unique within a timeline. */
  readonly kind: string;
  readonly count: number;
  readonly picture: (index: number) => Picture;
  /** For fast play: `picture` without loops and ties, which are slow to compute and would pass too quickly to see. */
  readonly quickPicture?: (index: number) => Picture;
  /**
   * For fast play: the pipes that a step turns on, off or into an arrow, or null if the whole map must be repainted.
   */
  readonly changedPipes?: (index: number) => readonly number[] | null;
  /** The motion that leads to the frame's picture, from the picture of the step before. */
  readonly beats: (before: Picture, frame: Frame) => Beat[];
  readonly explain: (frame: Frame) => Explanation;
  /** The question to ask before the step while answers are hidden, or null for none. */
  readonly ask?: (frame: Frame) => StepQuestion | null;
  /** If the answer to `ask` is a pipe, which: the next to be tried, the pipe to enhance, or the pipe to switch off. */
  readonly asksFor?: 'next' | 'enhanced' | 'off';
  /** Whether these steps reveal the final answer. */
  readonly isAnswer?: boolean;
}

/** A question about the next step. It is shown over the current step's picture, with `marks` added. */
export interface StepQuestion extends Explanation {
  readonly marks?: Partial<Picture>;
}

export const asCandidates = (has: (pipe: number) => boolean): Partial<Picture> => ({
  ringed: { name: 'candidate', has },
});

export interface Timeline {
  readonly city: Graph;
  readonly chapters: readonly Chapter[];
  /** Set for a what-if: says how this timeline differs from the real solution. */
  readonly caveat: string | null;
  /** Set while answers are hidden, so that lists do not reveal what comes next. */
  readonly isHiding?: true;
}

/** One step of a timeline. It depends only on the step's number, never on how the user got there. */
export interface Frame {
  readonly timeline: Timeline;
  readonly number: number;
  readonly chapter: Chapter;
  readonly steps: StepGroup;
  /** Counts from 0 among `steps`: the turn, the candidate or the swap. */
  readonly index: number;
  readonly picture: Picture;
}

/** A step to jump to, and optionally a pipe or building to highlight there. */
export interface Target {
  readonly step: number;
  readonly highlight?: MapItem;
}

/** A notable step that gets a button, such as "Next tie". `step` is NONE if there is no such step. */
export interface Landmark {
  readonly label: string;
  readonly step: number;
  /** Set if the button must be left out while answers are hidden. */
  readonly isSpoiler?: true;
}

/** Finds the step that deals with a day, a pipe or a building, given its index from 0. */
export interface Finder {
  readonly of: 'day' | MapItem['kind'];
  readonly count: number;
  readonly find: (timeline: Timeline, index: number) => Target;
}

export interface PipeList {
  readonly kind: 'pipes';
  readonly title: string;
  readonly note: string;
  readonly rows: number;
  readonly current: number;
  readonly row: (index: number) => PipeEntry;
  /** The pipe whose cost needs the widest column. */
  readonly widest: number;
  readonly shortcut?: Landmark;
  /** Set on the sort step, to animate the rows out of input order: gives each pipe's new row. */
  readonly sortsInto?: (pipe: number) => number;
  /** Set if the rows after the current row must be left out while answers are hidden. */
  readonly isSpoiler?: true;
}

export interface PipeEntry {
  readonly pipe: number;
  readonly target: Target;
  /** Shown instead of the pipe's state. */
  readonly remark?: string;
  /** The pipe's position in a group of equal costs, for drawing the bracket. */
  readonly tie?: 'first' | 'middle' | 'last';
}

/** Prim's table: every building, with its best pipe to the tree. */
export interface BuildingList {
  readonly kind: 'buildings';
  readonly note: string;
  readonly current: number;
  readonly row: (building: number) => BuildingEntry;
}

export interface BuildingEntry {
  /** The building's position in the order of joining the tree, from 1; 0 while it is outside. */
  readonly joined: number;
  /** The pipe that joined the building to the tree or, while it is outside, its cheapest pipe to the tree, or NONE. */
  readonly pipe: number;
  /** Set if this step changed `pipe`: the previous value, which may be NONE. */
  readonly was?: number;
  readonly target: Target;
}

export interface DayList {
  readonly kind: 'days';
  readonly schedule: Schedule;
  readonly done: number;
  /** The step of the first swap. */
  readonly first: number;
}

export interface CodeLine {
  readonly text: string;
  /** Whether the current step runs this line. */
  readonly lit: boolean;
}

/** The union-find just before a turn, and the pipe whose ends are looked up in it, or NONE. */
export interface UnionFindState {
  readonly run: Run;
  readonly turn: number;
  readonly pipe: number;
}

/** Builds pseudocode in which the lines tagged with `doing` are lit. */
export const codeFor = (doing: string, lines: readonly (readonly [text: string, does?: string])[]): CodeLine[] =>
  lines.map(([text, does]) => ({ text, lit: does === doing }));
