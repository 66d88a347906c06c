import type { Graph } from '../../../city/city';
import { type Point, type Positions, SPACING, positionsOf } from '../../../city/positions';
import { PLANE } from './space';

/** Well within what a link or a saved graph may hold. */
const WIDEST = 4e6;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The median distance from a point to its nearest neighbour, ignoring points that coincide. */
function usualGap({ from, to }: Graph, points: readonly Point[]): number {
  const nearest = new Float64Array(points.length).fill(Infinity);
  for (let edge = 0; edge < from.length; edge++) {
    const length = PLANE.distance(points[from[edge]], points[to[edge]]) || Infinity;
    for (const end of [from[edge], to[edge]]) nearest[end] = Math.min(nearest[end], length);
  }
  const gaps = nearest.filter(Number.isFinite).sort();
  return gaps[(gaps.length - 1) >> 1] ?? 1;
}

/** Scales points to the map, whose y runs down. Points that would hide each other are set out in a spiral. */
export function placed(graph: Graph, points: readonly Point[]): Positions {
  const left = points.reduce((least, { x }) => Math.min(least, x), Infinity);
  const top = points.reduce((most, { y }) => Math.max(most, y), -Infinity);
  const size = points.reduce((most, { x, y }) => Math.max(most, x - left, top - y), 0);
  const scale = Math.min(SPACING / usualGap(graph, points), WIDEST / size);
  const crowds = new Map<string, number>();
  return positionsOf(
    points.map((point) => {
      const x = Math.round((point.x - left) * scale);
      const y = Math.round((top - point.y) * scale);
      const earlier = crowds.get(`${x} ${y}`) ?? 0;
      crowds.set(`${x} ${y}`, earlier + 1);
      const radius = (SPACING / 2) * Math.sqrt(earlier);
      return { x: x + radius * Math.cos(earlier * GOLDEN_ANGLE), y: y + radius * Math.sin(earlier * GOLDEN_ANGLE) };
    }),
  );
}
