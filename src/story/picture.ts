import { type Graph, NONE, isOld, isPlain } from '../city/city';
import { rootOf } from '../city/districts';
import type { Gaps } from '../city/plan';
import { type Decision, inFinalPlan, inTree } from '../solver';
import { WATER } from './merges';
import { type Path, loopOf } from './paths';
import { type Run, groupAt } from './run';
import type { UnionFindMove } from './unionFind';

/** Every state that a pipe can be shown in, with its name in legends, lists and details. */
export const PIPE_STATES = {
  on: 'on',
  off: 'off',
  waiting: 'waiting',
  accepted: 'accepted',
  rejected: 'rejected',
  unexamined: 'never examined',
  leaving: 'way out of the tree',
  across: 'across the cut',
  inside: 'both ends inside',
  pointed: 'pointed at',
  candidate: 'could be made free',
  provisional: 'may be replaced',
  filling: 'goes on',
  draining: 'goes off',
  looping: 'closes a loop',
  every: 'in every cheapest tree',
  some: 'in some',
  never: 'in none',
  came: 'added to this tree',
  went: 'dropped from this tree',
  gained: 'only with this rule',
  lost: 'only with old first',
} as const;

export type PipeState = keyof typeof PIPE_STATES;

const TEXTBOOK_STATES: Partial<Record<PipeState, string>> = {
  on: 'in the tree',
  off: 'left out',
  looping: 'closes a cycle',
  every: 'in every minimum tree',
  lost: 'only in input order',
};

export const stateName = (graph: Graph | null, state: PipeState): string =>
  (graph && isPlain(graph) && TEXTBOOK_STATES[state]) || PIPE_STATES[state];

/** The states that a crowded map may fade or leave out. */
const BACKGROUND: readonly PipeState[] = ['off', 'waiting', 'unexamined', 'rejected', 'inside', 'never'];

/** Special values of `hueOf`: a building that is a district by itself, and a building cut off from the plant. */
export const ALONE = -1;
export const CUT_OFF = -2;

/** A building or a pipe, numbered from 0. */
export interface MapItem {
  readonly kind: 'building' | 'pipe';
  readonly index: number;
}

/**
 * What the map shows, as meanings and not as colours or shapes. It is made of lookup functions, so creating a picture
 * takes the same time for a city of any size.
 */
export interface Picture {
  readonly city: Graph;
  readonly stateOf: (pipe: number) => PipeState;
  readonly hueOf: (building: number) => number;
  /** The root of a building's district; null where the picture is not about districts. */
  readonly districtOf: ((building: number) => number) | null;
  readonly hasCutOff?: boolean;
  /** The pipe that the step is about, or NONE. */
  readonly spotlight: number;
  /** What has been decided about the spotlit pipe, if anything. */
  readonly verdict?: 'accepted' | 'rejected';
  /** The building that the step is about, to centre the view on if no pipe is in the spotlight. */
  readonly centre?: number;
  /** Borůvka's arrows: the ends of a pipe from which a district points along it. */
  readonly pointsFrom?: (pipe: number) => readonly number[];
  /** The rest of the loop that the spotlit pipe closes. */
  readonly loop: Path | null;
  /** Pipes whose labels are ringed, and what the legend calls them. */
  readonly ringed?: { readonly name: string; readonly has: (pipe: number) => boolean };
  /** The pipe with the enhancer, or NONE. */
  readonly enhanced: number;
  /** The D that a learner is trying, in place of the city's own. */
  readonly strength?: number;
  /**
   * The legend's entries. A chapter keeps them the same between steps, so the legend neither flickers nor reveals a
   * verdict.
   */
  readonly legend: readonly LegendKey[];
  /** The forest that a lesson draws beside the map. */
  readonly unionFind?: UnionFindMove;

  // The fields below are only set in the middle of a step's animation.

  /** The pipes that are being compared. */
  readonly isLit?: (pipe: number) => boolean;
  /** The buildings to draw attention to. */
  readonly hasHalo?: (building: number) => boolean;
  /** The colour of an accepted pipe whose ends do not share one yet. */
  readonly hueOfPipe?: (pipe: number) => number | undefined;
  /** The share of D that the enhancer has taken off so far; all of it by default. */
  readonly discount?: number;
}

/** A state, or one of the marks that a step may make. */
export type LegendKey = PipeState | 'loop' | 'tied';

export const isBackgroundState = (state: PipeState): boolean => BACKGROUND.includes(state);

export const isBackground = (picture: Picture, pipe: number): boolean => isBackgroundState(picture.stateOf(pipe));

/** A comparator that puts background pipes last. */
export const foregroundFirst =
  (picture: Picture) =>
  (a: number, b: number): number =>
    Number(isBackground(picture, a)) - Number(isBackground(picture, b));

