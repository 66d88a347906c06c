import { type ReactNode, useMemo } from 'react';
import type { Positions } from '../../city/positions';
import { wholeScene } from '../../layout/scene';
import { CityMap, type MapProps } from './CityMap';

/** A whole small city, every part of it labelled. */
export function SmallMap(props: MapProps & { readonly positions: Positions }): ReactNode {
  const { solution, positions } = props;
  const sceneOf = useMemo(() => {
    const scene = wholeScene(solution.city, positions);
    return () => scene;
  }, [solution.city, positions]);
  return <CityMap {...props} sceneOf={sceneOf} />;
}
