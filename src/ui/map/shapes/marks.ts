import type { Point } from '../../../city/positions';
import type { Mark } from '../look';
import type { Palette } from '../palette';
import { ORIGIN, type Shape, circle, group, path, pill, placed } from './shape';

/** No pipe state has a tick; only the verdict "accepted" does. */
export type Glyph = Mark | 'tick';

const GLYPHS: Record<Glyph, string> = {
  cross: 'M-2.4-2.4l4.8 4.8m0-4.8l-4.8 4.8',
  tick: 'M-3.1 .3l2.2 2.2l4-4.6',
  plus: 'M-3.2 0h6.4M0-3.2v6.4',
  minus: 'M-3.2 0h6.4',
};

/** The plant is a drop of water, whose round part is centred on the origin. */
export const DROP = 'M0-28C5-19 16.5-11 16.5 0A16.5 16.5 0 0 1-16.5 0C-16.5-11-5-19 0-28Z';

export function badge(glyph: Glyph, color: string, { paper }: Palette, at: Point, size = 1): Shape {
  const stroke = { fill: 'none', stroke: paper, strokeWidth: 1.7, strokeLinecap: 'round', strokeLinejoin: 'round' };
  const parts = [circle(ORIGIN, 7, { fill: color, stroke: paper }), path(GLYPHS[glyph], stroke)];
  return group({ transform: placed(at, size) }, parts, glyph);
}

/** Goes behind the label of a tied pipe, or of a candidate. */
export const ring = (width: number, height: number, palette: Palette, opacity = 1): Shape => ({
  ...pill(width, height, {
    rx: Math.min(8, height / 3),
    fill: palette.spotlight,
    stroke: palette.ink,
    strokeDasharray: '2 2',
    opacity,
  }),
  key: 'ring',
});
