import { type Graph, costIfEnhanced } from '../city/city';
import type { Point } from '../city/positions';
import { short, shortCost } from '../city/words';
import type { Picture } from '../story/picture';
import { between } from './geometry';
import { placeLabels } from './labels';
import { LABEL_HEIGHT, labelWidth, nameplate } from './names';
import { type Curve, curvesOf } from './routes';
import type { Scene } from './scene';

/** A scene at one zoom. Buildings and labels keep their size as the zoom changes, so their places depend on it. */
export interface Sketch extends Scene {
  /** Per pipe of the scene; null where there is no room. */
  readonly labels: readonly (Point | null)[];
  /** Of the pipes that are not straight. */
  readonly curves: ReadonlyMap<number, Curve>;
  /** Set while one sketch glides into another, for the parts that only one of them has. */
  readonly opacityOf?: (kind: 'building' | 'pipe' | 'shortcut', index: number) => number;
}

/** The enhanced pipe's label has both costs. `discount` is the share of the saving that has been counted down. */
export function labelText(city: Graph, pipe: number, enhanced: number, discount = 1): string {
  if (pipe !== enhanced) return shortCost(city, pipe);
  const saving = city.cost[pipe] - costIfEnhanced(city, pipe);
  return `${shortCost(city, pipe)} → ${short(city.cost[pipe] - Math.round(discount * saving))}`;
}

/** Zooming out past this shrinks the shapes too, so that they stay apart. */
export const TIGHTEST = 0.75;

/** How large the shapes of a small city are drawn at a zoom, where `most` is what the screen has room for. */
export const unitAt = (zoom: number, most: number): number => Math.min(most, Math.max(0.6, zoom / TIGHTEST));

/** Room for the mark on a label's corner. */
const MARGIN = 5;

export function sketchOf(scene: Scene, city: Graph, enhanced: number, zoom: number): Sketch {
  const at = (building: number): Point => between({ x: 0, y: 0 }, scene.at(building), zoom);
  const curves = curvesOf(city, scene.pipes, at);
  const wishes = scene.pipes.map((pipe) => ({
    from: curves.get(pipe)?.from ?? at(city.from[pipe]),
    to: curves.get(pipe)?.to ?? at(city.to[pipe]),
    width: labelWidth(labelText(city, pipe, enhanced)) + MARGIN,
    height: LABEL_HEIGHT + MARGIN,
  }));
  const buildings = scene.buildings.map((building) => {
    const { width, height } = nameplate(city, building);
    return { ...at(building), width: width - MARGIN, height: height - MARGIN };
  });
  return { ...scene, at, curves, labels: placeLabels(wishes, buildings) };
}

/** The sketch of any picture at one zoom. Placing labels is slow, so pictures with the same scene share a sketch. */
export function sketcher(sceneOf: (picture: Picture) => Scene, zoom: number): (picture: Picture) => Sketch {
  const sketches = new WeakMap<Scene, Map<number, Sketch>>();
  return (picture) => {
    const { city, enhanced } = picture;
    const scene = sceneOf(picture);
    const byEnhanced = sketches.get(scene) ?? new Map<number, Sketch>();
    const sketch = byEnhanced.get(enhanced) ?? sketchOf(scene, city, enhanced, zoom);
    sketches.set(scene, byEnhanced.set(enhanced, sketch));
    return sketch;
  };
}

/** Where a pipe's label goes if it has found no room. */
export function middleOf({ at, curves }: Sketch, city: Graph, pipe: number): Point {
  const { from, to } = curves.get(pipe) ?? { from: at(city.from[pipe]), to: at(city.to[pipe]) };
  return between(from, to, 0.5);
}
