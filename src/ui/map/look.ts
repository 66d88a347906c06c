import { isOld } from '../../city/city';
import { WATER } from '../../story/merges';
import { ALONE, CUT_OFF, type Picture, type PipeState } from '../../story/picture';
import type { Palette } from './palette';

export type Mark = 'cross' | 'plus' | 'minus' | 'query' | 'dots';

/** How a pipe is drawn: on the map, in lists, in the legend and in exports. */
export interface Look {
  readonly color: string;
  readonly width: number;
  /** New pipes are dashed. */
  readonly dash: readonly number[];
  readonly mark: Mark | null;
}

type Ink = 'hue' | 'idle' | 'faint' | 'muted' | 'bad' | 'good' | 'ink';

/** States that share a picture differ in weight or mark, so colour is never needed to tell them apart. */
const STYLES: Record<PipeState, readonly [Ink, width: number, Mark?]> = {
  on: ['hue', 5],
  off: ['idle', 1.5],
  waiting: ['idle', 2],
  accepted: ['hue', 5],
  rejected: ['bad', 1.5, 'cross'],
  unexamined: ['faint', 1, 'dots'],
  leaving: ['ink', 2.5, 'query'],
  across: ['ink', 4],
  inside: ['faint', 1, 'dots'],
  pointed: ['ink', 3.5, 'plus'],
  candidate: ['ink', 2.5, 'query'],
  provisional: ['muted', 3.5, 'minus'],
  filling: ['good', 6, 'plus'],
  draining: ['bad', 2.5, 'minus'],
  looping: ['bad', 5, 'cross'],
  every: ['hue', 6],
  some: ['ink', 3, 'query'],
  never: ['idle', 1],
  came: ['good', 6, 'plus'],
  went: ['bad', 2, 'minus'],
  gained: ['good', 6, 'plus'],
  lost: ['bad', 2, 'minus'],
};

export function stateLook(state: PipeState, old: boolean, palette: Palette, hue = WATER): Look {
  const [ink, width, mark = null] = STYLES[state];
  const color = ink === 'hue' ? palette.hues[Math.max(hue, WATER)] : palette[ink];
  return { color, width, mark, dash: old ? [] : [4 + 1.3 * width, 3.5 + 0.4 * width] };
}

export function pipeLook({ city, stateOf, hueOf, spotlight }: Picture, pipe: number, palette: Palette): Look {
  const state = stateOf(pipe);
  const look = stateLook(
    state,
    isOld(city, pipe),
    palette,
    state === 'accepted' ? Math.max(hueOf(city.from[pipe]), hueOf(city.to[pipe])) : WATER,
  );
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
