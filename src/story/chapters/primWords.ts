import { pipesAt } from '../../city/adjacency';
import { NONE, isPlain, otherEnd } from '../../city/city';
import { buildingName, buildingRef, capital, count, list, num, termsOf, verbatim } from '../../city/words';
import type { Frame, Query } from '../chapter';
import type { PrimRun } from '../primRun';
import { type Explanation, agree, exactName, exactPipe, explanation } from '../explanation';
import { type Run, equalTo } from '../run';
import { countBelow } from '../search';
import { totalAt } from '../totals';
import { explainFinished, isCheapest, sharedOrderNote } from './cutWords';
import { pressIt } from './queries';

/** The first pipe from a building to the tree as it stands after a step, or NONE. Pipes are listed cheapest first. */
export const bestPipe = ({ city, adjacency }: Run, { stepOf }: PrimRun, building: number, step: number): number =>
  pipesAt(adjacency, building).find((pipe) => stepOf[otherEnd(city, pipe, building)] <= step) ?? NONE;

/** The cheapest pipes out of the tree before a step, of which the first is taken. */
export function tiedAt(run: Run, { via, stepOf }: PrimRun, step: number): Int32Array {
  const { from, to } = run.city;
  return equalTo(run, via[step]).filter((pipe) => stepOf[from[pipe]] < step !== stepOf[to[pipe]] < step);
}

export function explainGrow(run: Run, prim: PrimRun, { index: step, picture: { spotlight } }: Frame): Explanation {
  const { city } = run;
  const { joined, via, leaving, starts, totals } = prim;
  const { building, pipe, pipes, cost, cheapest } = termsOf(city);
  const name = buildingRef(city, joined[step]);
  const passedOver =
    spotlight !== NONE &&
    spotlight !== via[step] &&
    `${capital(exactPipe(run, spotlight))}, which is lit, is never taken, because both its ends are now in the tree.`;
  if (step === 0) {
    return explanation(
      `Start at ${name}`,
      passedOver,
      `Prim’s algorithm grows one tree from ${name}, always adding the ${cheapest} ${pipe} from the tree to a ${building} outside it.`,
      city.buildings > 1 &&
        `Any ${building} will do as the start. For each ${building} outside, the table keeps its ${cheapest} ${pipe} to the tree.`,
      changes(run, prim, step),
    );
  }
  if (via[step] === NONE) {
    const outside = city.buildings - step;
    return explanation(
      `Start again at ${name}`,
      passedOver,
      `No ${pipe} leads from the tree to the ${count(outside, building)} still outside, so a new tree starts at ${name}.`,
      'This means that the graph is not connected. The result will be a forest, with one tree for each piece.',
      changes(run, prim, step),
    );
  }
  const tied = tiedAt(run, prim, step);
  const among =
    leaving[step] === 1 ? `is the only ${pipe}` : `${isCheapest(run, tied)} of the ${num(leaving[step])} ${pipes}`;
  return explanation(
    `Take ${exactName(run, via[step])}`,
    passedOver,
    `${capital(exactPipe(run, via[step]))} ${among} from the tree to a ${building} outside, so ${name} is added.`,
    !wasInEarlierTie(run, prim, step) && sharedOrderNote(run, tied),
    `The total ${cost} so far is ${totalAt(totals, step + 1 - countBelow(starts, step))}.`,
    changes(run, prim, step),
  );
}

/** Whether the pipe of a step was already waiting when another of its cost was taken. That step explained the tie. */
function wasInEarlierTie({ city }: Run, { via, stepOf }: PrimRun, step: number): boolean {
  const pipe = via[step];
  const waitingSince = Math.min(stepOf[city.from[pipe]], stepOf[city.to[pipe]]);
  return via.subarray(waitingSince + 1, step).some((other) => city.cost[other] === city.cost[pipe]);
}

/** Whether a step gives a building outside a cheaper pipe to the tree, or its first. An equal one is no gain. */
export function gainsAt(run: Run, prim: PrimRun, building: number, step: number): boolean {
  const { cost } = run.city;
  const now = bestPipe(run, prim, building, step);
  const before = bestPipe(run, prim, building, step - 1);
  return now !== NONE && (before === NONE || cost[now] < cost[before]);
}

const MOST_NAMED = 3;

/** What the building of a step changes in the table. */
function changes(run: Run, prim: PrimRun, step: number): string | false {
  const { city, adjacency } = run;
  const here = prim.joined[step];
  const neighbours = new Set(pipesAt(adjacency, here).map((pipe) => otherEnd(city, pipe, here)));
  const gainers = [...neighbours].filter((there) => prim.stepOf[there] > step && gainsAt(run, prim, there, step));
  const names = gainers.slice(0, MOST_NAMED).map((there) => buildingName(city, there));
  const named = isPlain(city)
    ? list(names.map(verbatim), gainers.length)
    : `${agree(gainers.length, 'building', 'buildings')} ${list(names, gainers.length)}`;
  return (
    gainers.length > 0 &&
    `In the table, ${named} ${agree(gainers.length, 'has', 'each have')} a new best ${termsOf(city).pipe} to the tree.`
  );
}

export const explainGrown = (run: Run): Explanation =>
  explainFinished(run, `No ${termsOf(run.city).building} is left outside`, true);

export function askGrow({ picture }: Frame): Query {
  const { building, pipe, pipes } = termsOf(picture.city);
  return explanation(
    `Which ${pipe} is next?`,
    `The dark ${pipes} lead from the tree to a ${building} outside. Which one does Prim take?${pressIt(picture.city)}`,
  );
}
