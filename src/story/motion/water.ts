import type { Adjacency } from '../../city/adjacency';
import { NONE, PLANT, isPlain } from '../../city/city';
import { loopOf, pathBetween } from '../paths';
import { type Picture, type PipeState, dryPicture, isBackground, unmarkedPicture } from '../picture';
import { type Beat, type Wave, carry, drain, fade, flow, growOne, ripple, spread, waveFrom } from './beat';
import { loopBeat } from './deciding';

// The beats of a plan: water that arrives, drains away or changes its route, and the enhancer.

const fromPlant = (picture: Picture): Wave => waveFrom(PLANT, (pipe) => !isBackground(picture, pipe));

/** Water runs out from the plant along the pipes that are on. */
export const fillBeat = (plan: Picture): Beat => spread('consequence', plan, fromPlant(plan), 1500);

/** Today's water runs back to the plant, as an algorithm begins. A plain graph has none. */
export const drainCityBeats = (today: Picture): Beat[] =>
  isPlain(today.city) ? [] : [drain('question', dryPicture(today), fromPlant(today), 900)];

/**
 * Shows that everything is connected: a pulse spreads from the plant or, in a plain graph, from the root of each tree.
 */
export function connectedBeat(tree: Picture): Beat {
  const isRoot = (building: number): boolean => tree.districtOf?.(building) === building;
  return ripple('consequence', tree, { ...fromPlant(tree), ...(isPlain(tree.city) && { isSource: isRoot }) });
}

/** For a finished tree or plan: the previous step's marks fade, and then a pulse runs through the tree. */
export const finishBeats = (after: Picture): Beat[] => [fade('verdict', after, 560), connectedBeat(after)];

/** The enhancer travels to its pipe, and the cost counts down. */
export const enhanceBeats = (before: Picture, after: Picture): Beat[] => [
  carry({ ...before, enhanced: after.enhanced, discount: 0 }),
  fade('consequence', after, 640),
];

export const withState = (picture: Picture, pipe: number, state: PipeState): Picture => ({
  ...picture,
  stateOf: (other) => (other === pipe ? state : picture.stateOf(other)),
});

export interface Swap {
  /** The plan before the swap. */
  readonly plan: Picture;
  readonly adjacency: Adjacency;
  readonly on: number;
  readonly off: number;
}

/** The new pipe fills, its loop is traced, the old pipe drains, and water takes its new route from the plant. */
export function swapBeats({ plan, adjacency, on, off }: Swap, after: Picture): Beat[] {
  const { city } = plan;
  const wasOn = (pipe: number): boolean => !isBackground(plan, pipe) && pipe !== on;
  const isOn = (pipe: number): boolean => pipe === on || (wasOn(pipe) && pipe !== off);
  const loop = after.loop ?? loopOf({ city, adjacency }, on, wasOn);
  // The new route leads to whichever end of the old pipe was fed through it.
  const route = [city.from[off], city.to[off]]
    .map((end) => pathBetween({ city, adjacency }, PLANT, end, isOn))
    .find((path) => path?.pipes.includes(on));
  const filled = { ...withState(unmarkedPicture(plan), on, 'filling'), spotlight: on };
  const inlet = route ? route.buildings[route.pipes.indexOf(on)] : city.from[on];
  const fed = route?.buildings.at(-1) ?? NONE;
  const upstream = fed === city.from[off] ? city.to[off] : city.from[off];
  const leaving = waveFrom(upstream, (pipe) => pipe === off);
  return [
    growOne('evidence', filled, on, inlet),
    ...(loop ? [loopBeat(filled, loop)] : []),
    drain('verdict', after, leaving),
    ...(route ? [flow(after, route)] : []),
  ];
}
