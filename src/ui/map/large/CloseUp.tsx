import { type ReactNode, useMemo } from 'react';
import { type Adjacency, pipesAt } from '../../../city/adjacency';
import { NONE } from '../../../city/city';
import { buildingName, capital, num, termsOf } from '../../../city/words';
import type { Scene } from '../../../layout/scene';
import { highlightedBuilding } from '../../../store/playback';
import { useApp } from '../../../store/state';
import type { Picture } from '../../../story/picture';
import { CityMap, type MapProps } from '../CityMap';
import { sceneChooser } from '../sceneChooser';

const HUB_PIPES = 30;

/** The surroundings of the current step in a large city. A medium city also uses this map until its layout arrives. */
export function CloseUp(props: MapProps): ReactNode {
  const { picture } = props;
  const { city, adjacency } = props.solution;
  const highlighted = useApp(highlightedBuilding);
  const sceneOf = useMemo(
    () => sceneChooser({ city, adjacency, positions: null, highlighted }),
    [city, adjacency, highlighted],
  );
  return (
    <CityMap {...props} sceneOf={sceneOf} caption={partShown(sceneOf(picture), picture, adjacency, highlighted)} />
  );
}

/** Says how much of a large city is on the map, and what is left out. */
function partShown(scene: Scene, { city, spotlight }: Picture, adjacency: Adjacency, highlighted: number): string {
  const terms = termsOf(city);
  const centre =
    highlighted === NONE && scene.pipes[0] === spotlight
      ? 'this step'
      : `${terms.building} ${buildingName(city, scene.buildings[0])}`;
  const hub = scene.buildings.find((building) => pipesAt(adjacency, building).length > HUB_PIPES);
  return [
    `Showing ${num(scene.buildings.length)} of ${num(city.buildings)} ${terms.buildings}, around ${centre}.`,
    scene.shortcuts.length > 0 && `${capital(terms.loop)} shortened.`,
    hub !== undefined &&
      `${capital(terms.building)} ${buildingName(city, hub)} has ${num(pipesAt(adjacency, hub).length)} ${terms.pipes}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
