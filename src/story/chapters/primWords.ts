import { pipesAt } from '../../city/adjacency';
import { NONE, isPlain, otherEnd } from '../../city/city';
import { buildingName, buildingRef, capital, count, list, num, termsOf, verbatim } from '../../city/words';
import type { Frame, StepQuestion } from '../chapter';
import { type PrimRun, gainsAt, tiedAt } from '../primRun';
import { type Explanation, agree, exactName, exactPipe, explanation } from '../explanation';
import type { Run } from '../run';
import { countBelow } from '../binarySearch';
import { totalAt } from '../totals';
import { explainFinished, isCheapest, sharedOrderNote } from './cutWords';
import { pressIt } from './questions';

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
      tableChanges(run, prim, step),
    );
  }
  if (via[step] === NONE) {
    const outside = city.buildings - step;
    return explanation(
      `Start again at ${name}`,
      passedOver,
      `No ${pipe} leads from the tree to the ${count(outside, building)} still outside, so a new tree starts at ${name}.`,
      'This means that the graph is not connected. The result will be a forest, with one tree for each piece.',
      tableChanges(run, prim, step),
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
    tableChanges(run, prim, step),
  );
}

/** Whether a step's pipe tied with a pipe taken earlier. If so, the earlier step has explained the tie. */
function wasInEarlierTie({ city }: Run, { via, stepOf }: PrimRun, step: number): boolean {
  const pipe = via[step];
  const waitingSince = Math.min(stepOf[city.from[pipe]], stepOf[city.to[pipe]]);
  return via.subarray(waitingSince + 1, step).some((other) => city.cost[other] === city.cost[pipe]);
}

const MOST_NAMED = 3;

/** The sentence on which rows of Prim's table a step improves, or false if there are none. */
function tableChanges(run: Run, prim: PrimRun, step: number): string | false {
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

export function askGrow({ picture }: Frame): StepQuestion {
  const { building, pipe, pipes } = termsOf(picture.city);
  return explanation(
    `Which ${pipe} is next?`,
    `The dark ${pipes} lead from the tree to a ${building} outside. Which one does Prim take?${pressIt(picture.city)}`,
  );
}
