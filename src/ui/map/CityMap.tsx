import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import type { Point, Positions } from '../../city/positions';
import { sizeClassOf } from '../../city/size';
import type { Scene } from '../../layout/scene';
import { sketchOf } from '../../layout/sketch';
import { endGesture } from '../../store/city';
import { isHurried, usePlayback } from '../../store/playback';
import { useView } from '../../store/view';
import type { Picture } from '../../story/picture';
import type { Solution } from '../../workers/tasks/solve';
import { DrawLayer } from './draw/DrawLayer';
import { useSize } from '../kit/useSize';
import { usePalette } from './palette';
import { attachCamera, useCamera } from './camera';
import { Details } from './Details';
import { onClick, onKeyDown, onPointerDown } from './gestures';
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
  children,
}: Props): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  const size = useSize(surface);
  useLayoutEffect(() => (surface.current ? attachCamera(surface.current) : undefined), []);
  useFraming(picture, positions, size);

  const { k, x, y } = useCamera((state) => state.camera);
  const palette = usePalette();
  const isDrawing = useView((view) => view.mode.kind === 'draw') && sizeClassOf(city) === 'small';
  const isPicking = useView((view) => view.overlay.pickPipe !== undefined);
  const isStill = usePlayback(isHurried);
  const overCanvas = children !== undefined;

  // Shapes shrink with the zoom only as far as keeps them apart, and grow only as far as the screen is large.
  const unit = Math.min(roominess(size), overCanvas ? Math.max(0.8, k) : Math.max(0.6, k / 0.75));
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
      <svg role="group" aria-label="Buildings and pipes">
        <g transform={`translate(${x} ${y}) scale(${unit})`}>
          <SceneShapes
            sketch={sketch}
            picture={picture}
            palette={palette}
            overCanvas={overCanvas}
            pressable={isDrawing ? 'all' : isPicking ? 'pipes' : 'nothing'}
          />
        </g>
      </svg>
      {isDrawing ? (
        <DrawLayer city={city} sketch={sketch} project={project} />
      ) : (
        <Details surface={surface} picture={picture} adjacency={adjacency} />
      )}
      {caption && <p className="map-caption note">{caption}</p>}
    </div>
  );
}
