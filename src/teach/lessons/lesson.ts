import { type ComposedCity, cityFrom } from '../../city/examples';
import { pipeNamed } from '../../city/find';
import { plainGraphOf, weightOf } from '../../city/plain';
import { DEFAULT_METHOD, type Method } from '../../solver';
import type { Beat } from '../../story/motion/beat';
import type { Picture } from '../../story/picture';
import type { Run } from '../../story/run';
import { type Story, isStory, solved } from '../../story/story';
import { stepNumber } from '../../story/timeline';
import { timelineOf } from '../algorithms';
import type { Exercise } from '../practice/state';
import type { Piece } from '../solutions/pieces';
import type { AnswerLookup } from './answers';
import type { Question } from './question';

export interface Passage {
  /** Stored with the learner's place and answers, so it must never change. No two in a lesson share one. */
  readonly id: string;
  /** The timeline step that the map shows. A part's passages are in order of step. */
  readonly step: number;
  /** Paragraphs, in which *a term* is bold. */
  readonly text: readonly string[];
  /** Shown below the paragraphs: `items` as a numbered list, and `code` as a block of code. */
  readonly items?: readonly string[];
  readonly code?: string;
  /** Changes the step's picture. */
  readonly show?: (picture: Picture) => Picture;
  /** The animation from the previous passage's picture to `shown`. By default, the steps between the two are played. */
  readonly beats?: (before: Picture, shown: Picture) => Beat[];
  readonly question?: Question;
  /** In place of a question: one of Practice's exercises, on the part's graph. */
  readonly exercise?: { readonly kind: Exercise; readonly prompt: string };
  /** A piece of the program for the learner to write, with a test of it. */
  readonly piece?: Piece;
  readonly offersSolutions?: true;
}

/** A graph, and passages that take their numbers from its solution. */
export interface Part {
  readonly city: ComposedCity;
  readonly method?: Method;
  /** The passages' words and pictures may depend on the learner's answers, but their ids and order must not. */
  readonly passages: (run: Run, given: AnswerLookup) => Passage[];
}

export const cityPart = (city: ComposedCity, passages: (story: Story, given: AnswerLookup) => Passage[]): Part => ({
  city,
  passages: (run, given) => (isStory(run) ? passages(run, given) : []),
});

export interface Lesson {
  /** Ends the lesson's link, so it must never change. */
  readonly id: string;
  readonly title: string;
  readonly about: string;
  readonly parts: readonly Part[];
}

type Lookup<Value> = (a: number | string, b: number | string) => Value;

interface Lookups {
  /** `pipe`, `cost` and `stepOf` look up a pipe by the names of its two buildings, as on the map. */
  readonly pipe: Lookup<number>;
  readonly cost: Lookup<number>;
  readonly stepOf: Lookup<number>;
  /** The number of a step, by its kind. */
  readonly step: (kind: string, index?: number) => number;
}

export function lookups(run: Run, method = DEFAULT_METHOD): Lookups {
  const timeline = timelineOf(run, method);
  const pipe: Lookup<number> = (a, b) => pipeNamed(run.city, `${a}–${b}`);
  return {
    pipe,
    cost: (a, b) => Number(weightOf(run.city, pipe(a, b))),
    stepOf: (a, b) => timeline.chapters[1].finders[0].find(timeline, pipe(a, b)).step,
    step: (kind, index) => stepNumber(timeline, kind, index),
  };
}

/** Where a passage is in its lesson. */
export interface OutlineEntry {
  readonly part: number;
  readonly index: number;
  readonly run: Run;
  /** The passage before the learner has given any answer. */
  readonly passage: Passage;
}

const outlines = new WeakMap<Lesson, OutlineEntry[]>();

/** Every passage of a lesson, in order. */
export function outlineOf(lesson: Lesson): OutlineEntry[] {
  const outline =
    outlines.get(lesson) ??
    lesson.parts.flatMap((each, part) => {
      const run = runOfPart(each);
      return each.passages(run, () => []).map((passage, index) => ({ part, index, run, passage }));
    });
  outlines.set(lesson, outline);
  return outline;
}

export const findPassage = (lesson: Lesson, id: string | null): OutlineEntry | undefined =>
  outlineOf(lesson).find(({ passage }) => passage.id === id);

/**
 * Solves a part's graph synchronously. The text is built in, so it needs no validation: it is a contest city, or lines
 * such as "A B 4".
 */
export function runOfPart({ city: { text } }: Part): Run {
  if (/^\d/.test(text)) return solved(cityFrom(text));
  const rows = text
    .trim()
    .split('\n')
    .map((row) => row.split(' '));
  const names = [...new Set(rows.flatMap(([a, b]) => [a, b]))];
  const from = rows.map(([a]) => names.indexOf(a));
  const to = rows.map(([, b]) => names.indexOf(b));
  return solved(plainGraphOf({ names, from, to, weights: rows.map((row) => row[2]) }));
}
