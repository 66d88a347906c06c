import { NONE } from '../../city/city';
import { rootOf } from '../../city/districts';
import { buildingRef, capital, costText, count, termsOf } from '../../city/words';
import { inTree } from '../../solver';
import { type Frame, type StepQuestion, asCandidates } from '../chapter';
import { type BoruvkaRun, firstPointed, roundAt, tiedWaysOut } from '../boruvkaRun';
import { type Explanation, agree, exactName, exactPipe, explanation, loopName, tieSentence } from '../explanation';
import type { Run } from '../run';
import { totalAt } from '../totals';
import { explainFinished, isCheapest, sharedOrderNote } from './cutWords';
import { pressIt } from './questions';

export function explainAlone({ city }: Run, { isCareless }: BoruvkaRun): Explanation {
  const { building, buildings, pipes, aPipe, district, cheapest } = termsOf(city);
  return explanation(
    `Every ${building} is alone`,
    isCareless
      ? `In this what-if, every ${district} points at its ${cheapest} way out, but each breaks ties in its own way.`
      : `In each round of Borůvka’s algorithm, every ${district} points at its ${cheapest} way out, then all those ${pipes} are taken at once.`,
    `A *${district}* is a group of ${buildings} that are connected so far. A *way out* is ${aPipe} with just one end in the ${district}.`,
    isCareless &&
      `In a tie, a ${district} picks the neighbour that is listed soonest after it, going round from the last to the first.`,
  );
}

export function explainRound(run: Run, boruvka: BoruvkaRun, frame: Frame): Explanation {
  const { round, index, isMerge } = roundAt(boruvka, frame.index);
  if (isMerge) return explainMerge(run, boruvka, round, frame);
  const { city } = run;
  const { district, size, pipe: pointers } = boruvka.rounds[round];
  const pipe = pointers[index];
  const terms = termsOf(city);
  const name = buildingRef(city, district[index]);
  const who = size[index] === 1 ? name : `the ${terms.district} that holds ${name}`;
  const tied = tiedWaysOut(run, boruvka, frame.index);
  const tieBreak = boruvka.isCareless ? ', which breaks ties its own way' : ', and goes first in the tie';
  const first = firstPointed(boruvka, pipe);
  const isSecond = first < frame.index;
  const isTieTold = isSecond && String(tiedWaysOut(run, boruvka, first)) === String(tied);
  return explanation(
    `Round ${round + 1}: ${name} points at ${exactName(run, pipe)}`,
    `${capital(exactPipe(run, pipe))} ${isCheapest(run, tied)} way out of ${who}${tied.length > 1 ? tieBreak : ''}.`,
    tied.length > 1 && !isTieTold && (boruvka.isCareless ? tieSentence(run, tied) : sharedOrderNote(run, tied)),
    isSecond && `Both its ends point at this ${terms.pipe}, but it will be taken only once.`,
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
      `Each ${district} broke its tie in its own way, and together they closed ${loopName(city, picture.loop)}, so Borůvka has failed.`,
      `A tree cannot have a ${loop}. The ${pipes} that closed this one all ${toCost} ${costText(city, closing[0])}.`,
      `The cure is for all ${districts} to break ties by the same order. One of these ${pipes} comes last in that order, so neither of its ends would pick it.`,
    );
  }
  return explanation(
    `Round ${round + 1}: merge`,
    `${count(pointers.length, district)} pointed at ${count(after - before, pipe)}, and taking ${agree(after - before, 'it', 'them all at once')} leaves ${count(city.buildings - after, district)}.`,
    `The total ${cost} so far is ${totalAt(totals, after)}.`,
  );
}

export function explainMerged(
  run: Run,
  { taken, rounds, isCareless }: BoruvkaRun,
  { picture: { spotlight } }: Frame,
): Explanation {
  const { city, trace } = run;
  const { district, loop, cheapest } = termsOf(city);
  const { title, paragraphs } = explainFinished(
    run,
    `After ${count(rounds.length, 'round')} no ${district} has a way out`,
    taken.every((pipe) => inTree(trace, pipe)),
  );
  return explanation(
    title,
    spotlight !== NONE &&
      `${capital(exactPipe(run, spotlight))}, which is lit, is never taken, because no ${district} picked it as its ${cheapest} way out.`,
    ...paragraphs,
    isCareless &&
      run.ties.length > 0 &&
      `Breaking ties with no shared order closed no ${loop} here, but that was luck.`,
  );
}

export function askRound({ city }: Run, boruvka: BoruvkaRun, frame: Frame): StepQuestion {
  const { round, index, isMerge } = roundAt(boruvka, frame.index);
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
      `The marked ${terms.pipes} lead out of the ${terms.district} of ${buildingRef(city, district[index])}. Which one does it point at?${pressIt(city)}`,
    ),
    marks: {
      ...asCandidates((pipe) => isInside(city.from[pipe]) !== isInside(city.to[pipe])),
      centre: district[index],
    },
  };
}
