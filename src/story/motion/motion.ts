import type { Picture } from '../picture';
import { type Beat, PHASES, type Phase, fade } from './beat';

/** An animation from one picture to another. It has at least one beat. */
export interface Motion {
  readonly from: Picture;
  readonly beats: readonly Beat[];
}

/** One instant of a motion: everything that the map needs to draw a frame. */
export interface Moment {
  readonly motion: Motion;
  readonly beat: Beat;
  /** The picture that the beat starts on. */
  readonly before: Picture;
  /** How much of the beat is over, from 0 to 1. */
  readonly progress: number;
}

export const stillOf = (picture: Picture): Motion => ({ from: picture, beats: [fade('consequence', picture, 0)] });

export const endOf = ({ beats }: Motion): Picture => beats[beats.length - 1].picture;

export const durationOf = (beats: readonly Beat[]): number => beats.reduce((sum, { ms }) => sum + ms, 0);

/** `share` runs from 0 to 1 over the whole motion. */
export function momentAt(motion: Motion, share: number): Moment {
  let left = share * durationOf(motion.beats);
  let before = motion.from;
  for (const beat of motion.beats.slice(0, -1)) {
    if (left < beat.ms) return { motion, beat, before, progress: left / beat.ms };
    left -= beat.ms;
    before = beat.picture;
  }
  const beat = motion.beats[motion.beats.length - 1];
  return { motion, beat, before, progress: share < 1 && beat.ms > 0 ? left / beat.ms : 1 };
}

export const momentOf = (picture: Picture): Moment => momentAt(stillOf(picture), 1);

/** How much of a phase is over, from 0 to 1. A phase with no beats is over as soon as the earlier phases are. */
export function progressIn({ beats }: Motion, share: number, phase: Phase): number {
  const order = PHASES.indexOf(phase);
  const start = durationOf(beats.filter((beat) => PHASES.indexOf(beat.phase) < order));
  const length = durationOf(beats.filter((beat) => beat.phase === phase));
  const time = share * durationOf(beats) - start;
  if (share >= 1 || time >= length) return 1;
  return time <= 0 ? 0 : time / length;
}
