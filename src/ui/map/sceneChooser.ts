import type { Adjacency } from '../../city/adjacency';
import type { Graph } from '../../city/city';
import type { Positions } from '../../city/positions';
import { sizeClassOf } from '../../city/size';
import type { Box } from '../../layout/geometry';
import { isMediumWithNames } from '../../layout/names';
import { neighbourhood } from '../../layout/neighbourhood';
import { type Scene, detailScene, wholeScene } from '../../layout/scene';
import { sceneWithAllNames } from '../../layout/sceneWithAllNames';
import { perObject } from '../../store/memo';
import type { Picture } from '../../story/picture';

interface Options {
  readonly city: Graph;
  readonly adjacency: Adjacency;
  /** Null for a large city, and for a medium city that is not laid out yet. */
  readonly positions: Positions | null;
  /** The building that the user asked to see. */
  readonly highlighted?: number;
  /** The visible part of a medium city, in map units, if the camera is close enough for labels. */
  readonly view?: Box | null;
}

/**
 * Chooses which buildings and pipes get labels, by the city's size. The screen, paper and film all choose here.
 * The returned function gives the same object for the same picture, so that label placement can be cached.
 */
export function sceneChooser({
  city,
  adjacency,
  positions,
  highlighted,
  view = null,
}: Options): (picture: Picture) => Scene {
  if (!positions) return perObject((picture) => neighbourhood(picture, adjacency, highlighted));
  if (isMediumWithNames(city)) return perObject((picture) => sceneWithAllNames(picture, positions, view));
  if (sizeClassOf(city) !== 'small') return perObject((picture) => detailScene(picture, positions, view, highlighted));
  const scene = wholeScene(city, positions);
  return () => scene;
}
