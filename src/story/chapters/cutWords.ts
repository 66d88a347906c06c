import { isOld, isPlain } from '../../city/city';
import { costText, count, num, pipeList, pipeRef, termsOf } from '../../city/words';
import { inTree } from '../../solver';
import { type Explanation, agree, explanation } from '../explanation';
import { type Run, costSoFar, treeCount } from '../run';

// What Prim and Borůvka both say. Each takes the cheapest pipe out of some group of buildings.

const MOST_NAMED = 3;

export function tieOpening({ city }: Run, tied: Int32Array): string {
  const { pipes, toCost } = termsOf(city);
  const names = tied.length <= MOST_NAMED ? ` (${pipeList(city, tied)})` : '';
  return `A tie: ${num(tied.length)} of those ${pipes} ${toCost} ${costText(city, tied[0])}${names}.`;
}

/** How the order that Kruskal uses settles a tie among ways out. Any of them is in some minimum spanning tree. */
export function sharedOrderNote(run: Run, tied: Int32Array): string | false {
  const { city, trace } = run;
  if (tied.length < 2) return false;
  if (isOld(city, tied[0]) !== isOld(city, tied[tied.length - 1])) {
    return `${tieOpening(run, tied)} Old goes first, because keeping an old pipe takes no day.`;
  }
  const lost = tied.find((pipe) => !inTree(trace, pipe));
  const outcome =
    lost === undefined
      ? `${agree(tied.length - 1, 'The other ends', 'The others end')} up in the tree too.`
      : `Taking ${pipeRef(city, lost)} would give another tree of the same ${termsOf(city).cost}.`;
  return `${tieOpening(run, tied)} We take the first in the input. ${outcome}`;
}

export function explainFinished(run: Run, why: string, isKruskals: boolean): Explanation {
  const { city, trace, accepted } = run;
  const { pipe, cost } = termsOf(city);
  const kind = treeCount(run) > 1 ? 'forest' : 'tree';
  const total = isPlain(city) ? `of weight ${costSoFar(run)}` : `at ${costSoFar(run)} a month`;
  const days = isKruskals && !isPlain(city) ? `, with ${count(trace.newPipes, 'new pipe')} to switch on` : '';
  return explanation(
    `The ${kind} is complete`,
    `${why} The ${count(accepted.length, pipe)} taken ${agree(accepted.length, 'is', 'are')} a minimum spanning ${kind}, ${total}${days}.`,
    accepted.length > 0 &&
      (isKruskals
        ? `Kruskal ends on this very ${kind}, since it breaks ties by the same order.`
        : `Kruskal ends on another ${kind}, of the same ${cost}.`),
  );
}
