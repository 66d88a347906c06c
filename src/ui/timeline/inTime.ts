import { useMemo } from 'react';
import { frameOf } from '../../store/playback';
import { movingFrameOf, progressOf, usePlayhead } from '../../store/playhead';
import { useApp } from '../../store/state';
import type { DayList, Frame } from '../../story/chapter';
import type { Phase } from '../../story/motion/beat';
import { frameAt } from '../../story/timeline';

// For the panels that move in time with the map.

/** The step that the map is telling. While Previous step runs backwards, that is the step being undone. */
export function useToldFrame(): Frame | null {
  const moving = usePlayhead(movingFrameOf);
  const current = useApp(frameOf);
  return moving ?? current;
}

/** From 0 to 1. The component is drawn again on every frame of that phase, so it should be a small one. */
export const useProgress = (phase: Phase): number => usePlayhead((playhead) => progressOf(playhead, phase));

/** The frame before, until a share of a phase is over. A panel that shows this one never runs ahead of the map. */
export function useFrameAsOf(frame: Frame, phase: Phase, share: number): Frame {
  const isDue = usePlayhead((playhead) => progressOf(playhead, phase) >= share);
  return useMemo(() => (isDue ? frame : frameAt(frame.timeline, frame.number - 1)), [frame, isDue]);
}

/** The day and the monthly cost, which count from one day's figures to the next. */
export function useDayAndCost({ schedule: { costAfter }, done, first }: DayList, frame: Frame): [number, number] {
  const progress = useProgress('consequence');
  const left = frame.number === first + done - 1 && done > 0 ? 1 - progress : 0;
  if (left === 0) return [done, costAfter[done]];
  return [done - left, costAfter[done] + left * (costAfter[done - 1] - costAfter[done])];
}
