import { pipesAt } from '../../city/adjacency';
import { NONE } from '../../city/city';
import { rootOf } from '../../city/districts';
import { buildingRef, capital, costText, count, pipeRef, termsOf } from '../../city/words';
import { inTree } from '../../solver';
import { type Frame, type Query, asCandidates } from '../chapter';
import type { BoruvkaRun } from '../boruvkaRun';
import { type Explanation, agree, explanation, loopName, pipeWithCost } from '../explanation';
import { type Run, equalTo } from '../run';
import { countBelow } from '../search';
import { totalAt } from '../totals';
import { explainFinished, sharedOrderNote, tieOpening } from './cutWords';

export const firstPointed = ({ pointedAt }: BoruvkaRun, pipe: number): number =>
  Math.min(pointedAt[2 * pipe], pointedAt[2 * pipe + 1]);

/** A step's round, and its place in it. Before the first round that is round -1, and after the last, one more. */
export function momentOf(
  { starts, rounds }: BoruvkaRun,
  step: number,
): { round: number; index: number; isMerge: boolean } {
  const round = countBelow(starts, step + 1) - 1;
  const index = step - (starts[round] ?? step);
  return { round, index, isMerge: index === rounds[round]?.pipe.length };
}

/** How many pipes have been taken at a step. */
export function takenAt(boruvka: BoruvkaRun, step: number): number {
  const { round, isMerge } = momentOf(boruvka, step);
  return step < 0 ? 0 : (boruvka.rounds[round]?.[isMerge ? 'after' : 'before'] ?? boruvka.taken.length);
}

/** The cheapest ways out of the district that points at a step, in Kruskal's order. */
export function tiedWaysOut(run: Run, boruvka: BoruvkaRun, step: number): Int32Array {
  const { city, adjacency } = run;
  const { round, index } = momentOf(boruvka, step);
  const { district, size, pipe, before } = boruvka.rounds[round];
  const isInside = (building: number): boolean => rootOf(boruvka.districts, building, before) === root;
  const root = rootOf(boruvka.districts, district[index], before);
  const rivals = size[index] === 1 ? pipesAt(adjacency, district[index]) : equalTo(run, pipe[index]);
  return rivals.filter(
    (other) => city.cost[other] === city.cost[pipe[index]] && isInside(city.from[other]) !== isInside(city.to[other]),
  );
}

export function explainAlone({ city }: Run, { isCareless }: BoruvkaRun): Explanation {
  const { building, buildings, pipe, pipes, district, cheapest } = termsOf(city);
  return explanation(
    `Every ${building} is alone`,
    `A ${district} is a group of ${buildings} that are connected so far. A *way out* of it has just one end inside.`,
    `Borůvka’s algorithm goes in rounds. Every ${district} points at its ${cheapest} way out. Then all those ${pipes} are taken at once.`,
    isCareless &&
      `In this what-if, a ${district} with a tie has its own way: it takes the ${pipe} to the ${district} that is listed soonest after it, going round from the last to the first.`,
  );
}

export function explainRound(run: Run, boruvka: BoruvkaRun, frame: Frame): Explanation {
  const { round, index, isMerge } = momentOf(boruvka, frame.index);
  if (isMerge) return explainMerge(run, boruvka, round, frame);
  const { city } = run;
  const { district, size, pipe } = boruvka.rounds[round];
  const terms = termsOf(city);
  const name = buildingRef(city, district[index]);
  const who =
    size[index] === 1 ? capital(name) : `The ${terms.district} of ${name} (${count(size[index], terms.building)})`;
  const tied = tiedWaysOut(run, boruvka, frame.index);
  return explanation(
    `Round ${round + 1}: ${name} points at ${pipeRef(city, pipe[index])}`,
    `${who} looks at the ${terms.pipes} that lead out of it. The ${terms.cheapest} is ${pipeWithCost(city, pipe[index])}.`,
    boruvka.isCareless
      ? tied.length > 1 && `${tieOpening(run, tied)} It chooses in its own way, whatever the others do.`
      : sharedOrderNote(run, tied),
    firstPointed(boruvka, pipe[index]) < frame.index &&
      `Its other end points at it too, so it will be taken only once.`,
  );
}

function explainMerge(
  { city }: Run,
  { rounds, closing, totals }: BoruvkaRun,
  round: number,
  { picture }: Frame,
): Explanation {
  const { pipe, pipes, district, districts, cost, toCost, loop } = termsOf(city);
  const { before, after, pipe: pointers } = rounds[round];
  if (closing.length > 0 && round === rounds.length - 1) {
    return explanation(
      `Round ${round + 1} closes a ${loop}`,
      `Each ${district} broke its tie in its own way, and together they closed ${loopName(city, picture.loop)}. The ${pipes} that did it all ${toCost} ${costText(city, closing[0])}. This is no tree, and Borůvka has failed.`,
      `One shared order mends it. Of the ${pipes} round a ${loop}, one comes last in that order, and both its ${districts} would prefer their other one.`,
    );
  }
  return explanation(
    `Round ${round + 1}: merge`,
    `${count(pointers.length, district)} pointed at ${count(after - before, pipe)}. Taking ${agree(after - before, 'it', 'them all')} leaves ${count(city.buildings - after, district)}, and a ${cost} so far of ${totalAt(totals, after)}.`,
  );
}

export function explainMerged(
  run: Run,
  { taken, rounds, isCareless }: BoruvkaRun,
  { picture: { spotlight } }: Frame,
): Explanation {
  const { city, trace } = run;
  const { district, loop } = termsOf(city);
  const why = `After ${count(rounds.length, 'round')}, no ${district} has a way out.`;
  const { title, paragraphs } = explainFinished(
    run,
    why,
    taken.every((pipe) => inTree(trace, pipe)),
  );
  return explanation(
    title,
    ...paragraphs,
    isCareless && `Their own ways closed no ${loop} here, but that was luck.`,
    spotlight !== NONE && `${capital(pipeWithCost(city, spotlight))}, which is lit, was never pointed at.`,
  );
}

export function askRound({ city }: Run, boruvka: BoruvkaRun, frame: Frame): Query {
  const { round, index, isMerge } = momentOf(boruvka, frame.index);
  const terms = termsOf(city);
  if (isMerge)
    return explanation(
      `Round ${round + 1}: what happens now?`,
      `Every ${terms.pipe} that is pointed at is taken. What is left?`,
    );
  const { district, before } = boruvka.rounds[round];
  const isInside = (building: number): boolean =>
    rootOf(boruvka.districts, building, before) === rootOf(boruvka.districts, district[index], before);
  return {
    ...explanation(
      `Round ${round + 1}: which way out?`,
      `The marked ${terms.pipes} lead out of the ${terms.district} of ${buildingRef(city, district[index])}. Which one does it point at?`,
    ),
    marks: {
      ...asCandidates((pipe) => isInside(city.from[pipe]) !== isInside(city.to[pipe])),
      centre: district[index],
    },
  };
}
