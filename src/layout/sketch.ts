import { type Graph, costIfEnhanced } from '../city/city';
import type { Point } from '../city/positions';
import { short, shortCost } from '../city/words';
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
}

/** The enhanced pipe's label has both costs. */
export const labelText = (city: Graph, pipe: number, enhanced: number): string =>
  shortCost(city, pipe) + (pipe === enhanced ? ` → ${short(costIfEnhanced(city, pipe))}` : '');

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

/** Where a pipe's label goes if it has found no room. */
export function middleOf({ at, curves }: Sketch, city: Graph, pipe: number): Point {
  const { from, to } = curves.get(pipe) ?? { from: at(city.from[pipe]), to: at(city.to[pipe]) };
  return between(from, to, 0.5);
}
