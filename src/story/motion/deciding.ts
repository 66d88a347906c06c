import { NONE, indices } from '../../city/city';
import { SMALL } from '../../city/size';
import type { Path } from '../paths';
import { ALONE, type Picture, unmarkedPicture } from '../picture';
import { type Beat, fade, growOne, spread, trace, waveFrom } from './beat';

// The beats of a decision about one pipe, which the algorithms, the enhancer and Practice share.

/** The picture before a step, with the step's pipe in the spotlight. It must not reveal the verdict. */
export const picked = (before: Picture, { spotlight, ringed }: Picture): Picture => ({
  ...unmarkedPicture(before),
  spotlight,
  ringed,
});

/** Tied pipes light together, before one of them is picked. */
export const tieBeat = (before: Picture, isTied: (pipe: number) => boolean): Beat =>
  fade('question', { ...unmarkedPicture(before), isLit: isTied, ringed: { name: 'tied', has: isTied } }, 520);

/** The pipes to choose from light together, and then all but the spotlit pipe go dark. */
export const choiceBeats = (asked: Picture, isOption: (pipe: number) => boolean): Beat[] => [
  fade('question', { ...unmarkedPicture(asked), isLit: isOption }, 560),
  fade('evidence', asked, 480),
];

/** Districts take the low hues first, so the high ones are most often free. */
const SPARE_HUES = [5, 4, 6, 3, 2, 1];

/**
 * Prefers a hue that no district on a small map is using, so the borrowed colour is not mistaken for another district.
 */
function spareHue(picture: Picture, besides: number): number {
  const inUse = Array.from(indices(Math.min(picture.city.buildings, SMALL.buildings)), picture.hueOf);
  const spare = SPARE_HUES.filter((hue) => hue !== besides);
  return spare.find((hue) => !inUse.includes(hue)) ?? spare[0];
}

/**
 * Shows that the ends of the spotlit pipe are in two districts. The district of the end `keeper` is shown in `hue`. The
 * other district borrows a spare colour if it has no colour or the same colour.
 */
export function inTwoColours(picture: Picture, keeper: number, hue: number): Picture {
  const { city, spotlight, districtOf } = picture;
  const ends = [city.from[spotlight], city.to[spotlight]];
  const other = ends[0] === keeper ? ends[1] : ends[0];
  const own = picture.hueOf(other);
  const otherHue = own === ALONE || own === hue ? spareHue(picture, hue) : own;
  const hues = new Map([
    [districtOf?.(keeper), hue],
    [districtOf?.(other), otherHue],
  ]);
  return {
    ...picture,
    hueOf: (building) => hues.get(districtOf?.(building)) ?? picture.hueOf(building),
    hasHalo: (building) => ends.includes(building),
  };
}

/** The ends show two colours, the pipe grows across, and one colour spreads through the smaller district. */
export function acceptBeats(asked: Picture, after: Picture): Beat[] {
  const { city, spotlight } = after;
  const ends = [city.from[spotlight], city.to[spotlight]];
  const [keeper, joiner] = asked.districtOf?.(ends[0]) === after.districtOf?.(ends[0]) ? ends : ends.toReversed();
  const hue = after.hueOf(keeper);
  const apart = inTwoColours(asked, keeper, hue);
  const bridged: Picture = {
    ...apart,
    stateOf: after.stateOf,
    verdict: after.verdict,
    hueOfPipe: (pipe) => (pipe === spotlight ? hue : undefined),
  };
  const isInside = (pipe: number): boolean => asked.stateOf(pipe) === 'accepted';
  return [
    fade('evidence', apart, 460),
    growOne('verdict', bridged, spotlight, keeper),
    spread('consequence', after, waveFrom(joiner, isInside)),
  ];
}

/**
 * A pulse runs round the loop, from one end of the spotlit pipe to the other. For a self-loop it runs along the pipe.
 */
export function loopBeat(picture: Picture, loop: Path): Beat {
  const isOwnLoop = loop.pipes.length === 0 && picture.spotlight !== NONE;
  const path = isOwnLoop ? { buildings: [...loop.buildings, ...loop.buildings], pipes: [picture.spotlight] } : loop;
  return trace({ ...picture, loop }, path);
}

/**
 * The evidence and the verdict for the spotlit pipe: a rejection if `after` has a loop, and otherwise an acceptance.
 */
export const verdictBeats = (asked: Picture, after: Picture): Beat[] =>
  after.loop ? [loopBeat(asked, after.loop), fade('verdict', after)] : acceptBeats(asked, after);
