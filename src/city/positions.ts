import { LIMIT } from './limits';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** x then y of each building, in map units. */
export type Positions = Float32Array;

/** The usual distance between neighbours, in map units. */
export const SPACING = 110;

export const pointOf = (positions: Positions, building: number): Point => ({
  x: positions[2 * building],
  y: positions[2 * building + 1],
});

export const pointsOf = (positions: Positions): Point[] =>
  Array.from({ length: positions.length / 2 }, (_, building) => pointOf(positions, building));

export const positionsOf = (points: readonly Point[]): Positions =>
  Float32Array.from(points.flatMap(({ x, y }) => [Math.round(x), Math.round(y)]));

export const withPoint = (positions: Positions, building: number, point: Point): Positions =>
  positionsOf(pointsOf(positions).with(building, point));

const FARTHEST = 1e7;

export function isPositions(value: unknown): value is Positions | null {
  if (value === null) return true;
  if (!(value instanceof Float32Array) || value.length % 2 !== 0 || value.length > 2 * LIMIT.buildings) return false;
  return value.every((coordinate) => Math.abs(coordinate) <= FARTHEST);
}
