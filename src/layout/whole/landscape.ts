import { NONE } from '../../city/city';
import type { Places } from './bisect';
import type { Branching, RootedTree } from './tree';

// Bisection leaves boxes and right angles, which a viewer would take to mean something. These functions soften them.

const ROUNDING = 0.3;
/** Each sine wave's length and height are those of the previous wave divided by this. */
const WAVE_RATIO = 2.1;
const WAVE_SLOPE = 0.3;

/** Rounds a box's corners, and bends its straight lines. The bends are shears, so the buildings stay evenly spread. */
export function asIsland({ x, y }: Places, width: number, height: number, spacing: number): void {
  for (let slot = 0; slot < x.length; slot++) {
    const across = (2 * x[slot]) / width;
    const down = (2 * y[slot]) / height;
    x[slot] *= Math.sqrt(1 - ROUNDING * down * down);
    y[slot] *= Math.sqrt(1 - ROUNDING * across * across);
  }
  for (let length = height / 11, phase = 1; length > 1.5 * spacing; length /= WAVE_RATIO, phase += 2.4) {
    for (let slot = 0; slot < x.length; slot++) {
      x[slot] += WAVE_SLOPE * length * Math.sin(y[slot] / length + phase);
      y[slot] += WAVE_SLOPE * length * Math.sin(x[slot] / length + 2 * phase);
    }
  }
}

const HUB_CHILDREN = 40;
const SMOOTHINGS = 8;

/**
 * Moves each building towards its parent and its largest branch, so that long paths curve like rivers. A hub, a
 * building with very many children, moves to their centre instead, so that its pipes look like spokes.
 */
export function asRivers({ x, y }: Places, { parent }: RootedTree, { stem, rank }: Branching): void {
  const [children, sumX, sumY] = Array.from({ length: 3 }, () => new Float64Array(x.length));
  const isHub = (slot: number): boolean => children[slot] >= HUB_CHILDREN;
  for (let slot = x.length - 1; slot >= 0; slot--) {
    if (isHub(slot)) {
      x[slot] = sumX[slot] / children[slot];
      y[slot] = sumY[slot] / children[slot];
    }
    if (parent[slot] === NONE) continue;
    children[parent[slot]]++;
    sumX[parent[slot]] += x[slot];
    sumY[parent[slot]] += y[slot];
  }
  for (let round = 0; round < SMOOTHINGS; round++) {
    for (let slot = 0; slot < x.length; slot++) {
      if (parent[slot] === NONE || stem[slot] === NONE || round >= 2 * rank[slot] - 1) continue;
      if (isHub(slot) || isHub(parent[slot])) continue;
      x[slot] = (x[parent[slot]] + x[slot] + x[stem[slot]]) / 3;
      y[slot] = (y[parent[slot]] + y[slot] + y[stem[slot]]) / 3;
    }
  }
}
