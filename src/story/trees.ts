import { type Graph, NONE } from '../city/city';
import { sizeClassOf } from '../city/size';
import { Membership, Verdict } from '../solver';
import { type Picture, type PipeState, plainPicture } from './picture';
import { reasonFor } from './reasons';
import type { Run } from './run';

/** One tree, marked where it differs from another. Both are verdicts. */
export function changePicture(
  city: Graph,
  before: Uint8Array,
  after: Uint8Array,
  [gained, lost]: readonly [PipeState, PipeState],
): Picture {
  const stateOf = (pipe: number): PipeState => {
    const was = before[pipe] === Verdict.Joins;
    return after[pipe] === Verdict.Joins ? (was ? 'on' : gained) : was ? lost : 'off';
  };
  const spotlight = sizeClassOf(city) === 'large' ? after.findIndex((_, pipe) => stateOf(pipe) === gained) : NONE;
  return { ...plainPicture(city, ['on', 'off', gained, lost], stateOf), spotlight };
}

const CLASSES: Record<number, PipeState> = {
  [Membership.Every]: 'every',
  [Membership.Some]: 'some',
  [Membership.None]: 'never',
};

/** Every pipe by its class, with the reason for the `chosen` one, if there is one. */
export const classPicture = (run: Run, membership: Uint8Array, chosen: number): Picture => ({
  ...plainPicture(run.city, ['every', 'some', 'never'], (pipe) => CLASSES[membership[pipe]]),
  ...(chosen !== NONE && reasonFor(run, chosen).shown),
  spotlight: chosen,
});
