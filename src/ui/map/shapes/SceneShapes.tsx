import { type ReactNode, type SVGProps, memo } from 'react';
import { PLANT, isPlain } from '../../../city/city';
import type { Point } from '../../../city/positions';
import { termsOf } from '../../../city/words';
import { LABEL_HEIGHT, labelWidth, nameplate } from '../../../layout/names';
import { type Sketch, labelText, middleOf } from '../../../layout/sketch';
import { describeBuilding, describePipe } from '../../../story/details';
import { type Picture, isBackground } from '../../../story/picture';
import { buildingLook, pipeLook } from '../look';
import type { Palette } from '../palette';
import { Backdrop } from './Backdrop';
import { DROP, MarkShape, Pill, Ring, Stroke, translate } from './marks';
import { Arrow, Beacon, Shortcut } from './pointers';
import './SceneShapes.css';

export interface SceneProps {
  readonly sketch: Sketch;
  readonly picture: Picture;
  readonly palette: Palette;
  /** What can be pressed. With "nothing", parts can still be focused for their details; left out, they cannot. */
  readonly pressable?: 'nothing' | 'pipes' | 'buildings' | 'all';
  /** Leaves out what a canvas underneath shows already. */
  readonly overCanvas?: boolean;
}

const focusable = (isButton: boolean, label: string): SVGProps<SVGGElement> => ({
  role: isButton ? 'button' : 'img',
  tabIndex: 0,
  'aria-label': label,
});

/** The labelled part of the map, from the back to the front: districts and lights, pipes, buildings, costs. */
export const SceneShapes = memo(function SceneShapes(props: SceneProps): ReactNode {
  const { sketch, picture, palette, pressable } = props;
  const { city } = picture;
  // Where most pairs of buildings are joined, idle pipes step back.
  const idleOpacity = Math.max(0.3, Math.min(1, (2.4 * sketch.buildings.length) / sketch.pipes.length));
  return (
    <g fontSize={13} fontWeight={600} textAnchor="middle">
      <Backdrop {...props} />
      {sketch.pipes.map((pipe) => {
        const ends = { from: sketch.at(city.from[pipe]), to: sketch.at(city.to[pipe]), curve: sketch.curves.get(pipe) };
        const state = picture.stateOf(pipe);
        const grows = pipe === picture.spotlight ? { transformOrigin: `${ends.from.x}px ${ends.from.y}px` } : undefined;
        return (
          <g key={pipe} data-line={pipe + 1} data-state={state} data-spotlit={grows && true}>
            <Stroke
              {...ends}
              look={pipeLook(picture, pipe, palette)}
              strokeOpacity={!grows && isBackground(picture, pipe) ? idleOpacity : undefined}
              style={pressable && grows}
            />
            {picture.pointsFrom?.(pipe).map((end) => (
              <Arrow key={end} pipe={pipe} end={end} {...props} />
            ))}
            {pressable && <Stroke {...ends} className="pipe-reach" />}
          </g>
        );
      })}
      {sketch.shortcuts.map(({ from, to, pipes }) => (
        <Shortcut
          key={from}
          from={sketch.at(from)}
          to={sketch.at(to)}
          pipes={pipes}
          noun={termsOf(city).pipe}
          palette={palette}
        />
      ))}
      {sketch.beacons?.map((pipe) => (
        <Beacon key={pipe} pipe={pipe} {...props} />
      ))}
      {sketch.buildings.map((building) => (
        <Building key={building} building={building} {...props} />
      ))}
      {sketch.pipes.map((pipe, index) => (
        <Label key={pipe} pipe={pipe} place={sketch.labels[index]} {...props} />
      ))}
    </g>
  );
});

function Building({ building, sketch, picture, palette, pressable }: SceneProps & { building: number }): ReactNode {
  const { fill, stroke, text, dash } = buildingLook(picture.hueOf(building), palette);
  const { lines, ...size } = nameplate(picture.city, building);
  const paint = { fill, stroke, strokeWidth: 2, strokeDasharray: dash };
  return (
    <g
      data-building={building + 1}
      transform={translate(sketch.at(building))}
      {...(pressable &&
        focusable(pressable === 'all' || pressable === 'buildings', describeBuilding(picture, building)))}
    >
      {pressable && <Pill className="ring" width={size.width + 14} height={size.height + 14} />}
      {building === PLANT && !isPlain(picture.city) ? (
        <path d={DROP} strokeLinejoin="round" {...paint} />
      ) : (
        <Pill {...size} {...paint} />
      )}
      {lines.map((line, index) => (
        <text key={index} y={14 * index - 7 * (lines.length - 1)} dy="0.36em" fill={text}>
          {line}
        </text>
      ))}
    </g>
  );
}

function Label({
  pipe,
  place,
  sketch,
  picture,
  palette,
  pressable,
}: SceneProps & { pipe: number; place: Point | null }): ReactNode {
  const { city, enhanced, spotlight } = picture;
  const look = pipeLook(picture, pipe, palette);
  const text = labelText(city, pipe, enhanced);
  const width = labelWidth(text);
  const isFeatured = pipe === spotlight || pipe === enhanced;
  // A label with no room stays out of sight until it is focused.
  const isCrowdedOut = !place && !isFeatured;
  if (isCrowdedOut && !pressable) return null;
  const isQuiet = look.width < 2 && !isFeatured;
  return (
    <g
      data-pipe={pipe + 1}
      data-state={picture.stateOf(pipe)}
      data-crowded={isCrowdedOut || undefined}
      transform={translate(place ?? middleOf(sketch, city, pipe))}
      {...(pressable && focusable(pressable === 'all' || pressable === 'pipes', describePipe(picture, pipe)))}
    >
      {picture.ringed?.has(pipe) && <Ring width={width + 7} height={LABEL_HEIGHT + 7} palette={palette} />}
      {pressable && <Pill className="ring" width={width + 6} height={LABEL_HEIGHT + 6} rx={8} />}
      <Pill
        width={width}
        height={LABEL_HEIGHT}
        rx={5}
        fill={pipe === enhanced ? palette.ink : palette.paper}
        stroke={
          isFeatured
            ? palette.ink
            : look.width <= 2
              ? look.dash.length > 0
                ? palette.idle
                : palette.faint
              : look.color
        }
        strokeWidth={pipe === spotlight ? 2 : 1}
        // The label may hide most of a short pipe, so it is dashed too.
        strokeDasharray={look.dash.length > 0 ? '3.5 2.5' : undefined}
      />
      <text
        dy="0.36em"
        fontSize={12}
        fontWeight={isQuiet ? 450 : 650}
        fill={pipe === enhanced ? palette.paper : isQuiet ? palette.muted : palette.ink}
      >
        {text}
      </text>
      <MarkShape look={look} paper={palette.paper} x={width / 2} y={-LABEL_HEIGHT / 2 + 1} />
    </g>
  );
}
