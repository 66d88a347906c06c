import { type ReactNode, useMemo, useRef } from 'react';
import { type Positions, pointOf } from '../../../city/positions';
import { fit } from '../../../layout/camera';
import { RING } from '../../../layout/neighbourhood';
import { scenePlacer } from '../../../layout/placedScene';
import type { Picture } from '../../../story/picture';
import { useSize } from '../../kit/useSize';
import { useCamera } from '../camera';
import type { MapProps } from '../CityMap';
import { LabelledMap } from '../LabelledMap';
import { usePalette } from '../palette';
import { sceneChooser } from '../sceneChooser';

/** The upper corner in which the inset covers fewer ends of the two pipes that the day swaps. */
function useSide({ city, loop, spotlight, stateOf }: Picture, positions: Positions): 'left' | 'right' {
  const swapped = [spotlight, ...(loop?.pipes ?? []).filter((pipe) => stateOf(pipe) === 'draining')];
  const ends = swapped.flatMap((pipe) => [city.from[pipe], city.to[pipe]]).map((end) => pointOf(positions, end));
  return useCamera(({ settled: { k, x, y }, size }) => {
    const across = ends.filter((end) => y + k * end.y < 0.55 * size.height).map((end) => (x + k * end.x) / size.width);
    const underLeft = across.filter((share) => share < 0.45).length;
    return across.filter((share) => share > 0.55).length > underLeft ? 'left' : 'right';
  });
}

/** A day's loop is hard to follow across a medium map, so an inset also shows it as a ring. */
export function LoopInset({
  picture,
  positions,
  solution: { city, adjacency },
}: MapProps & { readonly positions: Positions }): ReactNode {
  const side = useSide(picture, positions);
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(ref);
  const palette = usePalette();
  const camera = fit(RING, { left: 26, top: 22, width: width - 52, height: height - 64 }, 1);
  const shapeScale = Math.max(0.6, Math.min(1, camera.k / 0.42));
  const zoom = camera.k / shapeScale;
  const placedSceneOf = useMemo(
    () => scenePlacer(sceneChooser({ city, adjacency, positions: null }), zoom),
    [city, adjacency, zoom],
  );
  return (
    <div ref={ref} className="loop-inset" data-side={side}>
      {width > 0 && (
        <svg width={width} height={height} role="img" aria-label="The loop of this day" {...{ translate: 'no' }}>
          <LabelledMap
            city={picture.city}
            origin={camera}
            shapeScale={shapeScale}
            placedSceneOf={placedSceneOf}
            palette={palette}
          />
        </svg>
      )}
      <p className="map-caption note">This day’s loop, as a ring.</p>
    </div>
  );
}
