import { Delaunay } from 'd3-delaunay';
import type { Point } from '../../../city/positions';
import { PLANE, type Space } from './space';

/** d3-delaunay has fixed tolerances, so the points are scaled to about this size. */
const SIZE = 2 ** 20;
/** Points that stray from a line by less than this share of its length are taken to lie on it. */
const FLATNESS = 1e-6;

/**
 * The points' coordinates, ready to be triangulated. Points on a line make no triangles, so they get one more point, too
 * far to the side to come between any two of them.
 */
function coordinatesOf(points: readonly Point[]): Float64Array {
  const [origin] = points;
  const far = points.reduce((a, b) => (PLANE.distance(origin, b) > PLANE.distance(origin, a) ? b : a));
  const scale = SIZE / 2 ** Math.round(Math.log2(PLANE.distance(origin, far) || 1));
  const moved = ({ x, y }: Point): Point => ({ x: (x - origin.x) * scale, y: (y - origin.y) * scale });
  const all = points.map(moved);
  const axis = moved(far);
  const isFlat = all.every(({ x, y }) => Math.abs(x * axis.y - y * axis.x) < FLATNESS * SIZE ** 2);
  if (isFlat) all.push({ x: -2 * axis.y, y: 2 * axis.x });
  return Float64Array.from(all.flatMap(({ x, y }) => [x, y]));
}

function eachEdge(points: readonly Point[], visit: (a: number, b: number) => void): void {
  const delaunay = new Delaunay(coordinatesOf(points));
  const { triangles, halfedges, inedges } = delaunay;
  for (let edge = 0; edge < halfedges.length; edge++) {
    const a = triangles[edge];
    const b = triangles[edge % 3 === 2 ? edge - 2 : edge + 1];
    if (halfedges[edge] < edge && a < points.length && b < points.length) visit(a, b);
  }
  // The triangulation leaves out a point that it cannot tell from its neighbour.
  for (let point = 0; point < points.length; point++) {
    if (inedges[point] >= 0) continue;
    visit(point, delaunay.find(delaunay.points[2 * point], delaunay.points[2 * point + 1], triangles[0]));
  }
}

/** The Delaunay edges, in order of their ends. A repeated point is joined only to its first copy. */
export function delaunayPairs(points: readonly Point[], space: Space): [from: number, to: number][] {
  const keys = new Set<number>();
  const join = (a: number, b: number): unknown => keys.add(Math.min(a, b) * points.length + Math.max(a, b));
  const firstAt = new Map<string, number>();
  for (const [index, { x, y }] of points.entries()) {
    const place = `${x} ${y}`;
    const twin = firstAt.get(place);
    if (twin === undefined) firstAt.set(place, index);
    else join(twin, index);
  }
  const distinct = [...firstAt.values()];
  const views = distinct.length > 1 ? space.projections(distinct.map((index) => points[index])) : [];
  for (const view of views) eachEdge(view, (a, b) => join(distinct[a], distinct[b]));
  return Array.from(Float64Array.from(keys).sort(), (key) => [Math.floor(key / points.length), key % points.length]);
}
