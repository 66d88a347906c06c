import { usePlayhead } from '../../store/playhead';
import { isMoving } from '../../story/motion/playhead';

/** Whether the map is animating an answer. A lone fade does not count, since it only swaps the picture. */
export const useIsActing = (): boolean =>
  usePlayhead(
    (playhead) =>
      isMoving(playhead) && (playhead.motion?.beats ?? []).some(({ kind }, index) => index > 0 || kind !== 'fade'),
  );
