import { type City, type Graph, enhancedCost } from '../city/city';
import type { Point } from '../city/positions';
import { buildingName, short } from '../city/words';
import { between } from './geometry';
import { placeLabels } from './labels';
import type { Scene } from './scene';

/** A scene at one zoom. Buildings and labels keep their size as the zoom changes, so their places depend on it. */
export interface Sketch extends Scene {
  /** Per pipe of the scene; null where there is no room. */
  readonly labels: readonly (Point | null)[];
}

export const BUILDING_HEIGHT = 30;
export const LABEL_HEIGHT = 20;

export const buildingWidth = (graph: Graph, building: number): number =>
  Math.max(BUILDING_HEIGHT, 8 * buildingName(graph, building).length + 12);

export const labelWidth = (text: string): number => Math.max(LABEL_HEIGHT + 2, 7.8 * text.length + 10);

/** The enhanced pipe's label has both costs. */
export const labelText = (city: City, pipe: number, enhanced: number): string =>
  short(city.cost[pipe]) + (pipe === enhanced ? ` → ${short(enhancedCost(city.cost[pipe], city.strength))}` : '');

/** Room for the mark on a label's corner. */
const MARGIN = 5;

export function sketchOf(scene: Scene, city: City, enhanced: number, zoom: number): Sketch {
  const at = (building: number): Point => between({ x: 0, y: 0 }, scene.at(building), zoom);
  const wishes = scene.pipes.map((pipe) => ({
    from: at(city.from[pipe]),
    to: at(city.to[pipe]),
    width: labelWidth(labelText(city, pipe, enhanced)) + MARGIN,
    height: LABEL_HEIGHT + MARGIN,
  }));
  const buildings = scene.buildings.map((b) => ({
    ...at(b),
    width: buildingWidth(city, b) - MARGIN,
    height: BUILDING_HEIGHT - MARGIN,
  }));
  return { ...scene, at, labels: placeLabels(wishes, buildings) };
}
