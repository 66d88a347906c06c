import { NONE, otherEnd } from '../city/city';
import { joinedAt } from '../city/districts';
import { capital, termsOf } from '../city/words';
import { inTree } from '../solver';
import { loopName, pipeWithCost } from './explanation';
import { WATER } from './merges';
import { loopOf } from './paths';
import { ALONE, type Picture, treeLoop } from './picture';
import type { Run } from './run';

/** Why a pipe is in every, some or no minimum spanning tree, and what to add to the map to show it. */
export interface Reason {
  readonly text: string;
  readonly shown: Partial<Picture>;
  /** The other pipe that `text` mentions for comparison, or NONE. */
  readonly rival: number;
}

/**
 * Removing the pipe `cut` splits its tree in two. Gives each building's side, 1 or 2, or 0 if it is in another tree.
 */
function sidesOf({ city, trace, adjacency }: Run, cut: number): Uint8Array {
  const sides = new Uint8Array(city.buildings);
  const queue = [city.from[cut], city.to[cut]];
  sides[city.from[cut]] = 1;
  sides[city.to[cut]] = 2;
  for (const here of queue) {
    for (let i = adjacency.start[here]; i < adjacency.start[here + 1]; i++) {
      const there = otherEnd(city, adjacency.pipes[i], here);
      if (sides[there] === 0 && inTree(trace, adjacency.pipes[i])) {
        sides[there] = sides[here];
        queue.push(there);
      }
    }
  }
  return sides;
}

function treePipeReason(run: Run, pipe: number): Reason {
  const { city, trace } = run;
  const terms = termsOf(city);
  const sides = sidesOf(run, pipe);
  const crosses = (other: number): boolean => other !== pipe && sides[city.from[other]] !== sides[city.to[other]];
  const rival = trace.order.find(crosses) ?? NONE;
  if (city.cost[rival] === city.cost[pipe]) return tradeReason(run, pipe, rival);
  const why =
    rival === NONE
      ? `the only ${terms.pipe} between them`
      : `the ${terms.cheapest} between them, and the next is ${pipeWithCost(city, rival)}`;
  return {
    text: `${capital(pipeWithCost(city, pipe))} is in *every* one. A tree needs ${terms.aPipe} between the two colours on the map. This is ${why}.`,
    shown: {
      hueOf: (building) => [ALONE, WATER, WATER + 1][sides[building]],
      ringed: rival === NONE ? undefined : { name: 'also joins the colours', has: crosses },
    },
    rival,
  };
}

function tradeReason(run: Run, pipe: number, rival: number): Reason {
  const { city } = run;
  const loop = loopOf(run, pipe, (other) => other === rival || inTree(run.trace, other));
  return {
    text: `${capital(pipeWithCost(city, pipe))} is in *some*. It shares ${loopName(city, loop)} with ${pipeWithCost(city, rival)}, and they ${termsOf(city).toCost} the same, so a tree can use either.`,
    shown: { loop, ringed: { name: `same ${termsOf(city).cost}`, has: (other) => other === rival } },
    rival,
  };
}

export function reasonFor(run: Run, pipe: number): Reason {
  const { city, trace } = run;
  const terms = termsOf(city);
  if (inTree(trace, pipe)) return treePipeReason(run, pipe);
  const subject = `${capital(pipeWithCost(city, pipe))} is in *none*.`;
  if (city.from[pipe] === city.to[pipe]) return { text: `${subject} It is a cycle by itself.`, shown: {}, rival: NONE };
  const rival = trace.order[joinedAt(trace.districts, city.from[pipe], city.to[pipe])];
  if (city.cost[rival] === city.cost[pipe]) return tradeReason(run, pipe, rival);
  const loop = treeLoop(run, pipe);
  return {
    text: `${subject} It is the ${terms.dearest} on ${loopName(city, loop)}, where the next is ${pipeWithCost(city, rival)}. A tree that used it could swap it for another ${terms.pipe} of that ${terms.loop}, and ${terms.toCost} less.`,
    shown: { loop },
    rival,
  };
}
