import { type Graph, indices, isPlain, otherEnd, pipeCount } from '../city/city';
import { joinedAt } from '../city/districts';
import { seededRandom, shuffle } from '../city/random';
import { buildingName } from '../city/words';
import { type Trace, inTree } from './kruskal';
import { rootedTree } from './rooted';
import { stableSort } from './sort';

export const TIE_RULES = ['old-first', 'new-first', 'by-building', 'shuffled'] as const;
export const PLAIN_TIE_RULES = ['input-order', 'reversed', 'by-name', 'shuffled'] as const;
export type TieRule = (typeof TIE_RULES | typeof PLAIN_TIE_RULES)[number];

/** The tie rules that apply to a graph. The first is the solver's default. */
export const rulesFor = (graph: Graph): readonly TieRule[] => (isPlain(graph) ? PLAIN_TIE_RULES : TIE_RULES);

/** The order in which `kruskal` takes pipes of equal cost. Every rule gives the same cost, but not the same days. */
export function tieOrder(city: Graph, rule: TieRule, seed = 1): Int32Array {
  const pipes = indices(pipeCount(city));
  switch (rule) {
    case 'old-first':
    case 'input-order':
      return pipes;
    case 'new-first':
      return pipes.map((place) => (place + city.buildings - 1) % pipes.length);
    case 'reversed':
      return pipes.reverse();
    case 'by-name':
      return byName(city, pipes);
    case 'by-building':
      return stableSort(stableSort(pipes, city.to), city.from);
    case 'shuffled':
      return shuffle(pipes, seededRandom(seed));
  }
}

/** By the earlier of an edge's two names, and then by the later. */
function byName(graph: Graph, pipes: Int32Array): Int32Array {
  const names = Array.from(indices(graph.buildings), (building) => buildingName(graph, building));
  const { compare } = new Intl.Collator('en', { numeric: true });
  const place = new Int32Array(graph.buildings);
  indices(graph.buildings)
    .sort((a, b) => compare(names[a], names[b]))
    .forEach((building, index) => (place[building] = index));
  const ends = (pick: typeof Math.min): Int32Array =>
    pipes.map((pipe) => pick(place[graph.from[pipe]], place[graph.to[pipe]]));
  return stableSort(stableSort(pipes, ends(Math.max)), ends(Math.min));
}

/** How many of the city's minimum spanning trees hold a pipe, the enhancer aside. */
export const Membership = { None: 0, Some: 1, Every: 2 } as const;

/**
 * A pipe outside the tree can enter only by replacing a pipe of its own cost on its loop, and a pipe in the tree can
 * leave only by being so replaced. The trace may follow any tie rule.
 */
export function memberships(city: Graph, trace: Trace): Uint8Array {
  const { from, to, cost } = city;
  const membership = trace.verdict.map((_, pipe) => (inTree(trace, pipe) ? Membership.Every : Membership.None));
  const { pipeUp, rank } = rootedTree(city, trace);

  // Loops are walked cheapest first, so the first walk over a pipe settles it, and later walks skip it.
  const skip = indices(city.buildings);
  const pastSettled = (building: number): number => {
    for (; skip[building] !== building; building = skip[building]) skip[building] = skip[skip[building]];
    return building;
  };

  for (const pipe of trace.order) {
    if (inTree(trace, pipe) || from[pipe] === to[pipe]) continue;
    const dearestOnLoop = trace.order[joinedAt(trace.districts, from[pipe], to[pipe])];
    if (cost[dearestOnLoop] < cost[pipe]) continue;
    membership[pipe] = Membership.Some;
    let lower = pastSettled(from[pipe]);
    let upper = pastSettled(to[pipe]);
    while (lower !== upper) {
      if (rank[lower] > rank[upper]) [lower, upper] = [upper, lower];
      if (cost[pipeUp[lower]] === cost[pipe]) membership[pipeUp[lower]] = Membership.Some;
      skip[lower] = otherEnd(city, pipeUp[lower], lower);
      lower = pastSettled(lower);
    }
  }
  return membership;
}
