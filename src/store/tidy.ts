import type { Positions } from '../city/positions';
import { sizeClassOf } from '../city/size';
import { currentDoc, newFraming, place } from './city';
import { prefersStillness } from './preferences';
import { arrangeAfresh, useSolution } from './solution';

const GLIDE_MS = 500;

/** Hands the buildings back to the force layout. */
export async function tidy(): Promise<void> {
  const to = await arrangeAfresh();
  const { positions: from, solution } = useSolution.getState();
  if (!to || !from || !solution) return;
  place({ positions: to, framing: newFraming() });
  if (sizeClassOf(solution.city) === 'small' && !prefersStillness()) glide(from, to);
}

/** Only the picture glides. The city has its new positions already, and any change to it ends the glide. */
function glide(from: Positions, to: Positions): void {
  const start = performance.now();
  const { framing } = currentDoc();
  const show = (): void => {
    if (currentDoc().positions !== to) return;
    const left = Math.max(0, 1 - (performance.now() - start) / GLIDE_MS) ** 3;
    if (left === 0) return useSolution.setState({ positions: to, framing });
    useSolution.setState({ positions: to.map((end, i) => end + (from[i] - end) * left), framing: newFraming() });
    requestAnimationFrame(show);
  };
  show();
}
