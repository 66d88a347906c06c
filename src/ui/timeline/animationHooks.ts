import { useMemo } from 'react';
import { frameOf } from '../../store/playback';
import { movingFrameOf, progressOf, usePlayhead } from '../../store/playhead';
import { useApp } from '../../store/state';
import type { DayList, Frame } from '../../story/chapter';
import type { Phase } from '../../story/motion/beat';
import { frameAt } from '../../story/timeline';

// Hooks that keep a panel in time with the map's animation.

/** The frame that the map is animating. While Previous step plays backwards, this is the step being undone. */
export function useAnimatedFrame(): Frame | null {
  const moving = usePlayhead(movingFrameOf);
  const current = useApp(frameOf);
  return moving ?? current;
}

/** A phase's progress from 0 to 1. The caller re-renders on every animation frame of the phase, so keep it small. */
export const useProgress = (phase: Phase): number => usePlayhead((playhead) => progressOf(playhead, phase));

/** Returns the previous frame until `share` of `phase` has played, so that a panel never runs ahead of the map. */
export function useFrameAsOf(frame: Frame, phase: Phase, share: number): Frame {
  const isDue = usePlayhead((playhead) => progressOf(playhead, phase) >= share);
  return useMemo(() => (isDue ? frame : frameAt(frame.timeline, frame.number - 1)), [frame, isDue]);
}

/** The day and the monthly cost, interpolated while a swap is animated. */
export function useDayAndCost({ schedule: { costAfter }, done, first }: DayList, frame: Frame): [number, number] {
  const progress = useProgress('consequence');
  const left = frame.number === first + done - 1 && done > 0 ? 1 - progress : 0;
  if (left === 0) return [done, costAfter[done]];
  return [done - left, costAfter[done] + left * (costAfter[done - 1] - costAfter[done])];
}
