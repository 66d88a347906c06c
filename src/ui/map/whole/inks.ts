import { interpolateRgb } from 'd3-interpolate';
import { PIPE_STATES, type PipeState, isBackgroundState } from '../../../story/picture';
import { stateLook } from '../look';
import type { Palette } from '../palette';

/** A district's colour deepens with its size, in this many steps, so that large districts stand out. */
export const STRENGTHS = 24;
/** Idle land comes in a few close shades, so that one building can be told from the next. */
export const SHADES = 4;

/** A palette as packed pixels, in the byte order of ImageData. 0 draws nothing. */
export interface Inks extends Readonly<Record<'paper' | 'idleDot' | 'oldPipe', number>> {
  /** These two are indexed by shade. */
  readonly alone: Int32Array;
  readonly unserved: Int32Array;
  /** These three are indexed by `hue * STRENGTHS + strength`. */
  readonly land: Int32Array;
  readonly servedLand: Int32Array;
  readonly pipe: Int32Array;
  readonly ofState: Readonly<Record<PipeState, number>>;
}

/** The packed pixel of a CSS colour, or of a mix of two. */
function pixelOf(from: string, to = from, share = 0): number {
  const channels = interpolateRgb(from, to)(share).match(/\d+/g)?.map(Number) ?? [];
  return new Int32Array(Uint8Array.of(...channels, 255).buffer)[0];
}

export function inksOf(palette: Palette): Inks {
  const shades = (from: string, to: string, least: number): Int32Array =>
    Int32Array.from({ length: SHADES }, (_, shade) => pixelOf(from, to, least + 0.04 * shade));
  const strengths = (weakest: number, strongest: number): Int32Array =>
    Int32Array.from({ length: palette.hues.length * STRENGTHS }, (_, i) => {
      const share = weakest + ((strongest - weakest) * (i % STRENGTHS)) / (STRENGTHS - 1);
      return pixelOf(palette.paper, palette.hues[Math.floor(i / STRENGTHS)], share);
    });
  // Idle pipes are not drawn. Nor are those that leave Prim's tree, since they may be half of all pipes.
  const inkOf = (state: PipeState): number =>
    isBackgroundState(state) || state === 'leaving' ? 0 : pixelOf(stateLook(state, true, palette).color);
  const states = Object.keys(PIPE_STATES) as PipeState[];
  return {
    paper: pixelOf(palette.paper),
    idleDot: pixelOf(palette.idle),
    oldPipe: pixelOf(palette.oldPipe),
    alone: shades(palette.paper, palette.faint, 0.16),
    unserved: shades(palette.oldLand, palette.oldPipe, 0),
    land: strengths(0.17, 0.42),
    servedLand: strengths(0.34, 0.42),
    pipe: strengths(0.6, 1),
    ofState: Object.fromEntries(states.map((state) => [state, inkOf(state)])) as Inks['ofState'],
  };
}
