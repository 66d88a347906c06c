import { NONE } from '../../city/city';
import { joinedAt } from '../../city/districts';
import { capital, count, num, termsOf } from '../../city/words';
import { inTree } from '../../solver';
import type { Frame } from '../chapter';
import { agree, exactName, exactPipe, loopName } from '../explanation';
import { type Run, acceptedBefore, groupAt } from '../run';

// Sentences about Kruskal examining one pipe, shared by cities and plain graphs.

export function verdictTitle(run: Run, turn: number): string {
  const pipe = run.trace.order[turn];
  return `${inTree(run.trace, pipe) ? 'Accept' : 'Reject'} ${exactName(run, pipe)}`;
}

/** Why it is this pipe's turn, and why the pipe is accepted or rejected. */
export const verdictSentence = (run: Run, frame: Frame): string =>
  `${capital(exactPipe(run, run.trace.order[frame.index]))}, ${placeInOrder(run, frame.index)}, ${verdictReason(run, frame)}.`;

function placeInOrder(run: Run, turn: number): string {
  const { start, end } = groupAt(run, turn);
  if (end - start === 1) return `the ${termsOf(run.city).cheapest} left`;
  return turn === start ? `first in a tie of ${num(end - start)}` : 'next in the tie';
}

/** The reason for the verdict, as a predicate whose subject is the pipe. */
export function verdictReason(run: Run, { index: turn, picture }: Frame): string {
  const { city, trace } = run;
  const pipe = trace.order[turn];
  const terms = termsOf(city);
  if (inTree(trace, pipe)) return `joins ${whatIsJoined(run, turn)} without making a ${terms.loop}`;
  if (city.from[pipe] === city.to[pipe]) return `leads from a ${terms.building} back to itself, so it connects nothing`;
  if (picture.loop?.pipes.length === 1) {
    return `runs beside an accepted ${terms.pipe}, so the two would make a ${terms.loop}`;
  }
  return `would close ${loopName(city, picture.loop)}, because its ends are already connected`;
}

function whatIsJoined(run: Run, turn: number): string {
  const { building, buildings, district, districts } = termsOf(run.city);
  const merge = acceptedBefore(run, turn);
  if (run.merges.larger[merge] === 1) return `two lone ${buildings}`;
  return run.merges.smaller[merge] === 1 ? `a lone ${building} to a ${district}` : `two separate ${districts}`;
}

/** What an accepted pipe does to the districts. */
export function mergeNote(run: Run, turn: number): string {
  const { city, merges } = run;
  const { buildings, pipes, district, districts } = termsOf(city);
  const merge = acceptedBefore(run, turn);
  const left = city.buildings - merge - 1;
  const outcome = `Now ${count(left, district)} ${agree(left, 'is', 'are')} left.`;
  if (merges.smaller[merge] === 1) return outcome;
  return `Both its ends have ${pipes} already, but in different ${districts}, of ${num(merges.larger[merge])} and ${num(merges.smaller[merge])} ${buildings}. ${outcome}`;
}

/** The pipe of the same tie that connected the ends of this turn's pipe, or NONE. */
export function rivalAt(run: Run, turn: number): number {
  const { city, trace } = run;
  const pipe = trace.order[turn];
  const joined = joinedAt(trace.districts, city.from[pipe], city.to[pipe]);
  return joined >= groupAt(run, turn).start && joined < turn ? trace.order[joined] : NONE;
}

/** For the last step, when the user has gone to a pipe that Kruskal never reached. */
export function litNote(run: Run, { picture: { spotlight } }: Frame): string | false {
  return (
    spotlight !== NONE &&
    run.turnOf[spotlight] >= run.trace.examined &&
    `${capital(exactPipe(run, spotlight))}, which is lit, is never examined, because everything is connected before its turn.`
  );
}

export function waitingNote({ city, trace }: Run): string | false {
  const { pipe, pipes } = termsOf(city);
  const left = trace.order.length - trace.examined;
  return (
    left > 0 &&
    `The ${agree(left, `${pipe} still waiting is`, `${num(left)} ${pipes} still waiting are`)} never examined: nothing is left to connect.`
  );
}
