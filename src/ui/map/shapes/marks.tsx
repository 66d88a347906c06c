import type { ReactNode, SVGAttributes, SVGProps } from 'react';
import type { Point } from '../../../city/positions';
import type { Curve } from '../../../layout/routes';
import type { Look, Mark } from '../look';
import type { Palette } from '../palette';

// Shapes set every style as an attribute, so that an exported picture needs no style sheet.

const GLYPHS: Record<Mark, string> = {
  cross: 'M-2.4-2.4l4.8 4.8m0-4.8l-4.8 4.8',
  plus: 'M-3.2 0h6.4M0-3.2v6.4',
  minus: 'M-3.2 0h6.4',
  query: 'M-2-1.8a2 2 0 1 1 2 2v.4M0 3.4v.1',
  dots: 'M-3 0h.1M0 0h.1M3 0h.1',
};

/** The plant is a drop of water, whose round part is centred on the origin. */
export const DROP = 'M0-28C5-19 16.5-11 16.5 0A16.5 16.5 0 0 1-16.5 0C-16.5-11-5-19 0-28Z';

export const translate = ({ x, y }: Point): string => `translate(${x} ${y})`;

interface MarkProps extends Point {
  readonly look: Look;
  readonly paper: string;
}

export function MarkShape({ look: { mark, color }, paper, x, y }: MarkProps): ReactNode {
  return (
    mark && (
      <g transform={`translate(${x} ${y})`}>
        <circle r={7} fill={color} stroke={paper} />
        <path d={GLYPHS[mark]} fill="none" stroke={paper} strokeWidth={1.7} strokeLinecap="round" />
      </g>
    )
  );
}

interface StrokeProps extends Omit<SVGAttributes<SVGElement>, 'from' | 'to'> {
  readonly from: Point;
  readonly to: Point;
  readonly look?: Look;
  /** In place of the straight line. */
  readonly curve?: Curve;
}

export function Stroke({ from, to, look, curve, ...rest }: StrokeProps): ReactNode {
  const ends = { x1: from.x, y1: from.y, x2: to.x, y2: to.y };
  const dash = look?.dash.join(' ') || undefined;
  const paint = { stroke: look?.color, strokeWidth: look?.width, strokeDasharray: dash, ...rest };
  return curve ? <path d={curve.d} fill="none" {...paint} /> : <line {...ends} {...paint} />;
}

interface PillProps extends SVGProps<SVGRectElement> {
  readonly width: number;
  readonly height: number;
}

/** A rounded box centred on the origin. */
export function Pill({ width, height, ...rest }: PillProps): ReactNode {
  return <rect x={-width / 2} y={-height / 2} width={width} height={height} rx={height / 2} {...rest} />;
}

export function Ring({ palette, ...size }: { width: number; height: number; palette: Palette }): ReactNode {
  return (
    <Pill
      {...size}
      rx={Math.min(8, size.height / 3)}
      fill={palette.spotlight}
      stroke={palette.ink}
      strokeDasharray="2 2"
    />
  );
}
