import type { Graph } from '../../../city/city';
import type { Point } from '../../../city/positions';
import { between, distance } from '../../../layout/geometry';
import type { Curve } from '../../../layout/curves';
import type { PlacedScene } from '../../../layout/placedScene';
import type { Span } from '../../../story/motion/timing';
import { type Attributes, type Shape, group, line, path } from './shape';
import { type Tween, areAlike, fadeTween, tweenOver } from './tween';

/** The line that a pipe follows, from the building `start`. */
export interface Route {
  readonly start: number;
  readonly from: Point;
  readonly to: Point;
  readonly curve?: Curve;
}

export const routeOf = (scene: Pick<PlacedScene, 'at' | 'curves'>, city: Graph, pipe: number): Route => ({
  start: city.from[pipe],
  from: scene.at(city.from[pipe]),
  to: scene.at(city.to[pipe]),
  curve: scene.curves.get(pipe),
});

export const pointOn = ({ from, to, curve }: Route, share: number): Point =>
  curve?.at(share) ?? between(from, to, share);

/** Converts a share of the route measured from the building `origin` to one measured from the route's `start`. */
export const shareFrom = (route: Route, origin: number | undefined, share: number): number =>
  origin === route.start ? share : 1 - share;

/** With a width of 0, nothing is drawn. */
export interface Paint {
  readonly color: string;
  readonly width: number;
  /** The length of a dash with its gap; 0 for a solid line. */
  readonly dash?: number;
  readonly opacity?: number;
}

const CURVE_POINTS = 16;

/** Draws a route, or only the stretch between the shares `a` and `b`. */
export function stroke(route: Route, { color, width, dash = 0, opacity = 1 }: Paint, a = 0, b = 1): Shape | null {
  if (width <= 0 || a === b) return null;
  const start = Math.min(a, b);
  const end = Math.max(a, b);
  const paint: Attributes = {
    stroke: color,
    strokeWidth: width,
    strokeOpacity: opacity < 1 ? opacity : undefined,
    strokeDasharray: dash > 0 ? `${0.64 * dash} ${0.36 * dash}` : undefined,
    // Offset a stretch's dashes so that they line up with those of the whole pipe.
    strokeDashoffset: dash > 0 && start > 0 ? start * distance(route.from, route.to) : undefined,
  };
  if (!route.curve) return line(pointOn(route, start), pointOn(route, end), paint);
  if (end - start === 1) return path(route.curve.d, { fill: 'none', ...paint });
  const points = Array.from({ length: CURVE_POINTS + 1 }, (_, i) =>
    pointOn(route, start + ((end - start) * i) / CURVE_POINTS),
  );
  return path(`M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`, { fill: 'none', ...paint });
}

/**
 * Animates a stroke from one paint to another: from end to end if the span has a direction, and otherwise as a fade.
 */
export function strokeTween(
  route: Route,
  before: Paint,
  after: Paint,
  span: Span,
  wrap = (strokes: (Shape | null)[]): Shape | null => (strokes.some(Boolean) ? group({}, strokes) : null),
): Tween {
  const whole = (paint: Paint): Shape | null => wrap([stroke(route, paint)]);
  if (span.from === undefined || areAlike(before, after)) {
    // A stroke that appears or vanishes changes only its width, not its colour.
    const first = before.width > 0 ? before : { ...after, width: 0 };
    return fadeTween(first, after.width > 0 ? after : { ...before, width: 0 }, span, whole);
  }
  const at = (share: number): number => shareFrom(route, span.from, share);
  return tweenOver(
    span,
    () => whole(before),
    () => whole(after),
    (share) => wrap([stroke(route, before, at(share), at(1)), stroke(route, after, at(0), at(share))]),
  );
}

export const UNPAINTED: Paint = { color: 'none', width: 0 };
