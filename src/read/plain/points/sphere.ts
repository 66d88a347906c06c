import type { Point } from '../../../city/positions';
import type { Space } from './space';

// Here x is the longitude and y the latitude, in degrees.

const MEAN_RADIUS_KM = 6371.0088;
const DEGREE = Math.PI / 180;
/** No data is likely to hold this place or its antipode, which a projection would send to infinity. */
const NOWHERE: Point = { x: -41.7182818, y: 27.3141593 };

/** Where `point` is as seen from `centre`: how far to the east, to the north and straight up, on a sphere of radius 1. */
function seenFrom(centre: Point, point: Point): Record<'east' | 'north' | 'up', number> {
  const across = (point.x - centre.x) * DEGREE;
  const along = (point.y - centre.y) * DEGREE;
  const width = Math.cos(point.y * DEGREE);
  // Written with differences, so that places a few metres apart lose no digits.
  const sag = 2 * width * Math.sin(across / 2) ** 2;
  return {
    east: width * Math.sin(across),
    north: Math.sin(along) + sag * Math.sin(centre.y * DEGREE),
    up: Math.cos(along) - sag * Math.cos(centre.y * DEGREE),
  };
}

function distance(a: Point, b: Point): number {
  const { east, north, up } = seenFrom(a, b);
  return MEAN_RADIUS_KM * Math.atan2(Math.hypot(east, north), up);
}

/** The stereographic projection round `centre`, or with a `side` of -1 round its antipode. */
const projected = (points: readonly Point[], centre: Point, side: 1 | -1): Point[] =>
  points.map((point) => {
    const { east, north, up } = seenFrom(centre, point);
    return { x: east / (1 + side * up), y: north / (1 + side * up) };
  });

/**
 * The circle that has a tree edge as its diameter holds no other point. A stereographic projection keeps that circle
 * empty, and so the edge a Delaunay edge, unless the circle holds the projection's pole. If the points are all in the
 * hemisphere opposite the pole, no such circle holds it. In any case none holds both of two opposite poles.
 */
function projections(points: readonly Point[]): Point[][] {
  const [centre] = points;
  if (points.every((point) => seenFrom(centre, point).up > 0)) return [projected(points, centre, 1)];
  return [projected(points, NOWHERE, 1), projected(points, NOWHERE, -1)];
}

function normalized({ x, y }: Point): Point {
  if (Math.abs(y) === 90) return { x: 0, y };
  // Rounding takes away the error of the subtraction, so that 190.1 is -169.9.
  return { x: x >= 180 ? Number((x - 360).toFixed(12)) : x, y };
}

/** Cuts the globe at the widest gap between longitudes, and keeps shapes true at the middle latitude. */
function mapped(points: readonly Point[]): Point[] {
  const longitudes = Float64Array.from(points, ({ x }) => x).sort();
  const latitudes = Float64Array.from(points, ({ y }) => y).sort();
  let west = longitudes[0];
  // A map of the whole world is cut at 180, as usual.
  let widest = Math.max(120, west + 360 - longitudes[points.length - 1]);
  for (let i = 1; i < points.length; i++) {
    if (longitudes[i] - longitudes[i - 1] <= widest) continue;
    widest = longitudes[i] - longitudes[i - 1];
    west = longitudes[i];
  }
  const width = Math.cos(((latitudes[0] + latitudes[points.length - 1]) / 2) * DEGREE);
  return points.map(({ x, y }) => ({ x: (x < west ? x + 360 : x) * width, y }));
}

export const SPHERE: Space = { weights: 'great-circle kilometres', distance, normalized, projections, mapped };
