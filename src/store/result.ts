import { indices, isOld, isPlain, pipeCount } from '../city/city';
import type { Positions } from '../city/positions';
import { sizeClassOf } from '../city/size';
import { type Source, handOver } from '../city/source';
import { type Terms, termsOf } from '../city/words';
import type { Excerpt } from '../read/reading';
import { type Answer, inFinalPlan, inTree } from '../solver';
import { type Story, isStory } from '../story/story';
import type { Problem, Solution } from '../workers/tasks/solve';
import { type Job, type Status, doneValue, statusOf } from './jobs';
import { memo } from './memo';
import { knownPositions } from './positions';
import { type Doc, type Shown, type State, openDoc } from './state';

/** How far the worker has got with one text. */
export type Result = { readonly source: Source } & (
  | { readonly kind: 'solving'; readonly answer: Answer | null }
  | { readonly kind: 'ready'; readonly solution: Solution; readonly preview: Excerpt | null }
  | { readonly kind: 'refused'; readonly problem: Problem; readonly preview: Excerpt | null }
  | { readonly kind: 'cancelled' }
  | { readonly kind: 'failed'; readonly cause: string }
);

export const solveJob = (source: Source): Job<'solve'> => ({
  task: 'solve',
  about: [source],
  doing: (answer) => (answer ? 'Planning the days' : 'Reading the input'),
  request: () => handOver(source),
});

const toResult = memo((source: Source, status: Status<'solve'>): Result => {
  if (status.kind === 'running') return { source, kind: 'solving', answer: status.report ?? null };
  if (status.kind !== 'done') return { source, ...status };
  const { outcome, preview } = status.value;
  return outcome.kind === 'solution'
    ? { source, kind: 'ready', solution: outcome, preview }
    : { source, kind: 'refused', problem: outcome, preview };
});

/** The result for the open text. Replies are looked up by text, so a late reply for another text is never used. */
export function resultOf(state: State): Result {
  const { source } = openDoc(state);
  return toResult(source, statusOf(state.replies, solveJob(source)));
}

export function solutionOf(state: State): Solution | null {
  const result = resultOf(state);
  return result.kind === 'ready' ? result.solution : null;
}

/** Lays out the buildings that `known` does not place. */
export function layoutJob({ city, run, gaps }: Solution, known: Positions | null): Job<'arrange'> {
  function isInTree(pipe: number): boolean {
    if (!run) return isOld(city, pipe) && !gaps?.looping.includes(pipe);
    return isStory(run) ? inFinalPlan(run.decision, pipe) : inTree(run.trace, pipe);
  }
  return {
    task: 'arrange',
    // The positions are compared by value, so recomputing `known` does not restart the job.
    about: [city, known?.join()],
    doing: () => 'Laying out the map',
    request: () => ({ city, tree: [...indices(pipeCount(city))].filter(isInTree), known }),
  };
}

/** Null where every building has a place, or the city is too large to be laid out whole. */
export function missingLayout(state: State): Job<'arrange'> | null {
  const solution = solutionOf(state);
  if (!solution || sizeClassOf(solution.city) === 'large') return null;
  const positions = knownPositions(openDoc(state), solution);
  return (positions?.length ?? 0) < 2 * solution.city.buildings ? layoutJob(solution, positions) : null;
}

const shownAs = memo(
  (
    age: Shown['age'],
    docId: string,
    solution: Solution | null,
    positions: Positions | null,
    problem: Problem | null,
  ): Shown => ({ age, docId, solution, positions, problem }),
);

const firstOf = memo((positions: Positions, buildings: number) =>
  positions.length === 2 * buildings ? positions : positions.slice(0, 2 * buildings),
);

const positionsOf = (state: State, solution: Solution, layout: Job<'arrange'> | null): Positions | null =>
  layout ? doneValue(state.replies, layout) : knownPositions(openDoc(state), solution);

/** What the screen shows: the open text's city, or the previous city while there is no new one. */
export function shownOf(state: State): Shown {
  const doc = openDoc(state);
  const result = resultOf(state);
  const layout = missingLayout(state);
  if (result.kind === 'ready') {
    const { city } = result.solution;
    const placed = sizeClassOf(city) === 'large' ? null : positionsOf(state, result.solution, layout);
    // A small city is laid out almost at once, so wait for that. A medium one can be stepped through before it has a
    // map.
    if (placed || sizeClassOf(city) !== 'small') {
      return shownAs('current', doc.id, result.solution, placed && firstOf(placed, city.buildings), null);
    }
  }
  const isComing = layout ? statusOf(state.replies, layout).kind === 'running' : result.kind === 'solving';
  // Keep showing the previous city while an edit is solved or refused, so the map does not flicker. Hide it when a
  // long text is loading, or users take its answer for the new one.
  const stays = result.kind === 'refused' || typeof doc.source === 'string' || state.lastShown?.docId === doc.id;
  const last = stays ? state.lastShown : null;
  const earlierProblem = isComing ? last?.problem : null;
  const problem = result.kind === 'refused' ? result.problem : earlierProblem;
  const age = isComing && !problem ? 'waiting' : 'stale';
  return shownAs(age, last?.docId ?? '', last?.solution ?? null, last?.positions ?? null, problem ?? null);
}

/** Null for a plain graph or a half-drawn city. */
export const storyIn = (solution: Solution | null): Story | null =>
  solution?.run && isStory(solution.run) ? solution.run : null;

/** The answer that goes with what is shown. With no city shown, it may come ahead of the rest of its solution. */
export function answerOf(state: State): Answer | null {
  const result = resultOf(state);
  const solution = shownOf(state).solution ?? solutionOf(state);
  if (solution) return storyIn(solution)?.decision.answer ?? null;
  return result.kind === 'solving' ? result.answer : null;
}

/** The open city, with its buildings where the layout has put them. */
export function placedDoc(state: State): Doc {
  const doc = openDoc(state);
  const { age, solution, positions } = shownOf(state);
  if (age !== 'current' || !solution || !positions) return doc;
  const names = isPlain(solution.city) ? solution.city.names : undefined;
  return positions === doc.positions && names === doc.names ? doc : { ...doc, positions, names };
}

/** The user's own work, with its buildings where the layout has put them. */
export const placedWork = (state: State): State['work'] =>
  state.place.opened.kind === 'own' ? { ...state.work, present: placedDoc(state) } : state.work;

export function showsPlainGraph(state: State): boolean {
  const { solution } = shownOf(state);
  return solution !== null && isPlain(solution.city);
}

/** The nouns for what is on the screen: city, building and pipe, or graph, vertex and edge. */
export const shownTerms = (state: State): Terms => termsOf(shownOf(state).solution?.city);
