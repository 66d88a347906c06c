import { type ReactNode, useMemo } from 'react';
import type { Positions } from '../../city/positions';
import { CityMap, type MapProps } from './CityMap';
import { sceneChooser } from './sceneChooser';

/** A small city, with every building and pipe labelled. */
export function SmallMap(props: MapProps & { readonly positions: Positions }): ReactNode {
  const { positions } = props;
  const { city, adjacency } = props.solution;
  const sceneOf = useMemo(() => sceneChooser({ city, adjacency, positions }), [city, adjacency, positions]);
  return <CityMap {...props} sceneOf={sceneOf} />;
}
