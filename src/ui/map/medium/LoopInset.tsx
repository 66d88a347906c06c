import { type ReactNode, useMemo, useRef } from 'react';
import { fit } from '../../../layout/camera';
import { RING, neighbourhood } from '../../../layout/neighbourhood';
import { sketcher } from '../../../layout/sketch';
import { perObject } from '../../../store/memo';
import type { Picture } from '../../../story/picture';
import { useSize } from '../../kit/useSize';
import type { MapProps } from '../CityMap';
import { LabelledMap } from '../LabelledMap';
import { usePalette } from '../palette';

/** A day's loop runs all over a medium map, so it is also drawn as a ring, as a large city's is. */
export function LoopInset({ picture, solution: { adjacency } }: MapProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(ref);
  const palette = usePalette();
  const camera = fit(RING, { left: 26, top: 22, width: width - 52, height: height - 64 }, 1);
  const unit = Math.max(0.6, Math.min(1, camera.k / 0.42));
  const zoom = camera.k / unit;
  const sketchOf = useMemo(
    () =>
      sketcher(
        perObject((shown: Picture) => neighbourhood(shown, adjacency)),
        zoom,
      ),
    [adjacency, zoom],
  );
  return (
    <div ref={ref} className="loop-inset">
      {width > 0 && (
        <svg width={width} height={height} role="img" aria-label="The loop of this day" {...{ translate: 'no' }}>
          <LabelledMap city={picture.city} origin={camera} unit={unit} sketchOf={sketchOf} palette={palette} />
        </svg>
      )}
      <p className="map-caption note">This day’s loop, as a ring.</p>
    </div>
  );
}
