import {
  type ForceLink,
  type Simulation,
  type SimulationLinkDatum,
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
} from 'd3-force';
import { type Point, SPACING } from '../city/positions';

/** d3-force's private copy of a building. With `fx` and `fy` it is pinned. */
export interface Body {
  x: number;
  y: number;
  fx?: number;
  fy?: number;
}

export const loose = ({ x, y }: Point): Body => ({ x, y });

export const pinned = ({ x, y }: Point): Body => ({ x, y, fx: x, fy: y });

/** The indices of two bodies that a pipe pulls together. */
export type Spring = readonly [number, number];

interface Settings {
  /** The simulation comes to rest after this many ticks. */
  readonly ticks: number;
  readonly spacing?: number;
  readonly middle?: Point;
}

/**
 * A stopped d3-force simulation, for the caller to tick. Pipes pull, buildings repel, and a weak pull to the middle
 * keeps unconnected buildings from drifting off.
 */
export function simulation(
  bodies: Body[],
  springs: readonly Spring[],
  { ticks, spacing = SPACING, middle = { x: 0, y: 0 } }: Settings,
): Simulation<Body, undefined> {
  return forceSimulation(bodies)
    .stop()
    .alphaDecay(1 - 0.005 ** (1 / ticks))
    .force('pipes', pull(springs).distance(spacing))
    .force('apart', forceManyBody().strength(-6 * spacing))
    .force('clear', forceCollide(0.36 * spacing))
    .force('x', forceX(middle.x).strength(0.03))
    .force('y', forceY(middle.y).strength(0.05));
}

export const pull = (springs: readonly Spring[]): ForceLink<Body, SimulationLinkDatum<Body>> =>
  forceLink(springs.map(([source, target]): SimulationLinkDatum<Body> => ({ source, target })));

export function neighboursOf(buildings: number, springs: readonly Spring[]): number[][] {
  const neighbours = Array.from({ length: buildings }, (): number[] => []);
  for (const [a, b] of springs) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  return neighbours;
}
