import { NONE } from '../../../city/city';
import { frameOf, lastStepOf, pictureOf } from '../../../store/playback';
import { type State, useApp } from '../../../store/state';
import { useView } from '../../../store/view';
import { hasWholeLayout } from '../../../store/whole';
import { useFastPlay } from '../useFastPlay';

/** The first and the last step are about the whole city, unless the user has asked for one part of it. */
function isAboutWhole(state: State): boolean {
  const step = frameOf(state)?.number;
  return (step === 0 || step === lastStepOf(state)) && !state.place.highlight && pictureOf(state)?.spotlight === NONE;
}

/** Whether a large city is shown whole, and not in close-up. */
export function useShowsWhole(): boolean {
  const hasWhole = useApp(hasWholeLayout);
  const view = useView(({ largeView }) => largeView);
  const isFast = useFastPlay();
  const isAtEnd = useApp(isAboutWhole);
  return hasWhole && (view === 'auto' ? isFast || isAtEnd : view === 'whole');
}
