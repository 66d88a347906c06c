import type { Frame, Timeline } from '../chapter';
import { inBrief } from '../explanation';
import { explain, stepCount } from '../timeline';
import { type Motion, durationOf } from './motion';

/** How fast a timeline plays: step by step, or all of it in a given time. */
export type Pace =
  | {
      /** How many times faster than usual the beats are. */
      readonly tempo: number;
      /** The pause after a step, per word of its title and sentence. */
      readonly msPerWord: number;
    }
  | { readonly totalMs: number };

/** A step's motion, with how long it moves and how long it then pauses. */
export interface Paced {
  readonly motion: Motion;
  readonly moveMs: number;
  readonly restMs: number;
}

/** Two frames at 60 Hz. Anything shorter is seen as a flicker, if at all. */
export const LEAST_VISIBLE_MS = 34;

/** The time per step when the pace sets a total time; otherwise null. */
export const msPerStep = (pace: Pace, timeline: Timeline): number | null =>
  'totalMs' in pace ? pace.totalMs / stepCount(timeline) : null;

export const wordsIn = (frame: Frame): number => inBrief(explain(frame)).join(' ').split(' ').length;

export function paced(frame: Frame, motion: Motion, pace: Pace): Paced {
  const usual = durationOf(motion.beats);
  const stepMs = msPerStep(pace, frame.timeline) ?? 0;
  const moveMs = 'tempo' in pace ? usual / pace.tempo : Math.min(usual, stepMs);
  const readingMs = 'tempo' in pace && pace.msPerWord > 0 ? pace.msPerWord * wordsIn(frame) : 0;
  // Drop beats that are too short to see. Their changes fade in with the next beat.
  const beats = motion.beats.filter(
    ({ ms }, index) => index === motion.beats.length - 1 || (ms * moveMs) / usual >= LEAST_VISIBLE_MS,
  );
  return { motion: { ...motion, beats }, moveMs, restMs: Math.max(readingMs, stepMs - moveMs) };
}
