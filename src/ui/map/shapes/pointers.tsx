import type { ReactNode } from 'react';
import { otherEnd } from '../../../city/city';
import type { Point } from '../../../city/positions';
import { count, pipeName } from '../../../city/words';
import { between, distance, polar } from '../../../layout/geometry';
import { LABEL_HEIGHT, labelWidth, nameplate } from '../../../layout/names';
import { pipeLook } from '../look';
import type { Palette } from '../palette';
import { MarkShape, Pill, Stroke, translate } from './marks';
import type { SceneProps } from './SceneShapes';

const RING = 26;

/** Makes one pipe among thousands easy to find: drawn at full weight, ringed if it is short, and named beside. */
export function Beacon({ pipe, sketch, picture, palette }: SceneProps & { readonly pipe: number }): ReactNode {
  const { city } = picture;
  const ends = { from: sketch.at(city.from[pipe]), to: sketch.at(city.to[pipe]) };
  const middle = between(ends.from, ends.to, 0.5);
  const isShort = distance(ends.from, ends.to) < 2 * RING;
  const isLit = pipe === picture.spotlight;
  const look = pipeLook(picture, pipe, palette);
  const name = pipeName(city, pipe);
  const width = labelWidth(name) + 4;
  return (
    <g pointerEvents="none">
      {isShort && (
        <circle
          cx={middle.x}
          cy={middle.y}
          r={RING}
          fill={palette.spotlight}
          fillOpacity={0.3}
          stroke={palette.ink}
          strokeWidth={2}
        />
      )}
      <Stroke
        {...ends}
        stroke={isLit ? palette.spotlight : palette.paper}
        strokeWidth={isLit ? 14 : 7}
        strokeLinecap="round"
      />
      <Stroke {...ends} look={{ ...look, width: Math.max(3, look.width - 1) }} />
      <g
        data-pipe={pipe + 1}
        transform={translate({ x: middle.x, y: middle.y + (isShort ? RING + 13 : 0) * (isLit ? -1 : 1) })}
      >
        <Pill
          width={width}
          height={LABEL_HEIGHT + 4}
          rx={6}
          fill={palette.paper}
          stroke={palette.ink}
          strokeWidth={1.5}
        />
        <text dy="0.36em" fontSize={14} fill={palette.ink}>
          {name}
        </text>
        <MarkShape look={look} paper={palette.paper} x={width / 2} y={-LABEL_HEIGHT / 2} />
      </g>
    </g>
  );
}

interface ShortcutProps {
  readonly from: Point;
  readonly to: Point;
  readonly pipes: number;
  readonly noun: string;
  readonly palette: Palette;
}

/** A stretch of a long loop, as one dotted line that says how many pipes it stands for. */
export function Shortcut({ from, to, pipes, noun, palette }: ShortcutProps): ReactNode {
  const text = count(pipes, noun);
  const middle = between(from, to, 0.5);
  const isLevel = Math.abs(from.x - to.x) > 2 * Math.abs(from.y - to.y);
  return (
    <g>
      <Stroke from={from} to={to} stroke={palette.muted} strokeWidth={4} strokeDasharray="0 9" strokeLinecap="round" />
      <g transform={translate({ x: middle.x, y: middle.y + (isLevel ? 26 : 0) })}>
        <Pill width={0.9 * labelWidth(text)} height={LABEL_HEIGHT} fill={palette.paper} stroke={palette.muted} />
        <text dy="0.36em" fontSize={12} fill={palette.ink}>
          {text}
        </text>
      </g>
    </g>
  );
}

/** Shows which end of a pipe points along it. */
export function Arrow({
  pipe,
  end,
  sketch,
  picture: { city },
  palette,
}: SceneProps & { pipe: number; end: number }): ReactNode {
  const [here, there] = [end, otherEnd(city, pipe, end)].map(sketch.at);
  const curve = sketch.curves.get(pipe);
  const towards = !curve ? there : distance(here, curve.from) < distance(here, curve.to) ? curve.from : curve.to;
  const angle = Math.atan2(towards.y - here.y, towards.x - here.x);
  const { width, height } = nameplate(city, end);
  const clear = Math.min(width / 2 / Math.abs(Math.cos(angle)), height / 2 / Math.abs(Math.sin(angle)));
  return (
    <path
      d="M0-8L14 0L0 8Z"
      transform={`${translate(polar(clear + 2, angle, here))} rotate(${(180 * angle) / Math.PI})`}
      fill={palette.ink}
      stroke={palette.paper}
    />
  );
}
