import { pipeBetween } from '../../city/city';
import type { ComposedCity } from '../../city/examples';
import { trueTimeline } from '../../story/chapters';
import { pipeTarget } from '../../story/chapters/kruskal';
import type { Picture } from '../../story/picture';
import type { Story } from '../../story/story';
import { stepNumber } from '../../story/timeline';
import type { Feedback } from '../feedback';

/** One thing for the learner to do: choose a pipe on the map, or one of a few answers. */
export type Question =
  | { readonly kind: 'pipe'; readonly prompt: string; readonly judge: (pipe: number) => Feedback }
  | {
      readonly kind: 'choice';
      readonly prompt: string;
      readonly answers: readonly (readonly [label: string, Feedback])[];
    };

export interface Passage {
  /** The step that it is told at. A part's passages are in order of step. */
  readonly step: number;
  /** Paragraphs, in which *a term* is bold. */
  readonly text: readonly string[];
  /** Changes the step's picture. */
  readonly show?: (picture: Picture) => Picture;
  readonly question?: Question;
}

/** A city, and passages that take their numbers from its solution. */
export interface Part {
  readonly city: ComposedCity;
  readonly passages: (story: Story) => Passage[];
}

export interface Lesson {
  /** Ends the lesson's link, so it must never change. */
  readonly id: string;
  readonly title: string;
  readonly about: string;
  readonly parts: readonly Part[];
}

type Lookup = (a: number, b: number) => number;

interface Lookups {
  /** These three find a pipe, its cost or its step by its two buildings, numbered as on the map. */
  readonly pipe: Lookup;
  readonly cost: Lookup;
  readonly stepOf: Lookup;
  /** The number of a step, by its kind. */
  readonly step: (kind: string, index?: number) => number;
}

export function lookups(story: Story): Lookups {
  const timeline = trueTimeline(story);
  const pipe: Lookup = (a, b) => pipeBetween(story.city, a - 1, b - 1);
  return {
    pipe,
    cost: (a, b) => story.city.cost[pipe(a, b)],
    stepOf: (a, b) => pipeTarget(timeline, story, pipe(a, b)).step,
    step: (kind, index) => stepNumber(timeline, kind, index),
  };
}
