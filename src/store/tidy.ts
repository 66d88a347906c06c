import { sizeClassOf } from '../city/size';
import { askForChange } from './queue';
import { layoutJob, shownOf, solutionOf } from './result';
import { now } from './state';
import { reframe, setView } from './view';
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
      if (from?.length === to.length && sizeClassOf(solution.city) === 'small')
        setView({ glide: { from, to, start: performance.now() } });
      reframe();
    },
  });
}
