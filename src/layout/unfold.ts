import { forceLink, forceSimulation } from 'd3-force';
import { indices } from '../city/city';
import { SPACING } from '../city/positions';
import { type Body, type Spring, neighboursOf } from './forces';

const TICKS = 60;

interface Pair {
  readonly source: number;
  readonly target: number;
  /** The number of pipes on the shortest path between the two. */
  readonly hops: number;
}

/** Every pair of buildings with a path between them. */
export function pairsOf(buildings: number, springs: readonly Spring[]): Pair[] {
  const neighbours = neighboursOf(buildings, springs);
  return [...indices(buildings)].flatMap((source) => {
    const hops = new Map([[source, 0]]);
    for (const [here, sofar] of hops) {
      for (const next of neighbours[here]) if (!hops.has(next)) hops.set(next, sofar + 1);
    }
    return [...hops].filter(([target]) => target > source).map(([target, hops]) => ({ source, target, hops }));
  });
}

/**
 * Pulls each pair to a distance in proportion to its hops. With springs on pipes alone, a city stays folded on itself.
 */
export function unfold(bodies: Body[], pairs: readonly Pair[]): void {
  const links = forceLink<Body, Pair>(pairs.map((pair) => ({ ...pair })))
    .distance(({ hops }) => hops * SPACING)
    .strength(({ hops }) => Math.min(0.5, 8 / bodies.length) / Math.sqrt(hops));
  forceSimulation(bodies).stop().force('pairs', links).tick(TICKS);
}
