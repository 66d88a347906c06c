import { type Graph, isPlain, otherEnd } from '../city/city';
import type { Point } from '../city/positions';
import { between, distance, polar } from './geometry';
import { bodyOf } from './names';

/** The path of a parallel edge or a self-loop, which cannot be a straight line. */
export interface Curve {
  /** As in an SVG path. */
  readonly d: string;
  /** The point a share of the way along the curve, starting at the pipe's `from` building. */
  readonly at: (share: number) => Point;
  /** The segment that the pipe's label may slide along. */
  readonly from: Point;
  readonly to: Point;
}

/** The gap between neighbouring parallel edges, at their middles. */
const APART = 36;
/** How far a self-loop reaches past its building. */
export const LOOP_REACH = 38;

const xy = ({ x, y }: Point): string => `${x} ${y}`;

/** Fans parallel edges out, and turns each self-loop away from its building's other edges. */
export function curvesOf(graph: Graph, pipes: readonly number[], at: (building: number) => Point): Map<number, Curve> {
  const curves = new Map<number, Curve>();
  if (!isPlain(graph)) return curves;
  const bundles = new Map<string, number[]>();
  const endsOf = (pipe: number): number[] => [graph.from[pipe], graph.to[pipe]].sort((a, b) => a - b);
  for (const pipe of pipes.toSorted((a, b) => a - b)) {
    const key = endsOf(pipe).join();
    bundles.set(key, [...(bundles.get(key) ?? []), pipe]);
  }

  for (const bundle of bundles.values()) {
    const [a, b] = endsOf(bundle[0]);
    bundle.forEach((pipe, nth) => {
      const side = nth - (bundle.length - 1) / 2;
      if (a === b) curves.set(pipe, loopAt(graph, a, at(a), openAngle(graph, pipes, a, at) + 1.15 * side));
      else if (side !== 0) {
        const offset = graph.from[pipe] === a ? APART * side : -APART * side;
        curves.set(pipe, bow(at(graph.from[pipe]), at(graph.to[pipe]), offset));
      }
    });
  }
  return curves;
}

/** De Casteljau's construction of a point on a Bézier curve. */
function bezier(points: readonly Point[], share: number): Point {
  if (points.length === 1) return points[0];
  const fewer = points.slice(1).map((point, index) => between(points[index], point, share));
  return bezier(fewer, share);
}

function bow(a: Point, b: Point, offset: number): Curve {
  const share = offset / (distance(a, b) || 1);
  const aside = ({ x, y }: Point, times: number): Point => ({
    x: x + times * share * (a.y - b.y),
    y: y + times * share * (b.x - a.x),
  });
  const handle = aside(between(a, b, 0.5), 2);
  return {
    d: `M${xy(a)}Q${xy(handle)} ${xy(b)}`,
    at: (share) => bezier([a, handle, b], share),
    from: aside(between(a, b, 0.25), 1),
    to: aside(between(a, b, 0.75), 1),
  };
}

function loopAt(graph: Graph, building: number, centre: Point, angle: number): Curve {
  const { width, height } = bodyOf(graph, building);
  const reach = LOOP_REACH + Math.hypot(width * Math.cos(angle), height * Math.sin(angle)) / 2;
  // A cubic reaches three quarters of the way to its handles.
  const [left, right] = [-0.8, 0.8].map((turn) => polar(reach / 0.75 / Math.cos(turn), angle + turn, centre));
  const tip = polar(reach, angle, centre);
  const at = (share: number): Point => bezier([centre, left, right, centre], share);
  return { d: `M${xy(centre)}C${xy(left)} ${xy(right)} ${xy(centre)}`, at, from: tip, to: tip };
}

/** The middle of the widest gap between a building's other pipes; upwards if it has none. */
function openAngle(graph: Graph, pipes: readonly number[], building: number, at: (building: number) => Point): number {
  const here = at(building);
  const angles = pipes
    .filter((pipe) => (graph.from[pipe] === building) !== (graph.to[pipe] === building))
    .map((pipe) => at(otherEnd(graph, pipe, building)))
    .map(({ x, y }) => Math.atan2(y - here.y, x - here.x))
    .sort((a, b) => a - b);
  const gaps = angles.map((angle, i) => (angles[i + 1] ?? angles[0] + 2 * Math.PI) - angle);
  const widest = gaps.indexOf(Math.max(...gaps));
  return angles.length > 0 ? angles[widest] + gaps[widest] / 2 : -Math.PI / 2;
}
