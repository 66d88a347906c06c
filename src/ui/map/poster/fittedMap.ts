import type { Adjacency } from '../../../city/adjacency';
import { type Positions, pointsOf } from '../../../city/positions';
import { sizeClassOf } from '../../../city/size';
import { fit } from '../../../layout/camera';
import { type Box, boundsOf, grown } from '../../../layout/geometry';
import { isMediumWithNames, spacingFactorOf } from '../../../layout/names';
import { overhangOf } from '../../../layout/margins';
import { type Scene } from '../../../layout/scene';
import { type PlacedScene, middleOf, placeScene, scenePlacer, shapeScaleAt } from '../../../layout/placedScene';
import { perObject } from '../../../store/memo';
import type { Moment } from '../../../story/motion/motion';
import type { Picture } from '../../../story/picture';
import { everythingIn, hazeShapes, unlabelledShapes } from '../medium/unlabelledShapes';
import { LIGHT } from '../palette';
import { sceneChooser } from '../sceneChooser';
import { labelledMap } from '../shapes/labelledMap';
import { type Shape, group, placed } from '../shapes/shape';

export interface MapContent {
  readonly adjacency: Adjacency;
  readonly picture: Picture;
  readonly positions: Positions | null;
  readonly highlighted?: number;
}

export interface FittedMap {
  /** What is labelled in the content's picture. */
  readonly scene: Scene;
  /** Goes under the other shapes, and never changes. */
  readonly backdrop: readonly Shape[];
  readonly shapesAt: (moment: Moment) => Shape[];
}

/**
 * A map in the light palette, fitted into a box, for paper and film. The camera and the shape scale are chosen for
 * `content.picture`, and stay the same at every moment.
 */
export function fittedMap(content: MapContent, box: Box): FittedMap {
  const { adjacency, picture, positions } = content;
  const { city } = picture;
  // A highlighted building only decides where a close-up is centred.
  const highlighted = positions ? undefined : content.highlighted;
  const sceneOf = sceneChooser({ city, adjacency, positions, highlighted });
  const scene = sceneOf(picture);
  const spacingFactor = spacingFactorOf(city);
  const { x, y } = overhangOf(city);
  const inner = grown(box, -x, -y);
  const bounds = boundsOf(positions ? pointsOf(positions) : scene.buildings.map(scene.at));
  const camera = fit(bounds, inner, 2.6 * spacingFactor);

  // Paper cannot be zoomed, so shrink the shapes until every cost has room, and show a cost that still has none. A
  // medium graph with names is too dense for that: it keeps its names readable, and shows the weights that fit.
  const showsAll = !isMediumWithNames(city);
  const lacksRoom = (shapeScale: number): boolean =>
    showsAll && placeScene(scene, city, picture.enhanced, camera.k / shapeScale).labels.includes(null);
  let shapeScale = Math.max(0.8, shapeScaleAt(camera.k / spacingFactor, 1.5));
  while (shapeScale > 0.5 && lacksRoom(shapeScale)) shapeScale *= 0.9;
  const placedSceneFor = scenePlacer(sceneOf, camera.k / shapeScale);
  const withEveryLabel = perObject((crowded: PlacedScene) => ({
    ...crowded,
    labels: crowded.labels.map((place, index) => place ?? middleOf(crowded, city, crowded.pipes[index])),
  }));

  const isMedium = sizeClassOf(city) === 'medium' && positions !== null;
  const view = { left: 0, top: 0, width: 2 * box.left + box.width, height: 2 * box.top + box.height };
  const viewport = isMedium ? { city, positions, camera, palette: LIGHT, view } : null;
  const unlabelled = viewport && unlabelledShapes(viewport);
  const labelled = labelledMap({
    placedSceneOf: showsAll ? (shown) => withEveryLabel(placedSceneFor(shown)) : placedSceneFor,
    palette: LIGHT,
    overCanvas: isMedium,
    whole: isMedium ? everythingIn(city) : undefined,
  });
  return {
    scene,
    backdrop: viewport ? hazeShapes(viewport) : [],
    shapesAt: (moment) => [
      ...(unlabelled?.(moment) ?? []),
      group({ transform: placed(camera, shapeScale) }, labelled(moment)),
    ],
  };
}
