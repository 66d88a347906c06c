import type { Adjacency } from '../city/adjacency';
import { type Graph, NONE, otherEnd } from '../city/city';

/** `pipes[i]` joins `buildings[i]` to `buildings[i + 1]`. */
export interface Path {
  readonly buildings: readonly number[];
  readonly pipes: readonly number[];
}

interface Network {
  readonly city: Graph;
  readonly adjacency: Adjacency;
}

/** The path between the ends of the pipe `closing`, using only pipes that pass `isIn`; null if there is none. */
export function loopOf(network: Network, closing: number, isIn: (pipe: number) => boolean): Path | null {
  const { from, to } = network.city;
  return pathBetween(network, from[closing], to[closing], (pipe) => pipe !== closing && isIn(pipe));
}

/** Bidirectional breadth-first search, which visits far fewer buildings than a one-way search in a branching tree. */
export function pathBetween(
  { city, adjacency }: Network,
  first: number,
  last: number,
  isIn: (pipe: number) => boolean,
): Path | null {
  if (first === last) return { buildings: [first], pipes: [] };
  const ends = [first, last];
  const reachedFrom = new Uint8Array(city.buildings);
  const via = new Int32Array(city.buildings);
  ends.forEach((end, side) => {
    reachedFrom[end] = side + 1;
    via[end] = NONE;
  });
  const wayBack = (building: number): number[] => {
    const pipes = [];
    for (; via[building] !== NONE; building = otherEnd(city, via[building], building)) pipes.push(via[building]);
    return pipes;
  };

  const queue = [...ends];
  for (const here of queue) {
    for (let i = adjacency.start[here]; i < adjacency.start[here + 1]; i++) {
      const pipe = adjacency.pipes[i];
      if (pipe === via[here] || !isIn(pipe)) continue;
      const there = otherEnd(city, pipe, here);
      if (reachedFrom[there] === 0) {
        reachedFrom[there] = reachedFrom[here];
        via[there] = pipe;
        queue.push(there);
      } else if (reachedFrom[there] !== reachedFrom[here]) {
        const [near, far] = reachedFrom[here] === 1 ? [here, there] : [there, here];
        return pathAlong(city, ends[0], wayBack(near).reverse().concat(pipe, wayBack(far)));
      }
    }
  }
  return null;
}

function pathAlong(city: Graph, first: number, pipes: number[]): Path {
  const buildings = [first];
  for (let i = 0; i < pipes.length; i++) buildings.push(otherEnd(city, pipes[i], buildings[i]));
  return { buildings, pipes };
}
