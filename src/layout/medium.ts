import { forceManyBody, forceY } from 'd3-force';
import { type Graph, PLANT } from '../city/city';
import { type Point, SPACING } from '../city/positions';
import { type Spring, loose, neighboursOf, pinned, pull, simulation } from './forces';
import { polar, toLandscape } from './geometry';

const TICKS = 240;
const TICKS_PER_REPORT = 12;

/**
 * Places a city of hundreds of buildings. Only the pipes of `tree` pull, since all of them together would make a
 * hairball. The buildings in `known` stay where they are.
 */
export function layOutMedium(
  city: Graph,
  tree: readonly number[],
  known: readonly Point[],
  report: (share: number) => void,
): Point[] {
  const springs = tree.map((pipe): Spring => [city.from[pipe], city.to[pipe]]);
  const bodies = fanOut(city.buildings, springs).map((point, b) =>
    b < known.length ? pinned(known[b]) : loose(point),
  );
  const forces = simulation(bodies, [], { ticks: TICKS })
    .force(
      'pipes',
      pull(springs)
        .distance(0.85 * SPACING)
        .strength(1)
        .iterations(4),
    )
    .force(
      'apart',
      forceManyBody()
        .strength(-2.6 * SPACING)
        .theta(1.1),
    )
    .force('y', forceY(0).strength(0.036));
  for (let tick = 0; tick < TICKS; tick += TICKS_PER_REPORT) {
    report(tick / TICKS);
    forces.tick(TICKS_PER_REPORT);
  }
  return known.length > 0 ? bodies : toLandscape(bodies);
}

/**
 * Starting positions with few crossings: a radial tree, in which each branch gets a wedge in proportion to its size.
 */
function fanOut(buildings: number, springs: readonly Spring[]): Point[] {
  const neighbours = neighboursOf(buildings, springs);
  const rootAt = (root: number): { order: number[]; parent: number[]; size: number[] } => {
    const order = [root];
    const parent = neighbours.map(() => root);
    const size = neighbours.map(() => 1);
    for (const here of order) {
      for (const next of neighbours[here].filter((next) => next !== parent[here])) {
        parent[next] = here;
        order.push(next);
      }
    }
    for (const here of order.slice(1).reverse()) size[parent[here]] += size[here];
    return { order, parent, size };
  };
  const fromPlant = rootAt(PLANT);
  const centre = fromPlant.order.findLast((b) => 2 * fromPlant.size[b] > fromPlant.order.length) ?? PLANT;
  const { order, parent, size } = rootAt(centre);

  // Buildings that the tree does not reach keep these places, on a spiral.
  const points = neighbours.map((_, b) => polar(SPACING * Math.sqrt(b), 2.4 * b));
  const depth = neighbours.map(() => 0);
  const nextFree = neighbours.map(() => 0);
  points[centre] = { x: 0, y: 0 };
  for (const here of order.slice(1)) {
    depth[here] = depth[parent[here]] + 1;
    nextFree[here] = nextFree[parent[here]];
    nextFree[parent[here]] += size[here];
    const angle = (2 * Math.PI * (nextFree[here] + size[here] / 2)) / order.length;
    points[here] = polar(SPACING * depth[here], angle);
  }
  return points;
}
