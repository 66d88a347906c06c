import { type Graph, pipeCount } from './city';

/** The pipes at building b are `pipes[start[b]]` up to, and not including, `pipes[start[b + 1]]`. */
export interface Adjacency {
  readonly start: Int32Array;
  readonly pipes: Int32Array;
}

/** Each building's pipes are listed as they stand in `order`. */
export function adjacencyOf(city: Graph, order: Int32Array): Adjacency {
  const start = new Int32Array(city.buildings + 1);
  for (let pipe = 0; pipe < pipeCount(city); pipe++) {
    start[city.from[pipe]]++;
    start[city.to[pipe]]++;
  }
  for (let building = 0; building < city.buildings; building++) start[building + 1] += start[building];
  const pipes = new Int32Array(2 * pipeCount(city));
  for (let i = order.length - 1; i >= 0; i--) {
    pipes[--start[city.from[order[i]]]] = order[i];
    pipes[--start[city.to[order[i]]]] = order[i];
  }
  return { start, pipes };
}

export const pipesAt = ({ start, pipes }: Adjacency, building: number): Int32Array =>
  pipes.subarray(start[building], start[building + 1]);
