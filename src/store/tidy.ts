import { sizeClassOf } from '../city/size';
import { useGlide } from './playhead';
import { prefersStillness } from './preferences';
import { askForChange } from './queue';
import { layoutJob, shownOf, solutionOf } from './result';
import { now } from './state';
import { reframe } from './view';
import { setPositions } from './work';

/** Hands the buildings back to the force layout. */
export function tidy(): void {
  const solution = solutionOf(now());
  if (!solution || sizeClassOf(solution.city) === 'large') return;
  askForChange({
    ...layoutJob(solution, null),
    onDone(to) {
      const from = shownOf(now()).positions;
      setPositions(to);
      if (from?.length === to.length && !prefersStillness()) useGlide.setState({ glide: { from, to, share: 0 } });
      reframe();
    },
  });
}
