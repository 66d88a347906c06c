import { NONE } from '../city/city';
import type { Chapter, Frame, Query, Steps, Timeline } from './chapter';
import type { Explanation } from './explanation';
import type { Motion } from './motion/motion';
import { type Picture, dryPicture, unmarkedPicture } from './picture';

const lengthOf = (all: readonly Steps[]): number => all.reduce((sum, { count }) => sum + count, 0);

const allSteps = ({ chapters }: Timeline): Steps[] => chapters.flatMap(({ steps }) => steps);

export const stepCount = (timeline: Timeline): number => lengthOf(allSteps(timeline));

/** The number, from 0, of a step given by its kind. A kind with no steps gives the number that its first would have. */
export function stepNumber(timeline: Timeline, kind: string, index = 0): number {
  const all = allSteps(timeline);
  const place = all.findIndex((steps) => steps.kind === kind);
  if (place === NONE) throw new RangeError(`The timeline has no step of the kind "${kind}".`);
  return lengthOf(all.slice(0, place)) + index;
}

/** A number out of range gives the nearest step. */
function placeOf(timeline: Timeline, asked: number): Omit<Frame, 'picture'> {
  const number = Math.max(0, Math.min(asked, stepCount(timeline) - 1));
  let index = number;
  for (const chapter of timeline.chapters) {
    for (const steps of chapter.steps) {
      if (index < steps.count) return { timeline, number, chapter, steps, index };
      index -= steps.count;
    }
  }
  throw new RangeError('The timeline has no steps.');
}

/** A `highlighted` pipe takes the spotlight. */
export function frameAt(timeline: Timeline, step: number, highlighted = NONE): Frame {
  const place = placeOf(timeline, step);
  const picture = place.steps.picture(place.index);
  return {
    ...place,
    picture: highlighted === NONE ? picture : { ...picture, spotlight: highlighted, verdict: undefined },
  };
}

/** A step's picture for a single frame of fast play. It takes no time to make, at any size. */
export function glanceAt(timeline: Timeline, step: number): Picture {
  const { steps, index } = placeOf(timeline, step);
  return (steps.glance ?? steps.picture)(index);
}

/** The pipes that are turned on, off or into an arrow from one step to a later one; null where more than that changes. */
export function pipesChangedBetween(timeline: Timeline, from: number, to: number): number[] | null {
  const { steps, index } = placeOf(timeline, from);
  const last = index + to - from;
  if (last < index || last >= steps.count) return null;
  const pipes: number[] = [];
  // The first step counts too, since the next may take its marks away.
  for (let next = index; next <= last; next++) {
    const changed = steps.changes?.(next);
    if (!changed) return null;
    pipes.push(...changed);
  }
  return pipes;
}

/** How the map gets to a step from the one before. The first step starts from a city with no water. */
export function motionInto(frame: Frame): Motion {
  const from = frame.number > 0 ? frameAt(frame.timeline, frame.number - 1).picture : dryPicture(frame.picture);
  return { from, beats: frame.steps.beats(from, frame) };
}

/** A step in plain sentences, with this city's own numbers. */
export const explain = (frame: Frame): Explanation => frame.steps.explain(frame);

export interface ChapterSpan {
  readonly name: Chapter['name'];
  readonly first: number;
  readonly steps: number;
  readonly mostSteps: number;
}

export const chapterSpans = (timeline: Timeline): ChapterSpan[] =>
  timeline.chapters.map(({ name, steps, mostSteps }) => ({
    name,
    mostSteps,
    first: stepNumber(timeline, steps[0].kind),
    steps: lengthOf(steps),
  }));

/** The question that comes between a step and the next, if there is one. */
export function queryAfter({ timeline, number }: Frame): Query | null {
  const next = frameAt(timeline, number + 1);
  return next.number > number ? (next.steps.ask?.(next) ?? null) : null;
}

/**
 * A step with that question in place of its own sentences, or with the `reply` to an answer that has been tried. All else
 * stays as it was, so nothing tells what comes.
 */
export function askingFrame(frame: Frame, reply?: Explanation): Frame {
  const query = queryAfter(frame);
  if (!query) return frame;
  const picture = { ...unmarkedPicture(frame.picture), ...query.marks };
  return { ...frame, picture, steps: { ...frame.steps, explain: () => reply ?? query } };
}
