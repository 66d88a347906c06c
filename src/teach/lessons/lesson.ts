import { type ComposedCity, cityFrom } from '../../city/examples';
import { pipeNamed } from '../../city/find';
import { plainGraphOf, weightOf } from '../../city/plain';
import { DEFAULT_METHOD, type Method } from '../../solver';
import type { Picture } from '../../story/picture';
import type { Run } from '../../story/run';
import { type Story, isStory, solved } from '../../story/story';
import { stepNumber } from '../../story/timeline';
import { timelineOf } from '../algorithms';
import type { Feedback } from '../feedback';

/**
 * One thing for the learner to do. An answer is a whole number, so that it can be stored and judged again: a pipe, the
 * place of one of the `labels` (counted down from -1 beside pipes), or a set of buildings as bits.
 */
export interface Question {
  readonly kind: 'pipe' | 'choice' | 'split';
  readonly prompt: string;
  readonly labels?: readonly string[];
  readonly judge: (answer: number) => Feedback;
}

export const choice = (prompt: string, ...answers: (readonly [label: string, Feedback])[]): Question => ({
  kind: 'choice',
  prompt,
  labels: answers.map(([label]) => label),
  judge: (answer) => answers[answer][1],
});

export interface Passage {
  /** The step that it is told at. A part's passages are in order of step. */
  readonly step: number;
  /** Paragraphs, in which *a term* is bold. */
  readonly text: readonly string[];
  /** Shown below them: a numbered list, and lines of a program or its input. */
  readonly items?: readonly string[];
  readonly code?: string;
  /** Changes the step's picture. */
  readonly show?: (picture: Picture) => Picture;
  readonly question?: Question;
  readonly offersSolutions?: true;
}

/** A graph, and passages that take their numbers from its solution. */
export interface Part {
  readonly city: ComposedCity;
  readonly method?: Method;
  /** `side` is the buildings that the learner has split off, as bits. */
  readonly passages: (run: Run, side: number) => Passage[];
}

export const cityPart = (city: ComposedCity, passages: (story: Story) => Passage[]): Part => ({
  city,
  passages: (run) => (isStory(run) ? passages(run) : []),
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
  /** These three find a pipe, its cost or its step by its two buildings, named as on the map. */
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

/** A part solved on the spot. Its text is our own: a contest city, or lines such as "A B 4". */
export function runOfPart({ city: { text } }: Part): Run {
  if (/^\d/.test(text)) return solved(cityFrom(text));
  const rows = text
    .trim()
    .split('\n')
    .map((row) => row.split(' '));
  const names = [...new Set(rows.flatMap(([a, b]) => [a, b]))];
  const [from, to] = [0, 1].map((end) => rows.map((row) => names.indexOf(row[end])));
  return solved(plainGraphOf({ names, from, to, weights: rows.map((row) => row[2]) }));
}
