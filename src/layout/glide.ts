import type { Graph } from '../city/city';
import type { Point } from '../city/positions';
import { between } from './geometry';
import { curvesOf } from './curves';
import { type PlacedScene, middleOf } from './placedScene';

const union = (a: readonly number[] = [], b: readonly number[] = []): number[] => [...new Set([...a, ...b])];

/** Interpolates between two placed scenes. Parts that are in both scenes move, and the others fade out or in. */
export function glide(city: Graph, from: PlacedScene, to: PlacedScene, share: number): PlacedScene {
  if (from === to || share >= 1) return to;
  if (share <= 0) return from;
  const [before, after] = [from, to].map((scene) => ({
    building: new Set(scene.buildings),
    pipe: new Set(union(scene.pipes, scene.beacons)),
    shortcut: new Set(scene.shortcuts.map(({ from }) => from)),
  }));
  const opacityOf: NonNullable<PlacedScene['opacityOf']> = (kind, index) => {
    if (!before[kind].has(index)) return share;
    return after[kind].has(index) ? 1 : 1 - share;
  };
  const at = (building: number): Point => {
    if (!before.building.has(building)) return to.at(building);
    return after.building.has(building) ? between(from.at(building), to.at(building), share) : from.at(building);
  };
  const pipes = union(to.pipes, from.pipes);
  const names = new Map([...from.names, ...to.names]);
  for (const [building, end] of to.names) {
    const start = from.names.get(building);
    if (start && end) names.set(building, between(start, end, share));
  }
  const moving: PlacedScene = {
    buildings: union(to.buildings, from.buildings),
    pipes,
    at,
    shortcuts: [...to.shortcuts, ...from.shortcuts.filter(({ from }) => !after.shortcut.has(from))],
    beacons: union(to.beacons, from.beacons),
    curves: curvesOf(city, pipes, at),
    labels: [],
    names,
    opacityOf,
  };

  /** Where `scene` puts a pipe's label, shifted by as much as the pipe's middle has moved. */
  function labelIn(scene: PlacedScene, pipe: number): Point | null {
    const place = scene.labels[scene.pipes.indexOf(pipe)];
    if (!place) return null;
    const then = middleOf(scene, city, pipe);
    const now = middleOf(moving, city, pipe);
    return { x: place.x + now.x - then.x, y: place.y + now.y - then.y };
  }
  const labels = pipes.map((pipe) => {
    const start = labelIn(from, pipe);
    const end = labelIn(to, pipe);
    return start && end ? between(start, end, share) : (end ?? start);
  });
  return { ...moving, labels };
}
