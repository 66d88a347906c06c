import { expect, it } from 'vitest';
import { type Graph, NONE } from '../city/city';
import { positionsOf } from '../city/positions';
import { buildingName, shortCost } from '../city/words';
import { FAMILIES, namedGraph } from '../testing/named';
import { propertyRuns } from '../testing/runs';
import { fit } from './camera';
import { readableCamera } from './frame';
import { type Extent, boundsOf, contains, grown } from './geometry';
import { type Patch, overlap } from './labels';
import { LABEL_HEIGHT, bodyOf, bulkOf, hasDots, labelWidth, nameplate, nametag } from './names';
import { type Scene, wholeScene } from './scene';
import { type Sketch, sketchOf, unitAt } from './sketch';
import { layOutSmall } from './small';

/** The map at 1366×768 with both panels open, and at 1024×768 in Present less its buttons. `most` is the largest unit on each. */
const SCREENS = [
  { width: 732, height: 515, most: 1.04 },
  { width: 631, height: 584, most: 1.66 },
];

/** Every shape of a sketch; null for a name or a weight that is hidden. */
function patchesOf(graph: Graph, { buildings, pipes, at, names, labels }: Sketch): (Patch | null)[] {
  return [
    ...buildings.map((building) => ({ ...at(building), ...bodyOf(graph, building) })),
    ...[...names].map(
      ([building, offset]) =>
        offset && { ...nametag(graph, building), x: at(building).x + offset.x, y: at(building).y + offset.y },
    ),
    ...labels.map(
      (place, index) => place && { ...place, width: labelWidth(shortCost(graph, pipes[index])), height: LABEL_HEIGHT },
    ),
  ];
}

function faultsOn({ most, ...size }: Extent & { most: number }, graph: Graph, scene: Scene): string[] {
  const window = { left: 0, top: 0, ...size };
  const content = boundsOf(scene.buildings.map(scene.at));
  const camera = readableCamera(graph, content, window, fit(content, grown(window, -60, -55), 1.7 * most), most);
  const unit = unitAt(camera.k / bulkOf(graph), most);
  const patches = patchesOf(graph, sketchOf(scene, graph, NONE, camera.k / unit));
  const shown = patches.filter((patch) => patch !== null);
  const isInFrame = ({ x, y, width, height }: Patch) =>
    contains(grown(window, (-width * unit) / 2, (-height * unit) / 2), {
      x: camera.x + x * unit,
      y: camera.y + y * unit,
    });
  const isWhole = (building: number) =>
    (hasDots(graph) ? nametag : nameplate)(graph, building).lines.join('') === buildingName(graph, building);
  const faults = {
    small: 12 * unit < 11,
    hidden: shown.length < patches.length,
    overlapping: shown.some((patch, index) => shown.slice(0, index).some((other) => overlap(patch, other))),
    outside: !shown.every(isInFrame),
    cut: !scene.buildings.every(isWhole),
  };
  return Object.entries(faults).flatMap(([fault, isFound]) => (isFound ? fault : []));
}

it.each(FAMILIES)('every name and weight of a %s graph is whole, clear and at least 11 px', (family) => {
  const { numRuns, seed } = propertyRuns(3);
  const faults = Array.from({ length: numRuns }, (_, run) => seed + run).flatMap((seed) => {
    const graph = namedGraph(family, seed);
    const scene = wholeScene(graph, positionsOf(layOutSmall(graph, [])));
    return SCREENS.flatMap((screen) => faultsOn(screen, graph, scene).map((it) => `${seed} at ${screen.width}: ${it}`));
  });
  expect(faults).toEqual([]);
});
