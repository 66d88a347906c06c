import { indices } from '../../../../city/city';
import { type Beat, fade } from '../../../../story/motion/beat';
import { type Picture, kruskalPicture } from '../../../../story/picture';
import type { Run } from '../../../../story/run';
import { type ParentOf, type UnionFindMove, chainOf } from '../../../../story/unionFind';
import type { Question } from '../../question';

// The union-find of the lesson's program, and its animation. The solver unites by size, so its parents differ and
// cannot be reused.

export const rootIn = (parentOf: ParentOf, building: number): number => chainOf(parentOf, building).at(-1) ?? building;

export const pointed =
  (parentOf: ParentOf, moved: number, target: number): ParentOf =>
  (building) =>
    building === moved ? target : parentOf(building);

/** The parents after `parent[find(a)] = find(b)` for each pipe before a turn, with no halving. */
export function parentsBefore({ city, trace }: Run, turn: number): ParentOf {
  let parentOf: ParentOf = (building) => building;
  for (const pipe of trace.order.subarray(0, turn))
    parentOf = pointed(parentOf, rootIn(parentOf, city.from[pipe]), rootIn(parentOf, city.to[pipe]));
  return parentOf;
}

/** The parents as the program prints them, numbered from 1. */
export const parentsText = ({ city }: Run, parentOf: ParentOf): string =>
  Array.from(indices(city.buildings), (building) => parentOf(building) + 1).join(' ');

export type ForestPicture = Picture & { readonly unionFind: UnionFindMove };

/** The map before a turn, with the union-find forest and no animation. */
export function forestPicture(run: Run, turn: number, parentOf = parentsBefore(run, turn)): ForestPicture {
  const picture = kruskalPicture(run, turn);
  const state = { parentOf, hueOf: picture.hueOf };
  return { ...picture, legend: ['accepted'], unionFind: { before: state, after: state, chains: [] } };
}

/** The time for the finds to climb: a fixed time for each building on the longest chain. */
export const climbMs = (chains: UnionFindMove['chains']): number =>
  380 * Math.max(1, ...chains.map(({ length }) => length));

/** Finds walk up `chains`, and the map marks where they stop. Then any arrows swing that differ in `after`. */
export function forestBeats(asked: ForestPicture, change: Partial<UnionFindMove>): Beat[] {
  const unionFind = { ...asked.unionFind, ...change };
  const { before, after, chains } = unionFind;
  const hasHalo = (building: number): boolean => chains.some((chain) => chain.at(-1) === building);
  const found = { ...asked, hasHalo, unionFind };
  const climb = [fade('question', asked, 200), fade('evidence', found, climbMs(chains))];
  if (after === before) return climb;
  return [...climb, fade('verdict', found, 560), fade('consequence', { ...found, hueOf: after.hueOf }, 620)];
}

/** One press of a task that takes several. */
export type Press = Required<Pick<Question, 'judge' | 'act'>> & { readonly picture: Picture };

/** A task of several presses that must be made in order. It restarts once finished. */
export function pressesInTurn(
  prompt: string,
  presses: readonly Press[],
  answers: readonly number[],
): { question: Question; show: () => Picture } {
  const done = answers.reduce(
    (done, answer) => (presses[done].judge(answer).tone === 'good' ? (done + 1) % presses.length : done),
    0,
  );
  const { judge, act, picture } = presses[done];
  const hasMore = done < presses.length - 1 || undefined;
  return {
    question: { kind: 'building', prompt, judge: (answer) => ({ ...judge(answer), hasMore }), act },
    show: () => picture,
  };
}
