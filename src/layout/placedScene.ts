import { type Graph, NONE, costIfEnhanced } from '../city/city';
import type { Point } from '../city/positions';
import { short, shortCost } from '../city/words';
import type { Picture } from '../story/picture';
import { type Curve, curvesOf } from './curves';
import { between, boundsOf, grown } from './geometry';
import {
  type CentredBox,
  type LabelSpots,
  type Segment,
  bestSpot,
  costSpots,
  nameSpots,
  overlap,
  placeLabels,
} from './labels';
import { LABEL_HEIGHT, bodyOf, hasDots, labelWidth, nametag } from './names';
import { marginOf } from './margins';
import type { Scene } from './scene';

/**
 * A scene with its labels placed. Buildings and labels keep their size as the zoom changes, so each zoom needs its own.
 */
export interface PlacedScene extends Scene {
  /** The position of each pipe's label, in the order of `pipes`; null where there is no room. */
  readonly labels: readonly (Point | null)[];
  /** For each building that is drawn as a dot, the offset of its name from the dot; null where there is no room. */
  readonly names: ReadonlyMap<number, Point | null>;
  /** Only pipes that are not straight have an entry. */
  readonly curves: ReadonlyMap<number, Curve>;
  /** Set only while one scene glides into another, to fade the parts that are not in both. */
  readonly opacityOf?: (kind: 'building' | 'pipe' | 'shortcut', index: number) => number;
}

/** The enhanced pipe's label shows its cost before and after. `discount`, from 0 to 1, animates the second number. */
export function labelText(city: Graph, pipe: number, enhanced: number, discount = 1): string {
  if (pipe !== enhanced) return shortCost(city, pipe);
  const saving = city.cost[pipe] - costIfEnhanced(city, pipe);
  return `${shortCost(city, pipe)} → ${short(city.cost[pipe] - Math.round(discount * saving))}`;
}

/** Below this zoom the shapes shrink too, so that they do not overlap. */
export const FULL_SIZE_ZOOM = 0.75;

/** At this shape scale the smallest text on the map is just over 11 px. */
export const READABLE_SCALE = 0.92;

/** The scale of a small city's buildings, pipes and labels at a zoom, up to `most`. */
export const shapeScaleAt = (zoom: number, most: number): number =>
  Math.min(most, Math.max(0.6, zoom / FULL_SIZE_ZOOM));

/** Room for the mark on a label's corner. */
const MARGIN = 5;

/** The places of a scene's names and costs at one zoom. */
interface Placement extends Pick<PlacedScene, 'at' | 'names'> {
  readonly zoom: number;
  /** A pipe that is not in the scene gets a spot that overlaps nothing in the scene. */
  readonly labelOf: (pipe: number) => CentredBox | null;
}

function placementOf(scene: Scene, city: Graph, enhanced: number, zoom: number): Placement {
  const at = (building: number): Point => between({ x: 0, y: 0 }, scene.at(building), zoom);
  const curves = curvesOf(city, scene.pipes, at);
  const segmentOf = (pipe: number): Segment => curves.get(pipe) ?? { from: at(city.from[pipe]), to: at(city.to[pipe]) };
  const segments = scene.pipes.map(segmentOf);
  const slack = hasDots(city) ? 0 : MARGIN;
  const bodies = scene.buildings.map((building) => {
    const { width, height } = bodyOf(city, building);
    return { ...at(building), width: width - slack, height: height - slack };
  });
  const margin = marginOf(city);
  const room = grown(boundsOf(bodies), margin.x, margin.y);
  const spotsOf = (pipe: number, segment: Segment): LabelSpots => {
    const size = { width: labelWidth(labelText(city, pipe, enhanced)) + MARGIN, height: LABEL_HEIGHT + MARGIN };
    return costSpots(segment, size, segments, room);
  };
  const named = hasDots(city) ? scene.buildings : [];
  const places = placeLabels(
    [
      ...named.map((building, index) => nameSpots(bodies[index], nametag(city, building), segments, bodies, room)),
      ...scene.pipes.map((pipe, index) => spotsOf(pipe, segments[index])),
    ],
    bodies,
  );
  const names = new Map(
    named.map((building, index) => {
      const place = places[index];
      return [building, place && { x: place.x - bodies[index].x, y: place.y - bodies[index].y }];
    }),
  );
  const labels = new Map(scene.pipes.map((pipe, index) => [pipe, places[named.length + index]]));
  const taken = [...bodies, ...places.filter((place) => place !== null)];
  function labelOf(pipe: number): CentredBox | null {
    if (!labels.has(pipe)) labels.set(pipe, bestSpot(spotsOf(pipe, segmentOf(pipe)), taken));
    return labels.get(pipe) ?? null;
  }
  return { zoom, at, names, labelOf };
}

/** Caches the latest placement of each basis scene. */
const placements = new WeakMap<Scene, Placement>();

function sharedPlacement(basis: Scene, city: Graph, zoom: number): Placement {
  const known = placements.get(basis);
  const placement = known?.zoom === zoom ? known : placementOf(basis, city, NONE, zoom);
  placements.set(basis, placement);
  return placement;
}

export function placeScene(scene: Scene, city: Graph, enhanced: number, zoom: number): PlacedScene {
  const { at, names, labelOf } = scene.basis
    ? sharedPlacement(scene.basis, city, zoom)
    : placementOf(scene, city, enhanced, zoom);
  // Labels outside the basis are placed independently, so two may overlap. The earlier pipe keeps its label.
  const labels: (CentredBox | null)[] = [];
  for (const place of scene.pipes.map(labelOf))
    labels.push(place && !labels.some((other) => other && overlap(place, other)) ? place : null);
  return { ...scene, at, curves: curvesOf(city, scene.pipes, at), names, labels };
}

/** Gives the placed scene of any picture at one zoom. Placing labels is slow, so the result is cached per scene. */
export function scenePlacer(sceneOf: (picture: Picture) => Scene, zoom: number): (picture: Picture) => PlacedScene {
  const cache = new WeakMap<Scene, Map<number, PlacedScene>>();
  return (picture) => {
    const { city, enhanced } = picture;
    const scene = sceneOf(picture);
    const byEnhanced = cache.get(scene) ?? new Map<number, PlacedScene>();
    const placed = byEnhanced.get(enhanced) ?? placeScene(scene, city, enhanced, zoom);
    cache.set(scene, byEnhanced.set(enhanced, placed));
    return placed;
  };
}

/** Where a pipe's label goes if it has found no room. */
export function middleOf({ at, curves }: PlacedScene, city: Graph, pipe: number): Point {
  const { from, to } = curves.get(pipe) ?? { from: at(city.from[pipe]), to: at(city.to[pipe]) };
  return between(from, to, 0.5);
}
