import type { Point } from '../../../city/positions';

/** Where points lie: in the plane, or on the Earth. */
export interface Space {
  /** Completes "The weights are …". */
  readonly weights: string;
  readonly distance: (a: Point, b: Point) => number;
  /** The canonical coordinates of a point that has several, such as a pole. */
  readonly normalized: (point: Point) => Point;
  /** Flat views of the points, whose Delaunay edges together contain a minimum spanning tree. */
  readonly projections: (points: readonly Point[]) => (readonly Point[])[];
  /** The points as a map shows them, with y upwards. */
  readonly mapped: (points: readonly Point[]) => readonly Point[];
}

export const PLANE: Space = {
  weights: 'straight-line distances',
  distance: (a, b) => Math.hypot(a.x - b.x, a.y - b.y),
  normalized: (point) => point,
  projections: (points) => [points],
  mapped: (points) => points,
};
