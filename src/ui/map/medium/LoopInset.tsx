import { type ReactNode, useRef } from 'react';
import { fit } from '../../../layout/camera';
import { boundsOf } from '../../../layout/geometry';
import { neighbourhood } from '../../../layout/neighbourhood';
import { sketchOf } from '../../../layout/sketch';
import { useSize } from '../../kit/useSize';
import type { MapProps } from '../CityMap';
import { usePalette } from '../palette';
import { SceneShapes } from '../shapes/SceneShapes';

/** A day's loop runs all over a medium map, so it is also drawn as a ring, as a large city's is. */
export function LoopInset({ picture, solution: { adjacency } }: MapProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(ref);
  const palette = usePalette();
  const scene = neighbourhood(picture, adjacency);
  const camera = fit(
    boundsOf(scene.buildings.map(scene.at)),
    { left: 40, top: 36, width: width - 80, height: height - 84 },
    1,
  );
  const unit = Math.max(0.6, Math.min(1, camera.k / 0.42));
  return (
    <div ref={ref} className="loop-inset">
      {width > 0 && (
        <svg width={width} height={height} role="img" aria-label="The loop of this day" {...{ translate: 'no' }}>
          <g transform={`translate(${camera.x} ${camera.y}) scale(${unit})`}>
            <SceneShapes
              sketch={sketchOf(scene, picture.city, picture.enhanced, camera.k / unit)}
              picture={picture}
              palette={palette}
            />
          </g>
        </svg>
      )}
      <p className="map-caption note">This day’s loop, as a ring.</p>
    </div>
  );
}
