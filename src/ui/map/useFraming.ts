import { useEffectEvent, useLayoutEffect, useMemo, useState } from 'react';
import { type Graph, NONE } from '../../city/city';
import { type Positions, pointOf, pointsOf } from '../../city/positions';
import { sizeClassOf } from '../../city/size';
import { fit } from '../../layout/camera';
import { readableCamera } from '../../layout/frame';
import { type Box, boundsOf } from '../../layout/geometry';
import { isMediumWithNames, spacingFactorOf } from '../../layout/names';
import { overhangOf } from '../../layout/margins';
import { CLOSE_UP_BOX } from '../../layout/scene';
import { isDrawing } from '../../store/modes';
import { highlightedBuilding } from '../../store/playback';
import { shownOf } from '../../store/result';
import { useApp } from '../../store/state';
import { useView } from '../../store/view';
import type { Picture } from '../../story/picture';
import type { Size } from '../kit/useSize';
import { fitMap, setCamera, setHome, zoomMap, zoomSinceFit } from './camera';

const FOLLOWING_ZOOM = 0.85;
/** In pixels: the heights of the drawing tools over the map's top, and of the caption over its bottom. */
const TOOLS_HEIGHT = 36;
const CAPTION_HEIGHT = 20;
/** In pixels: the margin around a city of each size, where the screen has room. */
const MARGINS = { small: 52, medium: 24, large: 40 };

/** The largest scale for the map's shapes, where 1 suits a laptop. It is larger when presenting, for the back row. */
export const maxShapeScale = ({ width, height }: Size): number =>
  Math.max(
    1,
    useView.getState().presenting ? Math.min(2.4, width / 400, height / 300) : Math.min(1.7, width / 700, height / 440),
  );

/**
 * The part of the map inside its margins. `reach` is how far the widest name or a self-loop sticks out past a usual
 * building.
 */
function inset(size: Size, wished = MARGINS.small, reach = { x: 0, y: 0 }, hasTools = false): Box {
  // A short map, as in a zoomed page, cannot spare the full margin.
  const room = Math.min(wished, 0.13 * size.height);
  const margin = Math.min(room * maxShapeScale(size), 0.09 * size.width);
  // The plant is tall, and the drawing tools lie over the top of the map.
  const top = Math.max(margin, 1.25 * (hasTools ? wished : room));
  const [x, y] = [reach.x, reach.y].map((length) => length * Math.min(maxShapeScale(size), size.width / 550));
  return {
    left: margin + x,
    top: top + y,
    width: size.width - 2 * (margin + x),
    // A larger city has a caption at the foot of its map.
    height: size.height - top - Math.max(0.8 * margin, wished < MARGINS.small ? 36 : 0) - 2 * y,
  };
}

/**
 * The medium city that is waiting for its layout. This is not React state, because the close-up that waits is unmounted
 * when the layout arrives.
 */
let cityAwaitingLayout: Graph | null = null;

/** Fits the camera to a new city. In a medium city it also follows the current step, if Follow is on. */
export function useFraming(picture: Picture, positions: Positions | null, size: Size, isGliding: boolean): void {
  const docId = useApp((state) => shownOf(state).docId);
  const framing = useView((view) => view.framing);
  const draws = useApp(isDrawing);
  const gliding = isGliding && positions;
  const following = useView((view) => view.following);
  const highlighted = useApp(highlightedBuilding);
  // This stays true while the map is hidden, so that showing the map again counts as a resize and keeps the camera.
  const [isMeasured, setMeasured] = useState(false);
  if (!isMeasured && size.width > 0) setMeasured(true);
  const { city } = picture;
  const scale = sizeClassOf(city);
  const spacingFactor = useMemo(() => spacingFactorOf(city), [city]);
  const reach = useMemo(() => overhangOf(city), [city]);

  useLayoutEffect(() => {
    const content = positions ? boundsOf(pointsOf(positions)) : CLOSE_UP_BOX;
    // A drawing that has barely begun needs room to grow.
    const closest = (positions && positions.length <= 4 ? 1 : 1.7) * maxShapeScale(size) * spacingFactor;
    const window = inset(size, MARGINS[scale], scale === 'small' ? reach : undefined, draws);
    const relaxed = fit(content, window, closest);
    const isLabelled = positions && (scale === 'small' || isMediumWithNames(city));
    const top = draws ? TOOLS_HEIGHT : 0;
    const foot = scale === 'small' ? 0 : CAPTION_HEIGHT;
    const clear = { left: 0, top, width: size.width, height: size.height - top - foot };
    setHome(isLabelled ? readableCamera(city, content, clear, relaxed, maxShapeScale(size)) : relaxed, size);
  }, [city, positions, size, scale, spacingFactor, reach, draws]);

  const refit = useEffectEvent(() => {
    // Keep any zoom that the user applied while waiting for the layout.
    const earlyZoom = picture.city === cityAwaitingLayout && positions ? zoomSinceFit() : 1;
    cityAwaitingLayout = scale === 'medium' && !positions ? picture.city : null;
    fitMap();
    if (earlyZoom !== 1) zoomMap(earlyZoom);
  });
  useLayoutEffect(() => {
    if (isMeasured) refit();
  }, [docId, framing, gliding, following, isMeasured]);

  const frame = useEffectEvent((buildings: readonly number[]) => {
    if (!positions || scale !== 'medium') return;
    if (buildings.length === 0) return fitMap();
    const bounds = boundsOf(buildings.map((building) => pointOf(positions, building)));
    setCamera(fit(bounds, inset(size), FOLLOWING_ZOOM * spacingFactor));
  });
  useLayoutEffect(() => {
    const { city, spotlight, loop } = picture;
    if (!isMeasured) return;
    if (highlighted !== NONE) frame([highlighted]);
    else if (following)
      frame(spotlight === NONE ? [] : (loop?.buildings ?? [city.from[spotlight], city.to[spotlight]]));
  }, [picture, following, highlighted, isMeasured]);
}
