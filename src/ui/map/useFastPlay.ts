import { isTooFastToFollow, usePlayhead } from '../../store/playhead';
import { useApp } from '../../store/state';

/** Whether steps are going by too fast to be followed one by one. */
export function useFastPlay(): boolean {
  const isPlaying = useApp(({ place }) => place.playing);
  return usePlayhead(isTooFastToFollow) && isPlaying;
}
