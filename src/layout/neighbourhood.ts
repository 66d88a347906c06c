import { type Adjacency, pipesAt } from '../city/adjacency';
import { NONE, PLANT, otherEnd } from '../city/city';
import { type Point, SPACING } from '../city/positions';
import type { Path } from '../story/paths';
import { type Picture, foregroundFirst } from '../story/picture';
import { type Body, type Spring, loose, pinned, simulation } from './forces';
import { type Box, polar } from './geometry';
import { CLOSE_UP_BOX, type Scene, type Shortcut } from './scene';

/** The starting size of each ring of neighbours, as a share of CLOSE_UP_BOX. */
const RINGS = [0.64, 1];
/** A building may have 99,999 pipes; only its cheapest are considered. */
const MOST_CONSIDERED = 40;
/** A loop of up to this many pipes is drawn in full. */
const WHOLE_LOOP = 9;
const TICKS = 12;
/** Wider spacing than usual, since a large city's buildings have long numbers. */
const REACH = 1.35 * SPACING;

/** A long loop is drawn as a ring that fills this box. */
export const RING: Box = { left: -317, top: -235, width: 634, height: 470 };

/**
 * Lays out a close-up of a city too large to show whole: around the building `around` if one is given, and otherwise
 * around the spotlit pipe and its loop.
 */
export function neighbourhood(picture: Picture, adjacency: Adjacency, around = NONE): Scene {
  const { city } = picture;
  const { buildings, pipes, shortcuts, points } = core(picture, around);
  const bodies: Body[] = points.map(pinned);
  const springs: Spring[] = [];
  const isLoop = points.length > 2;

  // Each branch starts inside its parent's wedge, so that no branches cross. A loop occupies the first ring itself. New
  // wedges are appended while the array is iterated, which makes this a breadth-first search.
  const wedges = points.map(({ x, y }) => ({
    middle: Math.atan2(y, x),
    span: 6 / points.length,
    ring: Number(isLoop),
  }));
  for (const [index, { middle, span, ring }] of wedges.entries()) {
    const here = buildings[index];
    const branches = [...pipesAt(adjacency, here).subarray(0, MOST_CONSIDERED)]
      .filter((pipe) => !buildings.includes(otherEnd(city, pipe, here)))
      .sort(foregroundFirst(picture))
      .filter(
        (pipe, place, all) =>
          all.findIndex((other) => otherEnd(city, other, here) === otherEnd(city, pipe, here)) === place,
      )
      .slice(0, mostBranches(points.length, ring));
    branches.forEach((pipe, branch) => {
      const share = span / branches.length;
      // A horizontal pipe between wide buildings has the least room for its label, so tilt the middle branch.
      const tilt = isLoop ? 0 : 0.25 * (branches.length % 2);
      const angle = middle + share * (branch + tilt - (branches.length - 1) / 2);
      const { x, y } = polar(RINGS[ring] / 2, angle);
      springs.push([index, buildings.length]);
      wedges.push({ middle: angle, span: Math.min(share, 1.1), ring: ring + 1 });
      bodies.push(loose({ x: x * CLOSE_UP_BOX.width, y: y * CLOSE_UP_BOX.height }));
      buildings.push(otherEnd(city, pipe, here));
      pipes.push(pipe);
    });
  }

  simulation(bodies, springs, { ticks: TICKS, spacing: REACH }).alpha(0.2).tick(TICKS);
  bodies.forEach(keepInBox);
  const places = new Map<number, Point>(buildings.map((building, index) => [building, bodies[index]]));
  return { buildings, pipes, shortcuts, at: (building) => places.get(building) ?? points[0] };
}

/** How many branches may leave a building towards `ring`, around a core of `coreSize` buildings. */
function mostBranches(coreSize: number, ring: number): number {
  if (ring >= RINGS.length) return 0;
  const isLoop = coreSize > 2;
  if (isLoop) return coreSize <= 5 ? 1 : 0;
  return ring > 0 ? 2 : 6 / coreSize;
}

const featuredPipe = ({ spotlight, enhanced }: Picture): number => (spotlight === NONE ? enhanced : spotlight);

/** The building that a picture's neighbourhood lies around. */
export const centreOfInterest = (picture: Picture): number =>
  picture.city.from[featuredPipe(picture)] ?? picture.centre ?? PLANT;

function keepInBox(body: Body): void {
  body.x = Math.max(CLOSE_UP_BOX.left, Math.min(-CLOSE_UP_BOX.left, body.x));
  body.y = Math.max(CLOSE_UP_BOX.top, Math.min(-CLOSE_UP_BOX.top, body.y));
}

interface Core {
  readonly buildings: number[];
  readonly pipes: number[];
  readonly shortcuts: Shortcut[];
  readonly points: Point[];
}

/** The pinned centre of a close-up: one building, one horizontal pipe, or a loop with the featured pipe on top. */
function core(picture: Picture, around: number): Core {
  const { city, loop } = picture;
  const pipe = featuredPipe(picture);
  if (around !== NONE || pipe === NONE) {
    return {
      buildings: [around === NONE ? centreOfInterest(picture) : around],
      pipes: [],
      shortcuts: [],
      points: [{ x: 0, y: 0 }],
    };
  }
  if (city.from[pipe] === city.to[pipe])
    return { buildings: [city.from[pipe]], pipes: [pipe], shortcuts: [], points: [{ x: 0, y: 0 }] };
  if (!loop || loop.pipes.length === 1) {
    const points = [-1, 1].map((side) => ({ x: side * 0.5 * REACH, y: 0 }));
    return {
      buildings: [city.from[pipe], city.to[pipe]],
      pipes: [pipe, ...(loop?.pipes ?? [])],
      shortcuts: [],
      points,
    };
  }
  const { buildings, pipes, shortcuts } = shorten(loop, picture);
  const radius = Math.min(RING.height / 2, 30 + 26 * buildings.length);
  const points = buildings.map((_, index) => {
    const { x, y } = polar(radius, -Math.PI / 2 - (2 * Math.PI * (index + 0.5)) / buildings.length);
    return { x: (x * RING.width) / RING.height, y };
  });
  return { buildings, pipes: [pipe, ...pipes], shortcuts, points };
}

/**
 * Keeps both ends of a long loop and the pipe that is swapped out, and replaces each stretch between with a shortcut.
 */
function shorten(loop: Path, { stateOf }: Picture): Omit<Core, 'points'> {
  const last = loop.pipes.length;
  const leaving = loop.pipes.findIndex((pipe) => ['draining', 'went'].includes(stateOf(pipe)));
  const kept =
    last <= WHOLE_LOOP
      ? [...loop.buildings.keys()]
      : [...new Set([0, 1, 2, ...(leaving === NONE ? [] : [leaving, leaving + 1]), last - 2, last - 1, last])];
  kept.sort((a, b) => a - b);
  const stretches = kept.slice(1).map((end, index) => ({ start: kept[index], end }));
  return {
    buildings: kept.map((place) => loop.buildings[place]),
    pipes: stretches.filter(({ start, end }) => end === start + 1).map(({ start }) => loop.pipes[start]),
    shortcuts: stretches
      .filter(({ start, end }) => end > start + 1)
      .map(({ start, end }) => ({ from: loop.buildings[start], to: loop.buildings[end], pipes: end - start })),
  };
}
