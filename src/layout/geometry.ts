import type { Point } from '../city/positions';

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** The point a share of the way from a to b. */
export const between = (a: Point, b: Point, share: number): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

export const polar = (radius: number, angle: number, centre: Point = { x: 0, y: 0 }): Point => ({
  x: centre.x + radius * Math.cos(angle),
  y: centre.y + radius * Math.sin(angle),
});

export function distanceToSegment(point: Point, a: Point, b: Point): number {
  // Layout calls this millions of times, so it allocates no objects.
  const across = b.x - a.x;
  const down = b.y - a.y;
  const along = ((point.x - a.x) * across + (point.y - a.y) * down) / (across * across + down * down || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.sqrt((a.x + across * share - point.x) ** 2 + (a.y + down * share - point.y) ** 2);
}

/** The sign tells which side of the line pq the point r is on. */
const side = (p: Point, q: Point, r: Point): number => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);

/** Whether segments ab and cd cross. Touching at an end does not count. */
export function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

export interface Extent {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Extent {
  readonly left: number;
  readonly top: number;
}

export function boundsOf(points: readonly Point[]): Box {
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  const left = Math.min(...xs);
  const top = Math.min(...ys);
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

export const centreOf = (box: Box): Point => ({ x: box.left + box.width / 2, y: box.top + box.height / 2 });

export const contains = (box: Box, { x, y }: Point): boolean =>
  x >= box.left && x <= box.left + box.width && y >= box.top && y <= box.top + box.height;

/** Stretches points, across and down separately, to fill a box of this size whose corner is the origin. */
export function stretchedTo(points: readonly Point[], size: Extent): Point[] {
  const { left, top, width, height } = boundsOf(points);
  return points.map(({ x, y }) => ({
    x: ((x - left) / (width || 1)) * size.width,
    y: ((y - top) / (height || 1)) * size.height,
  }));
}

/** A box with a margin added on every side. */
export const grown = ({ left, top, width, height }: Box, x: number, y: number): Box => ({
  left: left - x,
  top: top - y,
  width: width + 2 * x,
  height: height + 2 * y,
});

/** Rotates points about their centre so that their longest axis is horizontal, with the first point on the left. */
export function toLandscape(points: readonly Point[]): Point[] {
  const sum = (term: (point: Point) => number): number => points.reduce((total, point) => total + term(point), 0);
  const cx = sum(({ x }) => x) / points.length;
  const cy = sum(({ y }) => y) / points.length;
  const angle =
    Math.atan2(
      2 * sum(({ x, y }) => (x - cx) * (y - cy)),
      sum(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const turned = points.map(({ x, y }) => ({ x: (x - cx) * cos + (y - cy) * sin, y: (y - cy) * cos - (x - cx) * sin }));
  return turned[0].x > 0 ? turned.map(({ x, y }) => ({ x: -x, y })) : turned;
}
