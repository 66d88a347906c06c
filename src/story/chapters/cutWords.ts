import { isOld, isPlain } from '../../city/city';
import { count, termsOf } from '../../city/words';
import { inTree } from '../../solver';
import { type Explanation, agree, exactName, explanation, tieSentence } from '../explanation';
import { type Run, costSoFar, treeCount } from '../run';

// Sentences shared by Prim and Borůvka, which both take the cheapest pipe across a cut.

/** "is the cheapest", or "ties for cheapest". */
export const isCheapest = ({ city }: Run, tied: Int32Array): string =>
  `${tied.length > 1 ? 'ties for' : 'is the'} ${termsOf(city).cheapest}`;

/** Explains how Kruskal's order settles a tie among ways out, or false if there is no tie. */
export function sharedOrderNote(run: Run, tied: Int32Array): string | false {
  const { city, trace } = run;
  if (tied.length < 2) return false;
  const tie = tieSentence(run, tied);
  if (isOld(city, tied[0]) && tied.some((pipe) => !isOld(city, pipe))) {
    return `${tie} Old goes first, because keeping an old pipe takes no day.`;
  }
  const choice = tied.every((pipe) => pipe >= tied[0]) ? ' We take the first in the input.' : '';
  const lost = tied.find((pipe) => !inTree(trace, pipe));
  const outcome =
    lost === undefined
      ? `${agree(tied.length - 1, 'The other ends', 'The others end')} up in the tree too.`
      : `Taking ${exactName(run, lost)} would give another tree of the same ${termsOf(city).cost}.`;
  return `${tie}${choice} ${outcome}`;
}

/** `why` is the clause that says why the algorithm stops. */
export function explainFinished(run: Run, why: string, matchesKruskal: boolean): Explanation {
  const { city, trace, accepted } = run;
  const { pipe, cost } = termsOf(city);
  const kind = treeCount(run) > 1 ? 'forest' : 'tree';
  const total = isPlain(city) ? `of weight ${costSoFar(run)}` : `at ${costSoFar(run)} a month`;
  return explanation(
    `The ${kind} is complete`,
    `${why}, so the ${count(accepted.length, pipe)} taken ${agree(accepted.length, 'is', 'are')} a minimum spanning ${kind}, ${total}.`,
    matchesKruskal && !isPlain(city) && `The tree has ${count(trace.newPipes, 'new pipe')} to switch on.`,
    accepted.length > 0 &&
      (matchesKruskal
        ? `Kruskal ends on this very ${kind}, since it breaks ties by the same order.`
        : `Kruskal ends on another ${kind}, of the same ${cost}.`),
  );
}