/** Removes the marks of one step: the spotlight, the verdict, the loop and the rings. */
export const unmarkedPicture = (picture: Picture): Picture => ({
  ...picture,
  spotlight: NONE,
  verdict: undefined,
  loop: null,
  ringed: undefined,
});

/** Rings the pipes that tie with the spotlit pipe. `tiedPipes` is only called if a pipe is in the spotlight. */
export function withTies(picture: Picture, tiedPipes: () => Iterable<number>): Picture {
  const { spotlight } = picture;
  const tied = new Set(spotlight === NONE ? [] : tiedPipes());
  if (tied.size < 2) return picture;
  return { ...picture, ringed: { name: 'tied', has: (pipe) => pipe !== spotlight && tied.has(pipe) } };
}

/** With no pipe chosen and no water. */
export const dryPicture = (picture: Picture): Picture => ({ ...picture, stateOf: () => 'waiting', hueOf: () => ALONE });

/** The picture that others extend: every building has water, and nothing is in the spotlight. */
export function basePicture(city: Graph, legend: readonly LegendKey[], stateOf: Picture['stateOf']): Picture {
  return { city, legend, stateOf, hueOf: () => WATER, districtOf: null, spotlight: NONE, loop: null, enhanced: NONE };
}

/** The pipes that are on (by default, today's), with any loops and cut-off buildings in `gaps` marked. */
export function planPicture(city: Graph, gaps?: Gaps, isOn = (pipe: number): boolean => isOld(city, pipe)): Picture {
  const looping = new Set(gaps?.looping);
  const cutOff = new Set(gaps?.cutOff);
  const stateOf = (pipe: number): PipeState => {
    if (looping.has(pipe)) return 'looping';
    return isOn(pipe) ? 'on' : 'off';
  };
  return {
    ...basePicture(city, looping.size > 0 ? ['on', 'off', 'looping'] : ['on', 'off'], stateOf),
    hueOf: (building) => (cutOff.has(building) ? CUT_OFF : WATER),
    hasCutOff: cutOff.size > 0,
  };
}

/** Kruskal's run just before a turn. With `finished`, the pipes left over are shown as never examined. */
export function kruskalPicture({ city, trace, turnOf, merges, ties }: Run, turn: number, finished = false): Picture {
  const pending = finished ? 'unexamined' : 'waiting';
  const stateOf = (pipe: number): PipeState => {
    if (turnOf[pipe] >= turn) return pending;
    return inTree(trace, pipe) ? 'accepted' : 'rejected';
  };
  const districtOf = (building: number): number => rootOf(trace.districts, building, turn);
  const hueOf = (building: number): number => {
    const root = districtOf(building);
    return merges.foundedAt[root] < turn ? merges.hue[root] : ALONE;
  };
  const marks: LegendKey[] = ties.length > 0 ? ['loop', 'tied'] : ['loop'];
  const legend: LegendKey[] = ['accepted', 'rejected', ...(finished ? (['unexamined'] as const) : marks)];
  return { ...basePicture(city, legend, stateOf), hueOf, districtOf };
}

/** The loop that a pipe outside the tree closes with it. */
export const treeLoop = (run: Run, pipe: number): Path | null => loopOf(run, pipe, (other) => inTree(run.trace, other));

/** The run just after a turn, with that turn's pipe in the spotlight. */
export function verdictPicture(run: Run, turn: number): Picture {
  const spotlight = run.trace.order[turn];
  return {
    ...kruskalPicture(run, turn + 1),
    spotlight,
    verdict: inTree(run.trace, spotlight) ? 'accepted' : 'rejected',
  };
}

/** `verdictPicture`, plus the loop that a rejected pipe would close and rings on the pipes that tie with it. */
export function examinePicture(run: Run, turn: number): Picture {
  const picture = verdictPicture(run, turn);
  const { city, spotlight, verdict } = picture;
  const { start, end } = groupAt(run, turn);
  const has = (pipe: number): boolean => pipe !== spotlight && city.cost[pipe] === city.cost[spotlight];
  return {
    ...picture,
    loop: verdict === 'rejected' ? treeLoop(run, spotlight) : null,
    ringed: end - start > 1 ? { name: 'tied', has } : undefined,
  };
}

/** The cheapest plan, with its enhancer. */
export const finalPicture = (city: Graph, decision: Decision): Picture => ({
  ...planPicture(city, undefined, (pipe) => inFinalPlan(decision, pipe)),
  enhanced: decision.enhancement.pipe,
});

/** A city as it is today, or a plain graph with nothing decided. */
export const unsolvedPicture = (graph: Graph): Picture =>
  isPlain(graph) ? { ...basePicture(graph, [], () => 'waiting'), hueOf: () => ALONE } : planPicture(graph);
