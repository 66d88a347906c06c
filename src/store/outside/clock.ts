import {
  type Playhead,
  isMoving,
  isOver,
  advanceInStep,
  advanceInPlay,
  playheadFor,
  withPace,
  withoutMotion,
} from '../../story/motion/playhead';
import { stillOf } from '../../story/motion/motion';
import type { Pace } from '../../story/motion/pace';
import { askedStep, playPace, playTo, stopPlaying } from '../playback';
import { isTooFastToFollow, useGlide, usePlayhead } from '../playhead';
import { prefersStillness } from '../preferences';
import { now } from '../state';
import { type Showing, showingOf, transition } from '../transition';

// The one clock. It asks for animation frames only while something plays or moves.

const GLIDE_MS = 900;
/** A frame that is later than this follows a sleep or a hidden tab, and the time away does not count. */
const SLEEP_MS = 700;

/** In fast play the panels catch up three times a second, or less often on a slow machine. */
const MOST_LAG = { frames: 20, ms: 700 };

let showing: Showing | null = null;
let pace: Pace | null = null;
/** The time of the last frame; null while the clock is stopped. */
let lastTick: number | null = null;
/** Counts from when the panels last caught up. */
let lag = { frames: 0, ms: 0 };

function setPlayhead(playhead: Playhead): void {
  usePlayhead.setState(prefersStillness() && playhead.moveMs > 0 ? withoutMotion(playhead) : playhead, true);
}

/** Sets the map moving towards whatever the state calls for. */
export function syncPlayhead(): void {
  const before = showing;
  const paceBefore = pace;
  showing = showingOf(now());
  pace = playPace(now());
  const playhead = usePlayhead.getState();
  // When fast play stops, the quick picture is replaced by the step's full picture.
  if (showing.picture && !pace && !playhead.motion && paceBefore)
    setPlayhead(playheadFor(showing.frame, stillOf(showing.picture)));
  else if (showing.picture !== before?.picture) setPlayhead(transition(playhead, before, showing));
  else if (pace && pace !== paceBefore) setPlayhead(withPace(playhead, pace));
  // When the mode changes, finish any step that was paused halfway.
  else if (showing.state.place.mode !== before.state.place.mode) setPlayhead({ ...playhead, heading: 'forwards' });
  wake();
}

const isNeeded = (): boolean => pace !== null || isMoving(usePlayhead.getState()) || useGlide.getState().glide !== null;

export function wake(): void {
  if (lastTick !== null || !isNeeded()) return;
  lastTick = performance.now();
  requestAnimationFrame(tick);
}

function tick(time: number): void {
  const late = Math.max(0, time - (lastTick ?? time));
  const ms = late < SLEEP_MS ? late : 0;
  lastTick = time;
  try {
    glideOn(ms);
    if (pace) playOn(ms, pace);
    else if (isMoving(usePlayhead.getState())) setPlayhead(advanceInStep(usePlayhead.getState(), ms));
  } finally {
    if (isNeeded()) requestAnimationFrame(tick);
    else lastTick = null;
  }
}

function glideOn(ms: number): void {
  const { glide } = useGlide.getState();
  if (!glide) return;
  const share = glide.share + ms / GLIDE_MS;
  useGlide.setState({ glide: share < 1 ? { ...glide, share } : null });
}

function playOn(ms: number, pace: Pace): void {
  setPlayhead(advanceInPlay(usePlayhead.getState(), ms, pace));
  const playhead = usePlayhead.getState();
  if (isOver(playhead)) return stopPlaying();
  lag = { frames: lag.frames + 1, ms: lag.ms + ms };
  const isDue = !isTooFastToFollow(playhead) || lag.frames >= MOST_LAG.frames || lag.ms >= MOST_LAG.ms;
  if (!isDue || playhead.step === askedStep(now())) return;
  lag = { frames: 0, ms: 0 };
  playTo(playhead.step);
}
