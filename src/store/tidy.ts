import { sizeClassOf } from '../city/size';
import { useGlide } from './playhead';
import { prefersStillness } from './preferences';
import { requestEdit } from './queue';
import { layoutJob, shownOf, solutionOf } from './result';
import { now } from './state';
import { reframe } from './view';
import { setPositions } from './work';

/** Lays the buildings out afresh, and glides them to their new positions. */
export function tidy(): void {
  const solution = solutionOf(now());
  if (!solution || sizeClassOf(solution.city) === 'large') return;
  requestEdit({
    ...layoutJob(solution, null),
    onDone(to) {
      const from = shownOf(now()).positions;
      setPositions(to);
      if (from?.length === to.length && !prefersStillness()) useGlide.setState({ glide: { from, to, share: 0 } });
      reframe();
    },
  });
}
