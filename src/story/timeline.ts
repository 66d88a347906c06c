import { NONE } from '../city/city';
import type { Chapter, Frame, StepQuestion, StepGroup, Timeline } from './chapter';
import type { Explanation } from './explanation';
import type { Motion } from './motion/motion';
import { type Picture, dryPicture, unmarkedPicture } from './picture';

const countSteps = (groups: readonly StepGroup[]): number => groups.reduce((sum, { count }) => sum + count, 0);

const groupsOf = ({ chapters }: Timeline): StepGroup[] => chapters.flatMap(({ steps }) => steps);

export const stepCount = (timeline: Timeline): number => countSteps(groupsOf(timeline));

/**
 * The position in the timeline, from 0, of step `index` of a kind. If the kind has no steps, this is where they would
 * start.
 */
export function stepNumber(timeline: Timeline, kind: string, index = 0): number {
  const groups = groupsOf(timeline);
  const place = groups.findIndex((steps) => steps.kind === kind);
  if (place === NONE) throw new RangeError(`The timeline has no step of the kind "${kind}".`);
  return countSteps(groups.slice(0, place)) + index;
}

/** Finds the chapter and step group of a step. A step number out of range is clamped. */
function locate(timeline: Timeline, asked: number): Omit<Frame, 'picture'> {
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

/** Builds the frame of a step. A `highlighted` pipe replaces the step's own pipe in the spotlight. */
export function frameAt(timeline: Timeline, step: number, highlighted = NONE): Frame {
  const place = locate(timeline, step);
  const picture = place.steps.picture(place.index);
  return {
    ...place,
    picture: highlighted === NONE ? picture : { ...picture, spotlight: highlighted, verdict: undefined },
  };
}

/** A step's picture for fast play, without the parts that are slow to compute on a large city. */
export function quickPictureAt(timeline: Timeline, step: number): Picture {
  const { steps, index } = locate(timeline, step);
  return (steps.quickPicture ?? steps.picture)(index);
}

/** The pipes to repaint when going from one step to a later one, or null if the whole map must be repainted. */
export function pipesChangedBetween(timeline: Timeline, from: number, to: number): number[] | null {
  const { steps, index } = locate(timeline, from);
  const last = index + to - from;
  if (last < index || last >= steps.count) return null;
  const pipes: number[] = [];
  // Include the step being left, because its pipe loses the spotlight.
  for (let next = index; next <= last; next++) {
    const changed = steps.changedPipes?.(next);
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
    steps: countSteps(steps),
  }));

/** The question that comes between a step and the next, if there is one. */
export function questionAfter({ timeline, number }: Frame): StepQuestion | null {
  const next = frameAt(timeline, number + 1);
  return next.number > number ? (next.steps.ask?.(next) ?? null) : null;
}

/**
 * A frame that shows the question before the next step, or the `reply` to an attempted answer, in place of its own
 * explanation. The list and pseudocode stay on the current step, so they do not reveal the answer.
 */
export function askingFrame(frame: Frame, reply?: Explanation): Frame {
  const question = questionAfter(frame);
  if (!question) return frame;
  const picture = { ...unmarkedPicture(frame.picture), ...question.marks };
  return { ...frame, picture, steps: { ...frame.steps, explain: () => reply ?? question } };
}
