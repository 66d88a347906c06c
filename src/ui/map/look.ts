import { isOld } from '../../city/city';
import { WATER } from '../../story/merges';
import { ALONE, CUT_OFF, type Picture, type PipeState } from '../../story/picture';
import type { Palette } from './palette';

export type Mark = 'cross' | 'plus' | 'minus';

/** How a pipe is drawn: on the map, in lists, in the legend and in exports. */
export interface Look {
  readonly color: string;
  readonly width: number;
  /** The length of a dash with its gap; 0 for a solid line. New pipes are dashed. */
  readonly dash: number;
  readonly mark: Mark | null;
}

type Ink = 'hue' | 'idle' | 'muted' | 'bad' | 'good' | 'ink';

/** States that can appear together differ in width or mark, so that colour is never needed to tell them apart. */
const STYLES: Record<PipeState, readonly [Ink, width: number, Mark?]> = {
  on: ['hue', 6],
  off: ['idle', 1.5],
  waiting: ['idle', 1.5],
  accepted: ['hue', 6],
  rejected: ['bad', 1.5, 'cross'],
  unexamined: ['idle', 0.75],
  leaving: ['ink', 3],
  across: ['ink', 4],
  inside: ['idle', 0.75],
  pointed: ['ink', 3],
  candidate: ['ink', 3],
  provisional: ['muted', 3.5, 'minus'],
  filling: ['good', 6, 'plus'],
  draining: ['bad', 2.5, 'minus'],
  looping: ['bad', 5, 'cross'],
  every: ['hue', 6],
  some: ['ink', 3],
  never: ['idle', 1],
  came: ['good', 6, 'plus'],
  went: ['bad', 2, 'minus'],
  gained: ['good', 6, 'plus'],
  lost: ['bad', 2, 'minus'],
};

/** The dash length is the same at every width, so that the dashes do not slide when a pipe changes state. */
const DASH = 14;

export function stateLook(state: PipeState, old: boolean, palette: Palette, hue = WATER): Look {
  const [ink, width, mark = null] = STYLES[state];
  const color = ink === 'hue' ? palette.hues[Math.max(hue, WATER)] : palette[ink];
  return { color, width, mark, dash: old ? 0 : DASH };
}

export const hueOfPipe = (picture: Picture, pipe: number): number =>
  picture.hueOfPipe?.(pipe) ?? Math.max(picture.hueOf(picture.city.from[pipe]), picture.hueOf(picture.city.to[pipe]));

export function pipeLook(picture: Picture, pipe: number, palette: Palette): Look {
  const { city, spotlight } = picture;
  const state = picture.stateOf(pipe);
  const look = stateLook(state, isOld(city, pipe), palette, state === 'accepted' ? hueOfPipe(picture, pipe) : WATER);
  // A thin line would be lost against the spotlight.
  if (pipe !== spotlight || look.width >= 2.5) return look;
  return { ...look, width: 2.5, color: look.color === palette.bad ? look.color : palette.ink };
}

export interface BuildingLook {
  readonly fill: string;
  readonly stroke: string;
  readonly text: string;
  readonly dash?: string;
}

export function buildingLook(hue: number, palette: Palette): BuildingLook {
  if (hue === CUT_OFF) return { fill: palette.paper, stroke: palette.bad, text: palette.bad, dash: '4 3' };
  if (hue === ALONE) return { fill: palette.paper, stroke: palette.muted, text: palette.ink };
  return { fill: palette.hues[hue], stroke: palette.hues[hue], text: palette.paper };
}
