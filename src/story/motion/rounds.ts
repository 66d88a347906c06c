import { NONE } from '../../city/city';
import { type Picture, unmarkedPicture } from '../picture';
import { type Beat, grow, growOne, spread } from './beat';
import { choiceBeats, picked } from './deciding';

// The beats of a round of Borůvka.

/** The ways out of a building's district light up, and the district's arrow grows along the cheapest. */
export function pointBeats(before: Picture, after: Picture, building: number): Beat[] {
  const { city, spotlight, districtOf } = after;
  const isInside = (other: number): boolean => districtOf?.(other) === districtOf?.(building);
  const isWayOut = (pipe: number): boolean => isInside(city.from[pipe]) !== isInside(city.to[pipe]);
  // Take the arrows from `after`, so the previous round's disappear, but leave out the arrow that is about to grow.
  const pointsFrom = (pipe: number): number[] => (after.pointsFrom?.(pipe) ?? []).filter((end) => !isInside(end));
  const asked = { ...picked(before, after), pointsFrom, hasHalo: isInside };
  const start = isInside(city.from[spotlight]) ? city.from[spotlight] : city.to[spotlight];
  return [...choiceBeats(asked, isWayOut), growOne('verdict', after, spotlight, start)];
}

/** Every pipe that is pointed at grows at once. Then each new district takes the colour of one of its parts. */
export function mergeBeats(before: Picture, after: Picture): Beat[] {
  const isTaken = (pipe: number): boolean => before.stateOf(pipe) === 'pointed';
  const bridged: Picture = {
    ...unmarkedPicture(before),
    stateOf: (pipe) => (isTaken(pipe) ? 'accepted' : before.stateOf(pipe)),
    hueOfPipe: (pipe) => (isTaken(pipe) ? after.hueOf(after.city.from[pipe]) : undefined),
  };
  const wave = {
    isSource: (building: number) => before.districtOf?.(building) === after.districtOf?.(building),
    along: (pipe: number) => after.stateOf(pipe) === 'accepted',
  };
  return [
    grow('verdict', bridged, (pipe) => (isTaken(pipe) ? (before.pointsFrom?.(pipe)[0] ?? NONE) : NONE)),
    spread('consequence', after, wave, 800),
  ];
}
