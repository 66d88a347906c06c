import { forceLink, forceSimulation } from 'd3-force';
import { indices } from '../city/city';
import { SPACING } from '../city/positions';
import { type Body, type Spring, neighboursOf } from './forces';

const TICKS = 60;

interface Pair {
  readonly source: number;
  readonly target: number;
  /** How few pipes lead from one to the other. */
  readonly hops: number;
}

/** Every two buildings that pipes connect. */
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

/** Holds every two buildings as far apart as the way between them is long. Pipes alone leave a city folded on itself. */
export function unfold(bodies: Body[], pairs: readonly Pair[]): void {
  const links = forceLink<Body, Pair>(pairs.map((pair) => ({ ...pair })))
    .distance(({ hops }) => hops * SPACING)
    .strength(({ hops }) => Math.min(0.5, 8 / bodies.length) / Math.sqrt(hops));
  forceSimulation(bodies).stop().force('pairs', links).tick(TICKS);
}
