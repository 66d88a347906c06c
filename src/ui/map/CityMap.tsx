import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import type { Point, Positions } from '../../city/positions';
import { capital, termsOf } from '../../city/words';
import { hasDots, spacingFactorOf } from '../../layout/names';
import type { Scene } from '../../layout/scene';
import { READABLE_SCALE, scenePlacer, shapeScaleAt } from '../../layout/placedScene';
import { isDrawing } from '../../store/modes';
import { pressesOf } from '../../store/playback';
import { useApp } from '../../store/state';
import { endGesture } from '../../store/work';
import type { Picture } from '../../story/picture';
import type { Solution } from '../../workers/tasks/solve';
import { useSize } from '../kit/useSize';
import { useCamera } from './camera';
import { Details } from './Details';
import { DrawLayer } from './draw/DrawLayer';
import { onClick, onKeyDown, onPointerDown } from './gestures';
import { LabelledMap } from './LabelledMap';
import { everythingIn } from './medium/unlabelledShapes';
import { usePalette } from './palette';
import { attachPanZoom } from './panZoom';
import type { Pressable } from './shapes/tween';
import { useFastPlay } from './useFastPlay';
import { maxShapeScale, useFraming } from './useFraming';

export interface MapProps {
  readonly solution: Solution;
  readonly picture: Picture;
  readonly positions: Positions | null;
  /**
   * Whether the buildings are moving to new positions after Tidy. The camera keeps the whole city in view meanwhile.
   */
  readonly isGliding?: boolean;
}

interface Props extends MapProps {
  /** What to label in a picture; see `sceneChooser`. */
  readonly sceneOf: (picture: Picture) => Scene;
  readonly caption?: string;
  /** A canvas to show under the labelled scene. */
  readonly children?: ReactNode;
}

function pressableOf(pipes: boolean, buildings: boolean): Pressable {
  if (pipes) return buildings ? 'all' : 'pipes';
  return buildings ? 'buildings' : 'nothing';
}

/** The part that maps of all three sizes share: a labelled scene, the camera, gestures and the tooltip. */
export function CityMap({
  solution: { city, adjacency },
  picture,
  positions,
  sceneOf,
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
  const pressable = pressableOf(draws || isPicking, draws || isStarting);
  const overCanvas = children !== undefined;

  const spacingFactor = useMemo(() => spacingFactorOf(city), [city]);
  // Shapes shrink with the zoom only enough not to overlap, and grow only as much as the screen's size allows.
  const shapeScale = overCanvas
    ? Math.min(maxShapeScale(size), Math.max(hasDots(city) ? READABLE_SCALE : 0.8, k / spacingFactor))
    : shapeScaleAt(k / spacingFactor, maxShapeScale(size));
  const placer = useMemo(() => scenePlacer(sceneOf, k / shapeScale), [sceneOf, k, shapeScale]);
  // In fast play the pipes' states change on every frame, but labels are placed again only when React renders.
  const frozenScene = useFastPlay() ? placer(picture) : null;
  const placedSceneOf = useMemo(() => (frozenScene ? () => frozenScene : placer), [frozenScene, placer]);
  const whole = useMemo(() => (overCanvas ? everythingIn(city) : undefined), [overCanvas, city]);
  const project = (point: Point): Point => ({ x: x + point.x * shapeScale, y: y + point.y * shapeScale });
  return (
    <div
      ref={surface}
      className="map-surface"
      tabIndex={-1}
      onPointerDown={(event) => onPointerDown(event.nativeEvent)}
      onClick={(event) => onClick(event.nativeEvent)}
      onKeyDown={(event) => onKeyDown(event.nativeEvent)}
      onBlur={(event) => event.target.matches('[data-building]') && endGesture()}
    >
      {children}
      <div translate="no">
        <svg role="group" aria-label={`${capital(termsOf(city).buildings)} and ${termsOf(city).pipes}`}>
          <LabelledMap
            city={picture.city}
            origin={{ x, y }}
            shapeScale={shapeScale}
            placedSceneOf={placedSceneOf}
            whole={whole}
            palette={palette}
            overCanvas={overCanvas}
            pressable={pressable}
          />
        </svg>
      </div>
      {draws ? (
        <DrawLayer city={city} scene={placedSceneOf(picture)} project={project} />
      ) : (
        <Details surface={surface} picture={picture} adjacency={adjacency} />
      )}
      {caption && <p className="map-caption note">{caption}</p>}
    </div>
  );
}
