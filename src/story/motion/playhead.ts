import type { Frame, Timeline } from '../chapter';
import type { Picture } from '../picture';
import { frameAt, motionInto, stepCount } from '../timeline';
import { type Motion, durationOf, endOf, stillOf } from './motion';
import { LEAST_VISIBLE_MS, type Pace, paced, msPerStep } from './pace';

/**
 * A step and the time within it. Play, pause, stepping back, scrubbing and film export all work by moving a playhead.
 */
export interface Playhead {
  readonly timeline: Timeline | null;
  readonly step: number;
  /** Null when steps pass too quickly to animate. The map then shows the step's final picture. */
  readonly motion: Motion | null;
  /** The step being animated; null if the motion is not a step's. */
  readonly frame: Frame | null;
  readonly moveMs: number;
  readonly restMs: number;
  readonly elapsedMs: number;
  readonly heading: 'forwards' | 'backwards' | 'held';
}

export const IDLE_PLAYHEAD: Playhead = {
  timeline: null,
  step: 0,
  motion: null,
  frame: null,
  moveMs: 0,
  restMs: 0,
  elapsedMs: 0,
  heading: 'forwards',
};

const REWIND_MS = 300;

/** How much of the motion is over. */
export const shareOf = ({ elapsedMs, moveMs }: Playhead): number => (elapsedMs < moveMs ? elapsedMs / moveMs : 1);

export const isMoving = (playhead: Playhead): boolean =>
  playhead.heading === 'backwards' || (playhead.heading === 'forwards' && shareOf(playhead) < 1);

/** A playhead at the start of a motion that is not a step's, such as a fade or a move in Practice. */
export const playheadFor = (frame: Frame | null, motion: Motion): Playhead => ({
  ...IDLE_PLAYHEAD,
  timeline: frame?.timeline ?? null,
  step: frame?.number ?? 0,
  motion,
  moveMs: durationOf(motion.beats),
});

/** A playhead at the start of a step. Pass `from` if the map is showing something other than the previous step. */
export function playheadInto(frame: Frame, pace: Pace, from?: Picture): Playhead {
  const { timeline, number: step } = frame;
  const stepMs = msPerStep(pace, timeline) ?? Infinity;
  if (stepMs < LEAST_VISIBLE_MS) return { ...IDLE_PLAYHEAD, timeline, step, restMs: stepMs };
  const motion = motionInto(frame);
  return { ...IDLE_PLAYHEAD, timeline, step, frame, ...paced(frame, { ...motion, from: from ?? motion.from }, pace) };
}

/** A playhead that runs a step's motion backwards, from `share` (0 to 1) of the way through, to the previous step. */
export function rewinding(frame: Frame, to: Picture, share: number): Playhead {
  const playhead = playheadFor(frame, { ...motionInto(frame), from: to });
  return {
    ...playhead,
    frame,
    step: frame.number - 1,
    moveMs: REWIND_MS,
    elapsedMs: share * REWIND_MS,
    heading: 'backwards',
  };
}

/** Cuts straight to the final picture, and pauses for as long as the motion would have taken. */
export function withoutMotion(playhead: Playhead): Playhead {
  const { motion, moveMs, restMs, heading } = playhead;
  if (!motion) return playhead;
  const picture = heading === 'backwards' ? motion.from : endOf(motion);
  return {
    ...playhead,
    motion: stillOf(picture),
    frame: null,
    moveMs: 0,
    restMs: moveMs + restMs,
    heading: 'forwards',
  };
}

/** Advances by `ms` without leaving the step. */
export function advanceInStep(playhead: Playhead, ms: number): Playhead {
  const { heading, elapsedMs, moveMs } = playhead;
  if (heading === 'held') return playhead;
  if (heading === 'forwards') return { ...playhead, elapsedMs: Math.min(moveMs, elapsedMs + ms) };
  return elapsedMs > ms ? { ...playhead, elapsedMs: elapsedMs - ms } : withoutMotion(playhead);
}

/** Advances by `ms` during play, moving on through the steps until the last. */
export function advanceInPlay(playhead: Playhead, ms: number, pace: Pace): Playhead {
  const { timeline } = playhead;
  if (!timeline) return playhead;
  const last = stepCount(timeline) - 1;
  const stepMs = msPerStep(pace, timeline);
  let now: Playhead = { ...playhead, elapsedMs: playhead.elapsedMs + ms, heading: 'forwards' };
  while (now.step < last && now.elapsedMs >= now.moveMs + now.restMs) {
    const over = now.elapsedMs - now.moveMs - now.restMs;
    // If every step takes the same time, skip the steps in between without building their frames.
    const passed = stepMs === null ? 0 : Math.min(Math.floor(over / stepMs), last - now.step - 1);
    const step = now.step + 1 + passed;
    const elapsedMs = over - passed * (stepMs ?? 0);
    if (stepMs !== null && stepMs < LEAST_VISIBLE_MS)
      now = { ...IDLE_PLAYHEAD, timeline, step, restMs: stepMs, elapsedMs };
    else {
      const from = passed === 0 && now.motion ? endOf(now.motion) : undefined;
      now = { ...playheadInto(frameAt(timeline, step), pace, from), elapsedMs };
    }
  }
  return now;
}

export const isOver = (playhead: Playhead): boolean =>
  !playhead.timeline || (playhead.step >= stepCount(playhead.timeline) - 1 && shareOf(playhead) === 1);

/** Changes the pace, and keeps the position within the step. */
export function withPace(playhead: Playhead, pace: Pace): Playhead {
  const { timeline, step, motion, elapsedMs, moveMs, restMs } = playhead;
  if (!timeline) return playhead;
  const next = playheadInto(frameAt(timeline, step), pace, motion?.from);
  const rested = restMs > 0 ? Math.max(0, elapsedMs - moveMs) / restMs : 0;
  return { ...next, elapsedMs: shareOf(playhead) * next.moveMs + rested * next.restMs };
}
