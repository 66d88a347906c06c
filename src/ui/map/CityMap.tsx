import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import type { Point, Positions } from '../../city/positions';
import { capital, termsOf } from '../../city/words';
import { bulkOf } from '../../layout/names';
import type { Scene } from '../../layout/scene';
import { sketchOf, unitAt } from '../../layout/sketch';
import { isDrawing } from '../../store/modes';
import { playRate, pressesOf } from '../../store/playback';
import { HURRIED } from '../../store/speeds';
import { useApp } from '../../store/state';
import { useView } from '../../store/view';
import { endGesture } from '../../store/work';
import type { Picture } from '../../story/picture';
import type { Solution } from '../../workers/tasks/solve';
import { useSize } from '../kit/useSize';
import { useCamera } from './camera';
import { Details } from './Details';
import { DrawLayer } from './draw/DrawLayer';
import { onClick, onKeyDown, onPointerDown } from './gestures';
import { usePalette } from './palette';
import { attachPanZoom } from './panZoom';
import { SceneShapes } from './shapes/SceneShapes';
import { roominess, useFraming } from './useFraming';

export interface MapProps {
  readonly solution: Solution;
  readonly picture: Picture;
  readonly positions: Positions | null;
}

interface Props extends MapProps {
  readonly scene: Scene;
  readonly caption?: string;
  /** The camera keeps the whole city in view meanwhile. */
  readonly isGliding?: boolean;
  /** A canvas to lie under the scene. */
  readonly children?: ReactNode;
}

/** What maps of all three sizes share: a scene under a camera, with gestures and details. */
export function CityMap({
  solution: { city, adjacency },
  picture,
  positions,
  scene,
  caption,
  isGliding = false,
  children,
}: Props): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  const size = useSize(surface);
  useLayoutEffect(() => (surface.current ? attachPanZoom(surface.current) : undefined), []);
  useFraming(picture, positions, size, isGliding);

  const { k, x, y } = useCamera((state) => state.camera);
  const palette = usePalette();
  const draws = useApp(isDrawing);
  const isPicking = useApp((state) => 'pipe' in pressesOf(state));
  const isStarting = useApp((state) => 'building' in pressesOf(state));
  const speeds = useView((view) => view.speeds);
  const isStill = useApp((state) => playRate(state, speeds) > HURRIED);
  const pressable =
    draws || (isPicking && isStarting) ? 'all' : isPicking ? 'pipes' : isStarting ? 'buildings' : 'nothing';
  // A neighbourhood that is replaced at every tick can be neither focused nor pressed, and is lighter without the means.
  const isFleeting = isStill && !positions;
  const overCanvas = children !== undefined;

  const bulk = useMemo(() => bulkOf(city), [city]);
  // Shapes shrink with the zoom only as far as keeps them apart, and grow only as far as the screen is large.
  const unit = overCanvas ? Math.min(roominess(size), Math.max(0.8, k / bulk)) : unitAt(k / bulk, roominess(size));
  const sketch = useMemo(
    () => sketchOf(scene, city, picture.enhanced, k / unit),
    [scene, city, picture.enhanced, k, unit],
  );
  const project = (point: Point): Point => ({ x: x + point.x * unit, y: y + point.y * unit });
  return (
    <div
      ref={surface}
      className="map-surface"
      data-still={isStill}
      tabIndex={-1}
      onPointerDown={(event) => onPointerDown(event.nativeEvent)}
      onClick={(event) => onClick(event.nativeEvent)}
      onKeyDown={(event) => onKeyDown(event.nativeEvent)}
      onBlur={(event) => event.target.matches('[data-building]') && endGesture()}
    >
      {children}
      <div translate="no">
        <svg role="group" aria-label={`${capital(termsOf(city).buildings)} and ${termsOf(city).pipes}`}>
          <g transform={`translate(${x} ${y}) scale(${unit})`}>
            <SceneShapes
              sketch={sketch}
              picture={picture}
              palette={palette}
              overCanvas={overCanvas}
              pressable={isFleeting ? undefined : pressable}
            />
          </g>
        </svg>
      </div>
      {draws ? (
        <DrawLayer city={city} sketch={sketch} project={project} />
      ) : (
        <Details surface={surface} picture={picture} adjacency={adjacency} />
      )}
      {caption && <p className="map-caption note">{caption}</p>}
    </div>
  );
}
