import { create } from 'zustand';
import { indices, isOld, pipeCount } from '../city/city';
import type { Positions } from '../city/positions';
import type { Excerpt } from '../read/reading';
import { sizeClassOf } from '../city/size';
import { type Source, handOver } from '../city/source';
import { type Answer, inFinalPlan } from '../solver';
import { Lane } from '../workers/lane';
import type { Problem, Solution } from '../workers/tasks/solve';
import { type Doc, amend, currentDoc, newFraming, useCity } from './city';
import { causeOf } from './notices';

export type Work =
  | { readonly kind: 'idle' | 'solving' | 'cancelled' }
  | { readonly kind: 'arranging'; readonly share: number }
  | { readonly kind: 'failed'; readonly cause: string };

interface SolutionState {
  readonly work: Work;
  /** The last city that could be shown. It outlives text that cannot be read. */
  readonly solution: Solution | null;
  /** The text that `solution` was read from. */
  readonly source: Source | null;
  /** Of every building of `solution`; null while they are being placed, and in a large city. */
  readonly positions: Positions | null;
  readonly framing: number;
  /** The answer for the current text, while the rest of its solution is on the way. */
  readonly early: Answer | null;
  readonly problem: Problem | null;
  readonly preview: Excerpt | null;
}

const IDLE: Work = { kind: 'idle' };

export const useSolution = create<SolutionState>(() => ({
  work: { kind: 'solving' },
  solution: null,
  source: null,
  positions: null,
  framing: 0,
  early: null,
  problem: null,
  preview: null,
}));

export const isWorking = ({ work }: SolutionState): boolean => work.kind === 'solving' || work.kind === 'arranging';

const set = useSolution.setState;
const lane = new Lane();

/** Keeps the solution in step with the city's text and positions from now on. */
export function followCity(): void {
  useCity.subscribe(({ history: { present: doc }, visit }, { history: { present: before }, visit: visitBefore }) => {
    // A link to the city that is open already still has its own step to go to.
    const isNewLink = visit?.kind === 'link' && visit !== visitBefore;
    if (doc.source !== before.source || isNewLink) return void solve();
    if (doc.positions === before.positions && doc.framing === before.framing) return;
    const { solution, source } = useSolution.getState();
    if (!solution || source !== doc.source) return;
    // A city that replaces one of the same text has not been through the solver.
    const isKnown = sizeClassOf(solution.city) !== 'small' || doc.city !== undefined;
    if (isKnown && placesAll(doc, solution)) set({ positions: positionsFor(doc, solution), framing: doc.framing });
    else void solve();
  });
  void solve();
}

const placesAll = ({ positions }: Doc, { city }: Solution): boolean => (positions?.length ?? 0) >= 2 * city.buildings;

function positionsFor(doc: Doc, solution: Solution): Positions | null {
  if (!doc.positions || !placesAll(doc, solution) || sizeClassOf(solution.city) === 'large') return null;
  const length = 2 * solution.city.buildings;
  return doc.positions.length === length ? doc.positions : doc.positions.slice(0, length);
}

export async function solve(): Promise<void> {
  const { source } = currentDoc();
  set({ work: { kind: 'solving' }, early: null });
  try {
    const solved = await lane.run('solve', handOver(source), (early) => set({ early, problem: null }));
    if (!solved) return;
    const { outcome, preview } = solved;
    if (outcome.kind !== 'solution') return set({ work: IDLE, problem: outcome, preview });

    const size = sizeClassOf(outcome.city);
    const show = (doc = currentDoc()): void => {
      const { framing } = doc;
      const positions = positionsFor(doc, outcome);
      set({ work: IDLE, solution: outcome, source, positions, framing, early: null, problem: null, preview });
      if (positions) amend({ positions, framing, city: size === 'small' ? outcome.city : undefined });
    };
    if (size === 'large' || placesAll(currentDoc(), outcome)) return show();

    // A small city is placed too soon for anyone to miss it. A medium one can be stepped through meanwhile.
    if (size === 'medium') show();
    const positions = await arrange(outcome, currentDoc().positions);
    if (!positions) return;
    show({ ...currentDoc(), positions, framing: newFraming() });
  } catch (error) {
    set({ work: { kind: 'failed', cause: causeOf(error) }, problem: null });
  }
}

function arrange({ city, story, gaps }: Solution, known: Positions | null): Promise<Positions | null> {
  const shapes = (pipe: number): boolean =>
    story ? inFinalPlan(story.decision, pipe) : isOld(city, pipe) && !gaps?.looping.includes(pipe);
  const tree = [...indices(pipeCount(city))].filter(shapes);
  set({ work: { kind: 'arranging', share: 0 } });
  return lane.run('arrange', { city, tree, known }, (share) => set({ work: { kind: 'arranging', share } }));
}

/** The positions that the force layout would choose for the city as it is; null if that work was overtaken or failed. */
export async function arrangeAfresh(): Promise<Positions | null> {
  const { solution, source, work } = useSolution.getState();
  if (!solution || source !== currentDoc().source || work.kind !== 'idle') return null;
  try {
    const positions = await arrange(solution, null);
    if (positions) set({ work: IDLE });
    return positions;
  } catch (error) {
    set({ work: { kind: 'failed', cause: causeOf(error) } });
    return null;
  }
}

export function cancelWork(): void {
  lane.cancel();
  set({ work: { kind: 'cancelled' }, early: null });
}
