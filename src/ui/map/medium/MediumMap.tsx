import { type ReactNode, useMemo } from 'react';
import type { Positions } from '../../../city/positions';
import { termsOf } from '../../../city/words';
import { toMap } from '../../../layout/camera';
import { boundsOf } from '../../../layout/geometry';
import { spacingFactorOf } from '../../../layout/names';
import { type Scene } from '../../../layout/scene';
import { perObject } from '../../../store/memo';
import { highlightedBuilding } from '../../../store/playback';
import { useApp } from '../../../store/state';
import type { Picture } from '../../../story/picture';
import { useCamera } from '../camera';
import { CityMap, type MapProps } from '../CityMap';
import { sceneChooser } from '../sceneChooser';
import { useFastPlay } from '../useFastPlay';
import { CityCanvas } from './CityCanvas';
import { FastCanvas } from './FastCanvas';
import { LoopInset } from './LoopInset';

/** The least zoom at which there is room for labels. */
const LABEL_ZOOM = 0.42;

function captionOf({ basis, beacons }: Scene, { city }: Picture): string | undefined {
  if (basis) return 'Weights that matter to this step show where they fit. The rest are hidden; zoom in for more.';
  return beacons && `Long and idle ${termsOf(city).pipes} are faded. Zoom in for labels.`;
}

/** The whole city on a canvas, with labels on what is in view once the camera is close. */
export function MediumMap(props: MapProps & { readonly positions: Positions }): ReactNode {
  const { picture, positions } = props;
  const { city, adjacency, run } = props.solution;
  const highlighted = useApp(highlightedBuilding);
  const isFast = useFastPlay();
  const size = useCamera((state) => state.size);
  const spacingFactor = useMemo(() => spacingFactorOf(picture.city), [picture.city]);
  const close = useCamera(({ settled }) => (settled.k >= LABEL_ZOOM * spacingFactor ? settled : null));
  const sceneOf = useMemo(() => {
    const view = close && boundsOf([toMap(close, { x: 0, y: 0 }), toMap(close, { x: size.width, y: size.height })]);
    const chosenFor = sceneChooser({ city, adjacency, positions, highlighted, view });
    return perObject((shown: Picture) => {
      const scene = chosenFor(shown);
      // Nobody can read a pipe's name in fast play.
      return isFast && scene.beacons ? { ...scene, beacons: [] } : scene;
    });
  }, [city, adjacency, isFast, positions, highlighted, close, size]);
  return (
    <>
      <CityMap {...props} sceneOf={sceneOf} caption={isFast ? undefined : captionOf(sceneOf(picture), picture)}>
        {isFast && run ? (
          <FastCanvas run={run} positions={positions} />
        ) : (
          <CityCanvas city={picture.city} positions={positions} />
        )}
      </CityMap>
      {!isFast && picture.loop && picture.legend.includes('draining') && <LoopInset {...props} />}
    </>
  );
}
