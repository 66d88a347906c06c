import type { Frame, Timeline } from '../chapter';
import type { Picture } from '../picture';
import { frameAt, motionInto, stepCount } from '../timeline';
import { type Motion, durationOf, endOf, stillOf } from './motion';
import { LEAST_VISIBLE_MS, type Pace, paced, slotOf } from './pace';

/** A step, and how far into it the map has got. Play, pause, stepping back, scrubbing and film export all move one of these. */
export interface Playhead {
  readonly timeline: Timeline | null;
  readonly step: number;
  /** Null where steps go by too fast to move: the map then shows the step's own picture. */
  readonly motion: Motion | null;
  /** The step that the motion tells; null for any other change of picture. */
  readonly frame: Frame | null;
  readonly moveMs: number;
  readonly restMs: number;
  readonly elapsedMs: number;
  readonly heading: 'forwards' | 'backwards' | 'held';
}

export const NOWHERE: Playhead = {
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

/** At the start of a motion that belongs to no step, such as a fade or a move in Practice. */
export const playheadFor = (frame: Frame | null, motion: Motion): Playhead => ({
  ...NOWHERE,
  timeline: frame?.timeline ?? null,
  step: frame?.number ?? 0,
  motion,
  moveMs: durationOf(motion.beats),
});

/** At the start of a step. `from` is what the map shows, where that is not the step before. */
export function playheadInto(frame: Frame, pace: Pace, from?: Picture): Playhead {
  const { timeline, number: step } = frame;
  const slot = slotOf(pace, timeline) ?? Infinity;
  if (slot < LEAST_VISIBLE_MS) return { ...NOWHERE, timeline, step, restMs: slot };
  const motion = motionInto(frame);
  return { ...NOWHERE, timeline, step, frame, ...paced(frame, { ...motion, from: from ?? motion.from }, pace) };
}

/** Runs a step's motion backwards, from a share of it, to end on the step before. */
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

/** The same time for the step, with no motion in it. */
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

/** Some time later, within the one step. */
export function movedOn(playhead: Playhead, ms: number): Playhead {
  const { heading, elapsedMs, moveMs } = playhead;
  if (heading === 'held') return playhead;
  if (heading === 'forwards') return { ...playhead, elapsedMs: Math.min(moveMs, elapsedMs + ms) };
  return elapsedMs > ms ? { ...playhead, elapsedMs: elapsedMs - ms } : withoutMotion(playhead);
}

/** Some time later in play, which goes on from step to step until the last. */
export function playedOn(playhead: Playhead, ms: number, pace: Pace): Playhead {
  const { timeline } = playhead;
  if (!timeline) return playhead;
  const last = stepCount(timeline) - 1;
  const slot = slotOf(pace, timeline);
  let now: Playhead = { ...playhead, elapsedMs: playhead.elapsedMs + ms, heading: 'forwards' };
  while (now.step < last && now.elapsedMs >= now.moveMs + now.restMs) {
    const over = now.elapsedMs - now.moveMs - now.restMs;
    // Where every step gets the same time, any number of them can be passed at once.
    const passed = slot === null ? 0 : Math.min(Math.floor(over / slot), last - now.step - 1);
    const step = now.step + 1 + passed;
    const elapsedMs = over - passed * (slot ?? 0);
    if (slot !== null && slot < LEAST_VISIBLE_MS) now = { ...NOWHERE, timeline, step, restMs: slot, elapsedMs };
    else {
      const from = passed === 0 && now.motion ? endOf(now.motion) : undefined;
      now = { ...playheadInto(frameAt(timeline, step), pace, from), elapsedMs };
    }
  }
  return now;
}

export const isOver = (playhead: Playhead): boolean =>
  !playhead.timeline || (playhead.step >= stepCount(playhead.timeline) - 1 && shareOf(playhead) === 1);

/** As far through the same step, at another pace. */
export function repaced(playhead: Playhead, pace: Pace): Playhead {
  const { timeline, step, motion, elapsedMs, moveMs, restMs } = playhead;
  if (!timeline) return playhead;
  const next = playheadInto(frameAt(timeline, step), pace, motion?.from);
  const rested = restMs > 0 ? Math.max(0, elapsedMs - moveMs) / restMs : 0;
  return { ...next, elapsedMs: shareOf(playhead) * next.moveMs + rested * next.restMs };
}
