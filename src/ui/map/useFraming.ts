import { useEffectEvent, useLayoutEffect } from 'react';
import { NONE } from '../../city/city';
import { type Positions, pointOf, pointsOf } from '../../city/positions';
import { sizeClassOf } from '../../city/size';
import { fit } from '../../layout/camera';
import { type Box, boundsOf } from '../../layout/geometry';
import { STAGE } from '../../layout/scene';
import { highlightedBuilding } from '../../store/playback';
import { shownOf } from '../../store/result';
import { useApp } from '../../store/state';
import { useView } from '../../store/view';
import type { Picture } from '../../story/picture';
import type { Size } from '../kit/useSize';
import { fitMap, lookThrough, setHome } from './camera';

const FOLLOWING_ZOOM = 0.85;

/** How much larger than on a laptop the map's shapes may be drawn. */
export const roominess = ({ width, height }: Size): number => Math.max(1, Math.min(1.7, width / 700, height / 440));

function inset(size: Size, wished = 52): Box {
  // A low map, as in a zoomed page, needs its height for the city.
  const room = Math.min(wished, 0.13 * size.height);
  const margin = Math.min(room * roominess(size), 0.09 * size.width);
  // The plant is tall, and the drawing tools lie over the top of the map.
  const top = Math.max(margin, 1.25 * room);
  return { left: margin, top, width: size.width - 2 * margin, height: size.height - top - 0.8 * margin };
}

/** Frames the city when it is new or the map is resized, and in a medium city follows the action if asked to. */
export function useFraming(picture: Picture, positions: Positions | null, size: Size, isGliding: boolean): void {
  const docId = useApp((state) => shownOf(state).docId);
  const framing = useView((view) => view.framing);
  const gliding = isGliding && positions;
  const following = useView((view) => view.following);
  const highlighted = useApp(highlightedBuilding);
  const scale = sizeClassOf(picture.city);

  useLayoutEffect(() => {
    const content = positions ? boundsOf(pointsOf(positions)) : STAGE;
    // A drawing that has barely begun needs room to grow.
    const closest = (positions && positions.length <= 4 ? 1 : 1.7) * roominess(size);
    setHome(fit(content, inset(size, { small: 52, medium: 24, large: 40 }[scale]), closest), size);
  }, [positions, size, scale]);

  useLayoutEffect(fitMap, [docId, framing, gliding, size, following]);

  const frame = useEffectEvent((buildings: readonly number[]) => {
    if (!positions || scale !== 'medium') return;
    if (buildings.length === 0) return fitMap();
    lookThrough(fit(boundsOf(buildings.map((building) => pointOf(positions, building))), inset(size), FOLLOWING_ZOOM));
  });
  useLayoutEffect(() => {
    const { city, spotlight, loop } = picture;
    if (highlighted !== NONE) frame([highlighted]);
    else if (following)
      frame(spotlight === NONE ? [] : (loop?.buildings ?? [city.from[spotlight], city.to[spotlight]]));
  }, [picture, following, highlighted, size]);
}
