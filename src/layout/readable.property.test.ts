import { expect, it } from 'vitest';
import { type Graph, NONE } from '../city/city';
import { positionsOf } from '../city/positions';
import { buildingName, shortCost } from '../city/words';
import { FAMILIES, namedGraph } from '../testing/named';
import { propertyRuns } from '../testing/runs';
import { fit } from './camera';
import { readableCamera } from './frame';
import { type Extent, boundsOf, contains, grown } from './geometry';
import { type CentredBox, overlap } from './labels';
import { LABEL_HEIGHT, bodyOf, hasDots, labelWidth, nameplate, nametag, spacingFactorOf } from './names';
import { type Scene, wholeScene } from './scene';
import { type PlacedScene, placeScene, shapeScaleAt } from './placedScene';
import { layOutSmall } from './small';

/** The map at 1366×768 with both panels open, and at 1024×768 in Present. `most` is the largest shape scale on each. */
const SCREENS = [
  { width: 732, height: 515, most: 1.04 },
  { width: 631, height: 584, most: 1.66 },
];

/** The box of every building, name and weight; null for a name or a weight that is hidden. */
function boxesOf(graph: Graph, { buildings, pipes, at, names, labels }: PlacedScene): (CentredBox | null)[] {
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
  const shapeScale = shapeScaleAt(camera.k / spacingFactorOf(graph), most);
  const boxes = boxesOf(graph, placeScene(scene, graph, NONE, camera.k / shapeScale));
  const shown = boxes.filter((rect) => rect !== null);
  const isInFrame = ({ x, y, width, height }: CentredBox) =>
    contains(grown(window, (-width * shapeScale) / 2, (-height * shapeScale) / 2), {
      x: camera.x + x * shapeScale,
      y: camera.y + y * shapeScale,
    });
  const isWhole = (building: number) =>
    (hasDots(graph) ? nametag : nameplate)(graph, building).lines.join('') === buildingName(graph, building);
  const faults = {
    small: 12 * shapeScale < 11,
    hidden: shown.length < boxes.length,
    overlapping: shown.some((rect, index) => shown.slice(0, index).some((other) => overlap(rect, other))),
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
