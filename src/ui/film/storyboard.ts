import { sizeClassOf } from '../../city/size';
import { SPEEDS } from '../../store/speeds';
import type { Frame, Timeline } from '../../story/chapter';
import { type Moment, momentAt, momentOf } from '../../story/motion/motion';
import type { Pace } from '../../story/motion/pace';
import { advanceInStep, playheadInto, shareOf } from '../../story/motion/playhead';
import { unmarkedPicture } from '../../story/picture';
import { type ChapterSpan, frameAt, stepCount } from '../../story/timeline';

// What a film shows, and when. Time is counted in ticks: a tick is one frame of video.

export const TICKS_A_SECOND = 30;
const TICK_MS = 1000 / TICKS_A_SECOND;

/** The length of the film of a medium or large city. */
const FAST_FILM_TICKS = 30 * TICKS_A_SECOND;
/** The least time for a chapter in the film of a medium or large city, so that even a one-step chapter is seen. */
const LEAST_CHAPTER_TICKS = 1.5 * TICKS_A_SECOND;
const ENDING_TICKS = 2 * TICKS_A_SECOND;
const LEAST_REST_MS = 400;
/** A still picture is repeated this often, so that players can seek in it. */
const LONGEST_IMAGE_TICKS = 10;
/** A step shorter than this is shown without its spotlight and marks, which would only flicker. */
const LEAST_MARKED_TICKS = 5;

/** One step's time on the screen. */
export interface Clip {
  readonly step: number;
  readonly pace: Pace;
  readonly ticks: number;
}

export interface Storyboard {
  readonly timeline: Timeline;
  readonly clips: readonly Clip[];
  /** The total length, including the pause on the last picture. */
  readonly ticks: number;
}

/** One image for the encoder, shown from tick `start` for `ticks` ticks. */
export interface FilmImage {
  readonly frame: Frame;
  readonly moment: Moment;
  readonly start: number;
  readonly ticks: number;
}

export const isStepByStep = ({ city }: Timeline): boolean => sizeClassOf(city) === 'small';

export function storyboardOf(timeline: Timeline, chapters: readonly ChapterSpan[], hasWords: boolean): Storyboard {
  const clips = isStepByStep(timeline) ? everyStep(timeline, chapters, hasWords) : sampledSteps(timeline, chapters);
  return { timeline, clips, ticks: clips.reduce((sum, { ticks }) => sum + ticks, ENDING_TICKS) };
}

function everyStep(timeline: Timeline, chapters: readonly ChapterSpan[], hasWords: boolean): Clip[] {
  const pace = hasWords ? SPEEDS.usual.pace : { tempo: 1, msPerWord: 0 };
  return chapters.flatMap(({ first, steps }) =>
    Array.from({ length: steps }, (_, index) => {
      const step = first + index;
      const { moveMs, restMs } = playheadInto(frameAt(timeline, step), pace);
      return { step, pace, ticks: Math.ceil((moveMs + Math.max(restMs, LEAST_REST_MS)) / TICK_MS) };
    }),
  );
}

/**
 * Shares the time among the chapters by their lengths. If steps outnumber ticks some are skipped, but never a chapter's
 * last.
 */
function sampledSteps(timeline: Timeline, chapters: readonly ChapterSpan[]): Clip[] {
  const spare = FAST_FILM_TICKS - ENDING_TICKS - chapters.length * LEAST_CHAPTER_TICKS;
  const start = chapters[0].first;
  const allSteps = chapters.reduce((sum, { steps }) => sum + steps, 0);
  const spareBefore = (step: number): number => Math.round((spare * (step - start)) / allSteps);
  return chapters.flatMap(({ first, steps }) => {
    const length = LEAST_CHAPTER_TICKS + spareBefore(first + steps) - spareBefore(first);
    const clips = Math.min(steps, length);
    const upTo = (clip: number, total: number): number => Math.floor((clip * total) / clips);
    return Array.from({ length: clips }, (_, clip) => {
      const ticks = upTo(clip + 1, length) - upTo(clip, length);
      const pace = { totalMs: ticks * TICK_MS * stepCount(timeline) };
      return { step: first + upTo(clip + 1, steps) - 1, pace, ticks };
    });
  });
}

/** Generates the film's images in order. A still image lasts several ticks, which saves encoding it again. */
export function* imagesOf({ timeline, clips }: Storyboard): Generator<FilmImage> {
  let start = 0;
  for (const clip of clips) {
    const frame = frameAt(timeline, clip.step);
    const length = clip.ticks + (clip === clips.at(-1) ? ENDING_TICKS : 0);
    const isMarked = length >= LEAST_MARKED_TICKS;
    const still = momentOf(isMarked ? frame.picture : unmarkedPicture(frame.picture));
    const playhead = clip.ticks >= LEAST_MARKED_TICKS ? playheadInto(frame, clip.pace) : null;
    for (let tick = 0; tick < length;) {
      const share = playhead ? shareOf(advanceInStep(playhead, (tick + 1) * TICK_MS)) : 1;
      const motion = share < 1 && playhead?.motion;
      // Some players cut a file's last image short, so every clip ends with an image of a single tick.
      const ticks = motion ? 1 : Math.max(1, Math.min(LONGEST_IMAGE_TICKS, length - tick - 1));
      yield { frame, moment: motion ? momentAt(motion, share) : still, start: start + tick, ticks };
      tick += ticks;
    }
    start += length;
  }
}
