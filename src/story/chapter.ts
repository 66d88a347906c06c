import type { Graph } from '../city/city';
import type { Schedule } from '../solver';
import type { Explanation } from './explanation';
import type { Beat } from './motion/beat';
import type { MapItem, Picture } from './picture';
import type { Run } from './run';

/** One stretch of a timeline. Whatever the screen shows about a step, it asks of that step's chapter. */
export interface Chapter {
  readonly name: string;
  readonly steps: readonly Steps[];
  /** The most steps that any costs could give it. The slider shows this while answers are hidden. */
  readonly mostSteps: number;
  readonly list: (frame: Frame) => PipeList | DayList | BuildingList | null;
  readonly pseudocode: (frame: Frame) => readonly CodeLine[];
  readonly forest: (frame: Frame) => Forest | null;
  /** How far the whole city has got, in a few words. */
  readonly overview: (frame: Frame) => string;
  /** For Go to. */
  readonly finders: readonly Finder[];
  readonly landmarks: (frame: Frame) => readonly Landmark[];
}

/** Steps of one kind, in a row. */
export interface Steps {
  /** No other in the timeline has the same. */
  readonly kind: string;
  readonly count: number;
  readonly picture: (index: number) => Picture;
  /** For fast play: the picture without its loop and its ties, which are slow to find and too brief to see. */
  readonly glance?: (index: number) => Picture;
  /** For fast play: the pipes that a step turns on, off or into an arrow; null if it changes more than that. */
  readonly changes?: (index: number) => readonly number[] | null;
  /** The motion that leads to the frame's picture, from the picture of the step before. */
  readonly beats: (before: Picture, frame: Frame) => Beat[];
  readonly explain: (frame: Frame) => Explanation;
  /** What to ask before the step is told, where it decides something. */
  readonly ask?: (frame: Frame) => Query | null;
  /** What that question asks for, where the answer is a pipe: the next to go, the one to enhance, or the one to switch off. */
  readonly asksFor?: 'next' | 'enhanced' | 'off';
  /** Whether it gives the timeline's answer. */
  readonly isAnswer?: boolean;
}

/** It is asked over the picture of the step before, on which it marks the candidates. */
export interface Query extends Explanation {
  readonly marks?: Partial<Picture>;
}

export const asCandidates = (has: (pipe: number) => boolean): Partial<Picture> => ({
  ringed: { name: 'candidate', has },
});

export interface Timeline {
  readonly city: Graph;
  readonly chapters: readonly Chapter[];
  /** Says how it departs from the true story, if it does. */
  readonly caveat: string | null;
  /** Set while answers are hidden, so that no list tells what comes next. */
  readonly isHiding?: true;
}

/** One moment of a timeline. It depends on the step's number alone, never on the way there. */
export interface Frame {
  readonly timeline: Timeline;
  readonly number: number;
  readonly chapter: Chapter;
  readonly steps: Steps;
  /** Counts from 0 among `steps`: the turn, the candidate or the swap. */
  readonly index: number;
  readonly picture: Picture;
}

/** A step to go to, and something that it would not show unasked. */
export interface Target {
  readonly step: number;
  readonly highlight?: MapItem;
}

/** A step that is worth a button; NONE where there is no such step. */
export interface Landmark {
  readonly label: string;
  readonly step: number;
  /** Whether to offer it would give something away. */
  readonly isTelling?: true;
}

/** Finds the step of a day, a pipe or a building, counted from 0. */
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
  /** Set on the step that sorts the rows from the order of the input: the row that each pipe goes to. */
  readonly sortsInto?: (pipe: number) => number;
  /** Whether the rows after the current one would give something away. */
  readonly isTelling?: true;
}

export interface PipeEntry {
  readonly pipe: number;
  readonly target: Target;
  /** In place of the pipe's state. */
  readonly remark?: string;
  /** Its place in a group of equal costs. */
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
  /** Its place in the order of joining, from 1; 0 while it is outside. */
  readonly joined: number;
  /** The pipe that brought it in, or the best that could; NONE if there is none. */
  readonly pipe: number;
  /** Set if this step changed that pipe: the one before, or NONE. */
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
  /** Whether this step carries it out. */
  readonly lit: boolean;
}

/** The union-find just before a turn, and the pipe whose ends are looked up in it, or NONE. */
export interface Forest {
  readonly run: Run;
  readonly turn: number;
  readonly pipe: number;
}

/** Lights the lines that name what a step is `doing`. */
export const codeFor = (doing: string, lines: readonly (readonly [text: string, does?: string])[]): CodeLine[] =>
  lines.map(([text, does]) => ({ text, lit: does === doing }));
