import { type Graph, NONE, PLANT, indices, pipeCount } from '../city/city';
import { type Point, type Positions, pointOf } from '../city/positions';
import { type Picture, type PipeState, foregroundFirst } from '../story/picture';
import { type Box, contains } from './geometry';

/** The buildings and pipes that are drawn in full, with labels, and their positions. */
export interface Scene {
  readonly buildings: readonly number[];
  readonly pipes: readonly number[];
  readonly at: (building: number) => Point;
  /** Stretches of a long loop that are drawn as one line. */
  readonly shortcuts: readonly Shortcut[];
  /** Pipes to point out with a ring and a name, when the camera is too far away for labels. */
  readonly beacons?: readonly number[];
  /**
   * A scene that is the same at every step. Labels are placed for it, so they stay put when other labels come and go.
   */
  readonly basis?: Scene;
}

export interface Shortcut {
  readonly from: number;
  readonly to: number;
  readonly pipes: number;
}

/** Every neighbourhood stays inside this box, so that the camera can hold still from step to step. */
export const CLOSE_UP_BOX: Box = { left: -330, top: -260, width: 660, height: 520 };

export function wholeScene(city: Graph, positions: Positions): Scene {
  return {
    buildings: [...indices(city.buildings)],
    pipes: [...indices(pipeCount(city))],
    at: (building) => pointOf(positions, building),
    shortcuts: [],
  };
}

const MOST_LABELLED = 160;
const MOST_BEACONS = 6;
const NOTABLE: readonly PipeState[] = ['gained', 'came', 'provisional'];

/** Drops repeats and NONE. */
const distinct = (items: readonly number[]): number[] => [...new Set(items)].filter((item) => item !== NONE);

/**
 * What to label in a medium city. With a `view` that holds few enough buildings, it is this step's pipes and whatever
 * is in view. Otherwise it is a few buildings, with beacons on this step's pipes.
 */
export function detailScene(picture: Picture, positions: Positions, view: Box | null, highlighted = NONE): Scene {
  const { city, spotlight, enhanced, loop } = picture;
  const whole = wholeScene(city, positions);
  const draining = loop?.pipes.find((pipe) => picture.stateOf(pipe) === 'draining') ?? NONE;
  const featured = [spotlight, draining, enhanced].filter((pipe) => pipe !== NONE);
  const inView = view ? whole.buildings.filter((building) => contains(view, whole.at(building))) : [];
  const centre = spotlight === NONE ? (picture.centre ?? NONE) : NONE;
  const asked = distinct([PLANT, highlighted, centre]);
  if (!view || inView.length > MOST_LABELLED) {
    const notable = whole.pipes.filter((pipe) => NOTABLE.includes(picture.stateOf(pipe))).slice(0, MOST_BEACONS);
    const beacons = distinct([...notable, draining, spotlight === NONE ? enhanced : spotlight]);
    return { ...whole, buildings: asked, pipes: [], beacons };
  }
  const near = new Set(inView);
  const nearPipes = whole.pipes.filter((pipe) => near.has(city.from[pipe]) && near.has(city.to[pipe]));
  nearPipes.sort(foregroundFirst(picture));
  return {
    ...whole,
    buildings: [...new Set([...featured.flatMap((pipe) => [city.from[pipe], city.to[pipe]]), ...asked, ...inView])],
    pipes: [...new Set([...featured, ...nearPipes.slice(0, 2 * inView.length)])],
  };
}
