import { type Graph, pipeCount } from '../../city/city';
import { type Point, type Positions, SPACING, positionsOf } from '../../city/positions';

/**
 * Scales a file's points, in whatever unit, so that the median edge has the map's usual length. Null if two points
 * would coincide, or any would lie too far out.
 */
export function scaledPositions(graph: Graph, points: readonly Point[]): Positions | null {
  const length = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
  const lengths = Array.from({ length: pipeCount(graph) }, (_, i) => length(points[graph.from[i]], points[graph.to[i]]))
    .filter(Boolean)
    .sort((a, b) => a - b);
  const middling = lengths[lengths.length >> 1];
  // A drawing that is near our own scale, as an export is, stays exactly as it is.
  const scale = middling > 0.7 * SPACING && middling < 3 * SPACING ? 1 : SPACING / middling;
  const scaled = points.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
  const areApart = new Set(scaled.map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`)).size === points.length;
  return areApart && scaled.every(({ x, y }) => Math.hypot(x, y) < 1e7) ? positionsOf(scaled) : null;
}
