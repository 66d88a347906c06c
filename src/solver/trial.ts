import type { City } from '../city/city';
import { withEnhancer } from './enhancer';
import { type Trace, kruskal } from './kruskal';

/** The lowest cost with the enhancer on one given pipe, and the fewest days to it. */
export interface EnhancerTrial {
  readonly finalCost: number;
  readonly days: number;
  /** Kruskal's run with that pipe at its reduced cost. Its tree is the final plan. */
  readonly trace: Trace;
}

/** Once the pipe is chosen, only a plain minimum spanning tree is left to find. NONE leaves the enhancer unused. */
export function ifEnhanced(city: City, pipe: number): EnhancerTrial {
  const trace = kruskal(withEnhancer(city, pipe));
  return { finalCost: trace.treeCost, days: trace.newPipes, trace };
}
