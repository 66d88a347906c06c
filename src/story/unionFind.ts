import type { Districts } from '../city/districts';

/** A root is its own parent. */
export type ParentOf = (building: number) => number;

export interface UnionFindState {
  readonly parentOf: ParentOf;
  readonly hueOf: (building: number) => number;
}

/** Finds walk up the arrows, then each arrow that differs in `after` swings, and then the trees settle. */
export interface UnionFindMove {
  readonly before: UnionFindState;
  readonly after: UnionFindState;
  /** What each find visits, from its start upwards. */
  readonly chains: readonly (readonly number[])[];
  /** A learner's wrong change. The trees do not settle, so that the next try finds the buildings where they were. */
  readonly isMistake?: boolean;
}

/** The solver's union-find as it stood before `time`. */
export const parentsAt =
  ({ parent, linkedAt }: Districts, time: number): ParentOf =>
  (building) =>
    linkedAt[building] < time ? parent[building] : building;

/** A building and the buildings above it, up to its root. */
export function chainOf(parentOf: ParentOf, building: number): number[] {
  const chain = [building];
  while (parentOf(building) !== building) chain.push((building = parentOf(building)));
  return chain;
}
