import { pipesAt } from '../../city/adjacency';
import { NONE, isPlain, otherEnd } from '../../city/city';
import { buildingName, buildingRef, capital, count, list, num, pipeRef, termsOf, verbatim } from '../../city/words';
import type { Frame, Query } from '../chapter';
import type { PrimRun } from '../primRun';
import { type Explanation, agree, explanation, pipeWithCost } from '../explanation';
import { type Run, equalTo } from '../run';
import { countBelow } from '../search';
import { totalAt } from '../totals';
import { explainFinished, sharedOrderNote } from './cutWords';

/** The first pipe from a building to the tree as it stands after a step, or NONE. Pipes are listed cheapest first. */
export const bestPipe = ({ city, adjacency }: Run, { stepOf }: PrimRun, building: number, step: number): number =>
  pipesAt(adjacency, building).find((pipe) => stepOf[otherEnd(city, pipe, building)] <= step) ?? NONE;

/** The cheapest pipes that leave the tree before a step, of which the first is taken. */
export function tiedAt(run: Run, { via, stepOf }: PrimRun, step: number): Int32Array {
  const { from, to } = run.city;
  return equalTo(run, via[step]).filter((pipe) => stepOf[from[pipe]] < step !== stepOf[to[pipe]] < step);
}

export function explainGrow(run: Run, prim: PrimRun, { index: step, picture: { spotlight } }: Frame): Explanation {
  const { city } = run;
  const { joined, via, leaving, starts, totals } = prim;
  const { building, buildings, pipe, pipes, aPipe, cost, cheapest } = termsOf(city);
  const name = buildingRef(city, joined[step]);
  const passedOver =
    spotlight !== NONE &&
    spotlight !== via[step] &&
    `${capital(pipeWithCost(city, spotlight))}, which is lit, is never taken: from now on both its ends are inside.`;
  if (step === 0) {
    return explanation(
      `Start at ${name}`,
      `Prim’s algorithm grows one tree, from any ${building}. ${capital(aPipe)} *leaves* the tree if just one of its ends is inside. Each step takes the ${cheapest} ${pipe} that leaves.`,
      city.buildings > 1 &&
        `The table keeps the best ${pipe} to the tree for each ${building} outside. ${changes(run, prim, step) || ''}`.trim(),
      passedOver,
    );
  }
  if (via[step] === NONE) {
    return explanation(
      `Start again at ${name}`,
      `No ${pipe} leaves the tree, yet ${count(city.buildings - step, building)} ${agree(city.buildings - step, 'is', 'are')} still outside: the graph is not connected. So a new tree starts, and the result will be a forest.`,
      changes(run, prim, step),
      passedOver,
    );
  }
  const among =
    leaving[step] === 1
      ? `the only ${pipe} that led out of`
      : `the ${cheapest} of the ${num(leaving[step])} ${pipes} that led out of`;
  return explanation(
    `Take ${pipeRef(city, via[step])}`,
    `${capital(pipeWithCost(city, via[step]))} was ${among} the tree. It brings in ${name}, for ${num(step + 1)} ${buildings} and a ${cost} so far of ${totalAt(totals, step + 1 - countBelow(starts, step))}.`,
    sharedOrderNote(run, tiedAt(run, prim, step)),
    changes(run, prim, step),
    passedOver,
  );
}

const MOST_NAMED = 3;

/** What the building of a step changes in the table. */
function changes(run: Run, prim: PrimRun, step: number): string | false {
  const { city, adjacency } = run;
  const here = prim.joined[step];
  const better = pipesAt(adjacency, here).filter((pipe) => {
    const there = otherEnd(city, pipe, here);
    return prim.stepOf[there] > step && bestPipe(run, prim, there, step) === pipe;
  });
  const names = Array.from(better.subarray(0, MOST_NAMED), (pipe) => buildingName(city, otherEnd(city, pipe, here)));
  const named = isPlain(city)
    ? list(names.map(verbatim), better.length)
    : `${agree(better.length, 'building', 'buildings')} ${list(names, better.length)}`;
  return (
    better.length > 0 && `Now ${named} ${agree(better.length, 'has', 'each have')} a new best ${termsOf(city).pipe}.`
  );
}

export const explainGrown = (run: Run): Explanation =>
  explainFinished(run, `No ${termsOf(run.city).building} is left outside.`, true);

export function askGrow({ picture }: Frame): Query {
  const { pipe, pipes } = termsOf(picture.city);
  return explanation(`Which ${pipe} is next?`, `The dark ${pipes} leave the tree. Which one does Prim take?`);
}
