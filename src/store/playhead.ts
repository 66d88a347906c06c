import { create } from 'zustand';
import type { Positions } from '../city/positions';
import type { Frame, Timeline } from '../story/chapter';
import type { Phase } from '../story/motion/beat';
import { type Moment, type Motion, momentAt, progressIn, stillOf } from '../story/motion/motion';
import { IDLE_PLAYHEAD, type Playhead, shareOf } from '../story/motion/playhead';
import { quickPictureAt } from '../story/timeline';
import { memo } from './memo';

/** The playhead changes on every animation frame, so it has its own store and does not make React render. */
export const usePlayhead = create<Playhead>(() => IDLE_PLAYHEAD);

/** Buildings on their way to the places that Tidy gave them. */
export interface Glide {
  readonly from: Positions;
  readonly to: Positions;
  readonly share: number;
}

export const useGlide = create<{ readonly glide: Glide | null }>(() => ({ glide: null }));

/** Steps that are shorter than this cannot be followed one by one, so the panels show only a few of them each second. */
const HURRIED_MS = 250;

export const isTooFastToFollow = ({ moveMs, restMs }: Playhead): boolean => moveMs + restMs < HURRIED_MS;

const stillAt = memo((timeline: Timeline, step: number) => stillOf(quickPictureAt(timeline, step)));
const momentFor = memo(momentAt);

/** What the map draws now. It is the same object for as long as nothing moves. */
export function momentOn(playhead: Playhead): Moment | null {
  const { timeline, step } = playhead;
  const motion: Motion | null = playhead.motion ?? (timeline && stillAt(timeline, step));
  return motion && momentFor(motion, shareOf(playhead));
}

/** The step that is in motion, if the panels can keep up with it. */
export function movingFrameOf(playhead: Playhead): Frame | null {
  return shareOf(playhead) < 1 && !isTooFastToFollow(playhead) ? playhead.frame : null;
}

/** How much of one phase of that step is over, for the panels that move in time with the map. It is 1 at rest. */
export function progressOf(playhead: Playhead, phase: Phase): number {
  return playhead.motion && movingFrameOf(playhead) ? progressIn(playhead.motion, shareOf(playhead), phase) : 1;
}
