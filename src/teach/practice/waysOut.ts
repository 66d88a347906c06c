import { type Graph, NONE, indices } from '../../city/city';
import { type Districts, join, rootOf, separateDistricts } from '../../city/districts';
import { buildingRef, capital, termsOf } from '../../city/words';
import { kruskal } from '../../solver';
import { loopName, pipeWithCost } from '../../story/explanation';
import { HUES, WATER } from '../../story/merges';
import { loopOf } from '../../story/paths';
import { ALONE, type Picture, type PipeState, basePicture } from '../../story/picture';
import type { Run } from '../../story/run';
import { type Feedback, right, wrong } from '../feedback';

// Predict for Prim and Borůvka. Both ask one question again and again: which is this district's cheapest way out?

/** The state of Prim or Borůvka after the right choices that a learner has made. */
export interface WayOutProgress {
  readonly districts: Districts;
  readonly taken: readonly number[];
  /**
   * This round's choices so far, each with the district that made it. Always empty for Prim, whose rounds have one
   * choice.
   */
  readonly pointers: readonly { readonly pipe: number; readonly district: number }[];
  /** A building in the district that chooses next, or NONE when the tree is complete. */
  readonly chooser: number;
}

/** Who chooses a pipe in each round: the one tree that grows from `start`, or every district. */
export type Choosers = 'oneTree' | 'everyDistrict';

/** The lowest-numbered building of each district that has a way out. */
function openDistricts(graph: Graph, districts: Districts): number[] {
  const roots = new Set<number>();
  graph.from.forEach((from, pipe) => {
    const a = rootOf(districts, from);
    const b = rootOf(districts, graph.to[pipe]);
    if (a !== b) roots.add(a).add(b);
  });
  // `delete` is true only the first time for each root.
  return [...indices(graph.buildings)].filter((building) => roots.delete(rootOf(districts, building)));
}

/** Replays the learner's right choices, round by round. */
export function progressAfter(
  graph: Graph,
  choosers: Choosers,
  start: number,
  choices: readonly number[],
): WayOutProgress {
  const districts = separateDistricts(graph.buildings);
  const taken: number[] = [];
  const remaining = [...choices];
  let growing = start;
  for (;;) {
    const open = openDistricts(graph, districts);
    const canGrow = open.some((building) => rootOf(districts, building) === rootOf(districts, growing));
    // In a disconnected graph, Prim starts again in the next component.
    if (!canGrow) growing = open[0] ?? NONE;
    const round = choosers === 'oneTree' ? [growing] : open;
    const pointers = remaining.splice(0, round.length).map((pipe, i) => ({ pipe, district: round[i] }));
    if (open.length === 0 || pointers.length < round.length)
      return { districts, taken, pointers, chooser: round[pointers.length] ?? NONE };
    for (const { pipe } of pointers) if (join(districts, graph.from[pipe], graph.to[pipe])) taken.push(pipe);
  }
}

export function progressPicture(graph: Graph, { districts, taken, pointers, chooser }: WayOutProgress): Picture {
  const districtOf = (building: number): number => rootOf(districts, building);
  const roots = [...indices(graph.buildings)].filter((b) => districtOf(b) === b && districts.size[b] > 1);
  const hueOf = (building: number): number => {
    const root = districtOf(building);
    if (root === districtOf(Math.max(0, chooser))) return WATER;
    return roots.includes(root) ? WATER + 1 + (roots.indexOf(root) % (HUES - 1)) : ALONE;
  };
  const pointsFrom = (pipe: number): number[] =>
    [graph.from[pipe], graph.to[pipe]].filter((end) =>
      pointers.some((it) => it.pipe === pipe && districtOf(it.district) === districtOf(end)),
    );
  function stateOf(pipe: number): PipeState {
    if (taken.includes(pipe)) return 'accepted';
    return pointsFrom(pipe).length > 0 ? 'pointed' : 'waiting';
  }
  const isPointing = pointers.length > 0;
  return {
    ...basePicture(graph, isPointing ? ['accepted', 'pointed', 'waiting'] : ['accepted', 'waiting'], stateOf),
    hueOf,
    districtOf,
    pointsFrom: isPointing ? pointsFrom : undefined,
  };
}

/**
 * Any cheapest way out is right, unless it closes a loop with this round's other choices, or adds a day. `lit` is the
 * pipe to highlight as the reason.
 */
export function judgeWayOut(
  { city, trace, adjacency }: Run,
  progress: WayOutProgress,
  pipe: number,
): { feedback: Feedback; lit: number } {
  const { districts, taken, pointers, chooser } = progress;
  const terms = termsOf(city);
  const isInside = (building: number): boolean => rootOf(districts, building) === rootOf(districts, chooser);
  const leaves = (other: number): boolean => isInside(city.from[other]) !== isInside(city.to[other]);
  const subject = capital(pipeWithCost(city, pipe));
  const group = `the ${terms.district} that holds ${buildingRef(city, chooser)}`;
  const no = (text: string, lit = pipe): ReturnType<typeof judgeWayOut> => ({ feedback: wrong(text), lit });
  if (!leaves(pipe)) {
    return no(
      `${subject} has ${isInside(city.from[pipe]) ? 'both its ends' : 'neither end'} in ${group}. Choose ${terms.aPipe} with one end inside and one outside.`,
    );
  }
  const best = trace.order.find(leaves) ?? pipe;
  if (city.cost[best] < city.cost[pipe])
    return no(`${subject} leads outside, but so does ${pipeWithCost(city, best)}. Take the ${terms.cheapest}.`, best);

  const chosen = new Set([...taken, ...pointers.map((pointer) => pointer.pipe), pipe]);
  const loop = loopOf({ city, adjacency }, pipe, (other) => chosen.has(other));
  if (loop)
    return no(
      `${subject} ties for ${terms.cheapest}, but with this round’s other choices it would close ${loopName(city, loop)}. That is why all ${terms.districts} must break ties by the same order.`,
    );
  const forced = kruskal({ ...city, cost: city.cost.map((cost, other) => (chosen.has(other) ? 0 : cost)) });
  if (forced.newPipes > trace.newPipes) {
    return no(
      `${subject} ties with ${pipeWithCost(city, best)}, but would add a day. Old pipes go first in a tie, because keeping one takes no day.`,
      best,
    );
  }
  const isTied = trace.order.some((other) => other !== pipe && leaves(other) && city.cost[other] === city.cost[pipe]);
  return {
    feedback: right(`${subject} ${isTied ? 'ties for' : 'is'} the ${terms.cheapest} way out of ${group}.`),
    lit: pipe,
  };
}
