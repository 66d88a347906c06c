import { type Graph, NONE } from '../city/city';
import { sizeClassOf } from '../city/size';
import { Membership, Verdict } from '../solver';
import { type Picture, type PipeState, basePicture } from './picture';
import { reasonFor } from './reasons';
import type { Run } from './run';

/** The tree `after`, with the pipes that it gains and loses against `before` marked. Both hold a `Verdict` per pipe. */
export function changePicture(
  city: Graph,
  before: Uint8Array,
  after: Uint8Array,
  [gained, lost]: readonly [PipeState, PipeState],
): Picture {
  const stateOf = (pipe: number): PipeState => {
    const wasInTree = before[pipe] === Verdict.Joins;
    if (after[pipe] === Verdict.Joins) return wasInTree ? 'on' : gained;
    return wasInTree ? lost : 'off';
  };
  const spotlight = sizeClassOf(city) === 'large' ? after.findIndex((_, pipe) => stateOf(pipe) === gained) : NONE;
  return { ...basePicture(city, ['on', 'off', gained, lost], stateOf), spotlight };
}

const MEMBERSHIP_STATES: Record<number, PipeState> = {
  [Membership.Every]: 'every',
  [Membership.Some]: 'some',
  [Membership.None]: 'never',
};

/** Marks each pipe as in every, some or no minimum spanning tree. A `chosen` pipe also shows the reason. */
export const classPicture = (run: Run, membership: Uint8Array, chosen: number): Picture => ({
  ...basePicture(run.city, ['every', 'some', 'never'], (pipe) => MEMBERSHIP_STATES[membership[pipe]]),
  ...(chosen !== NONE && reasonFor(run, chosen).shown),
  spotlight: chosen,
});
