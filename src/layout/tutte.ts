import { type Point, SPACING } from '../city/positions';
import type { Random } from '../city/random';
import { type Spring, neighboursOf } from './forces';
import { polar } from './geometry';

/**
 * Tutte's drawing: the `outer` loop goes on a circle, and every other building at the mean of its neighbours. If the
 * loop is a face of a planar drawing, few pipes cross.
 */
export function tutteDrawing(
  buildings: number,
  springs: readonly Spring[],
  outer: readonly number[],
  random: Random,
): Point[] {
  const radius = 1.1 * SPACING * Math.sqrt(buildings);
  const points = Array.from({ length: buildings }, (_, b) =>
    outer.includes(b) ? polar(radius, (2 * Math.PI * outer.indexOf(b)) / outer.length) : { x: 0, y: 0 },
  );
  const inner = [...points.keys()].filter((b) => !outer.includes(b));
  const neighbours = neighboursOf(buildings, springs);
  for (let round = 0; round < 100; round++) {
    for (const b of inner.filter((b) => neighbours[b].length > 0)) {
      const mean = (axis: keyof Point): number =>
        neighbours[b].reduce((sum, other) => sum + points[other][axis], 0) / neighbours[b].length;
      points[b] = { x: mean('x'), y: mean('y') };
    }
  }
  return points.map(({ x, y }) => ({ x: x + random(), y: y + random() }));
}

/** The buildings of the shortest loop through a pipe, by breadth-first search. Empty if the pipe is on no loop. */
export function loopThrough(buildings: number, springs: readonly Spring[], [start, goal]: Spring): number[] {
  const paths = new Map([[start, [start]]]);
  const neighbours = neighboursOf(buildings, springs);
  for (const [here, path] of paths) {
    for (const next of neighbours[here]) {
      const isThePipeItself = here === start && next === goal;
      if (!paths.has(next) && !isThePipeItself) paths.set(next, [...path, next]);
    }
  }
  return paths.get(goal) ?? [];
}
