import type { Point } from '../city/positions';
import { type Box, type Extent, between, contains, distance, distanceToSegment, polar } from './geometry';

/** A rectangle on the screen, given by its centre and size. */
export interface CentredBox extends Point, Extent {}

export interface Segment {
  readonly from: Point;
  readonly to: Point;
}

/** A place that a label could take, and how much worse it is than the label's ideal place. */
interface Spot extends CentredBox {
  readonly penalty: number;
}

/** The places that one label could take. */
export interface LabelSpots {
  /** Sorted by penalty, lowest first. */
  readonly spots: readonly Spot[];
  /** An extra penalty for whatever passes near a spot. It is slow, so it is computed only for promising spots. */
  readonly crowding: (spot: CentredBox) => number;
}

export const overlap = (a: CentredBox, b: CentredBox): boolean =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

const isInside = (box: Box, { x, y, width, height }: CentredBox): boolean =>
  contains(box, { x: x - width / 2, y: y - height / 2 }) && contains(box, { x: x + width / 2, y: y + height / 2 });

/** How far a box reaches from its centre in a direction of unit length. */
const reachOf = ({ width, height }: Extent, { x, y }: Point): number =>
  (Math.abs(x) * width + Math.abs(y) * height) / 2;

/** The unit vector at right angles to a segment. */
function normalOf({ from, to }: Segment): Point {
  const length = distance(from, to) || 1;
  return { x: (from.y - to.y) / length, y: (to.x - from.x) / length };
}

/** How deep a pipe cuts into a rectangle; 0 if it misses. */
function depthIn(rect: CentredBox, pipe: Segment): number {
  const { from, to } = pipe;
  // A quick bounding-box test rules out most pipes.
  if (Math.abs(from.x + to.x - 2 * rect.x) >= rect.width + Math.abs(to.x - from.x)) return 0;
  if (Math.abs(from.y + to.y - 2 * rect.y) >= rect.height + Math.abs(to.y - from.y)) return 0;
  const normal = normalOf(pipe);
  const away = Math.abs((rect.x - from.x) * normal.x + (rect.y - from.y) * normal.y);
  return Math.max(0, reachOf(rect, normal) - away);
}

/** Shares of the way along a pipe, best first. */
const SHARES = [0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.27, 0.73, 0.22, 0.78, 0.17, 0.83];

/**
 * A cost goes on its own pipe, as far as possible from the `others`, so that it is clear which pipe it belongs to. If
 * the pipe is too short, the cost goes beside the pipe, touching it, inside `room`.
 */
export function costSpots(pipe: Segment, { width, height }: Extent, others: readonly Segment[], room: Box): LabelSpots {
  const normal = normalOf(pipe);
  const aside = reachOf({ width, height }, normal) - 2;
  const spotAt = (share: number, side: number): Spot => {
    const { x, y } = between(pipe.from, pipe.to, share);
    const penalty = (Math.abs(share - 0.5) + 2 * Math.abs(side)) * height;
    return { x: x + side * aside * normal.x, y: y + side * aside * normal.y, width, height, penalty };
  };
  const beside = SHARES.slice(0, 7).flatMap((share) => [spotAt(share, -1), spotAt(share, 1)]);
  const crowding = (spot: CentredBox): number =>
    others.reduce(
      (sum, other) => sum + (other === pipe ? 0 : Math.max(0, height - distanceToSegment(spot, other.from, other.to))),
      0,
    );
  return {
    spots: [...SHARES.map((share) => spotAt(share, 0)), ...beside.filter((spot) => isInside(room, spot))],
    crowding,
  };
}

const DIRECTIONS = Array.from({ length: 16 }, (_, turn) => polar(1, (turn * Math.PI) / 8));

/** A name touches its dot, inside `room`, on the side where it covers the fewest pipes and is farthest from other dots. */
export function nameSpots(
  dot: CentredBox,
  { width, height }: Extent,
  pipes: readonly Segment[],
  dots: readonly CentredBox[],
  room: Box,
): LabelSpots {
  const spots = DIRECTIONS.map(({ x, y }): Spot => {
    const longer = Math.max(Math.abs(x), Math.abs(y));
    return {
      x: dot.x + (x / longer) * ((width + dot.width) / 2 + 0.5),
      y: dot.y + (y / longer) * ((height + dot.height) / 2 + 0.5),
      width,
      height,
      // A name is easiest to match with its dot when it is level with the dot, or centred on it.
      penalty: (8 * Math.min(Math.abs(x), Math.abs(y))) / longer,
    };
  });
  const crowding = (spot: CentredBox): number => {
    const around = { x: spot.x, y: spot.y, width: width + 20, height: height + 20 };
    const strangers = dots.filter((other) => other !== dot && overlap(around, other));
    return pipes.reduce((sum, pipe) => sum + depthIn(spot, pipe), 15 * strangers.length);
  };
  return { spots: spots.filter((spot) => isInside(room, spot)).sort((a, b) => a.penalty - b.penalty), crowding };
}

/** The spot with the lowest penalty that overlaps nothing in `taken`, or null. */
export function bestSpot({ spots, crowding }: LabelSpots, taken: readonly CentredBox[]): CentredBox | null {
  let best: CentredBox | null = null;
  let least = Infinity;
  for (const spot of spots) {
    if (spot.penalty >= least) break;
    if (taken.some((rect) => overlap(rect, spot))) continue;
    const penalty = spot.penalty + crowding(spot);
    if (penalty >= least) continue;
    best = spot;
    least = penalty;
  }
  return best;
}

/**
 * Places labels greedily, in order. A label with no free spot may displace one earlier label, if that label has
 * somewhere else to go. Otherwise its place is null.
 */
export function placeLabels(
  candidates: readonly LabelSpots[],
  buildings: readonly CentredBox[],
): (CentredBox | null)[] {
  const places: (CentredBox | null)[] = [];
  const takenBut = (moving: CentredBox | null): CentredBox[] => [
    ...buildings,
    ...places.filter((place): place is CentredBox => place !== null && place !== moving),
  ];
  function displace({ spots }: LabelSpots): CentredBox | null {
    const taken = takenBut(null);
    for (const spot of spots) {
      const [blocker, ...more] = taken.filter((rect) => overlap(rect, spot));
      const index = places.indexOf(blocker);
      const moved = index >= 0 && more.length === 0 && bestSpot(candidates[index], [...takenBut(blocker), spot]);
      if (!moved) continue;
      places[index] = moved;
      return spot;
    }
    return null;
  }
  for (const spots of candidates) places.push(bestSpot(spots, takenBut(null)) ?? displace(spots));
  return places;
}
