import { type City, NONE, pipeBetween, pipeCount } from '../../city/city';
import { join, separateDistricts } from '../../city/districts';
import { MAX_COST } from '../../city/limits';

/** A pipe that no city may have. */
export type Flaw =
  | { readonly kind: 'building'; readonly pipe: number; readonly column: 0 | 1 }
  | { readonly kind: 'itself' | 'cost'; readonly pipe: number }
  | { readonly kind: 'twice'; readonly pipe: number; readonly earlier: number };

function firstBadPipe({ buildings, from, to, cost }: City): Flaw | null {
  for (let pipe = 0; pipe < cost.length; pipe++) {
    if (from[pipe] < 0 || from[pipe] >= buildings) return { kind: 'building', pipe, column: 0 };
    if (to[pipe] < 0 || to[pipe] >= buildings) return { kind: 'building', pipe, column: 1 };
    if (from[pipe] === to[pipe]) return { kind: 'itself', pipe };
    if (cost[pipe] < 1 || cost[pipe] > MAX_COST) return { kind: 'cost', pipe };
  }
  return null;
}

// Each long loop has its own function, so that the JIT compiles it once instead of recompiling at the next loop.

/** Counts each pipe one place past its lower end, so that running totals give where each group starts. */
function countByLowerEnd({ from, to }: City, pipes: number, counts: Int32Array): void {
  for (let pipe = 0; pipe < pipes; pipe++) counts[Math.min(from[pipe], to[pipe]) + 1]++;
}

function runningTotals(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

/** Groups the pipes by lower end. Each slot holds a pipe and its higher end side by side, for fewer cache misses. */
function slotsByLowerEnd({ from, to }: City, pipes: number, next: Int32Array): Int32Array {
  const slots = new Int32Array(2 * pipes);
  for (let pipe = 0; pipe < pipes; pipe++) {
    const slot = next[Math.min(from[pipe], to[pipe])]++;
    slots[2 * slot] = pipe;
    slots[2 * slot + 1] = Math.max(from[pipe], to[pipe]);
  }
  return slots;
}

/** The earliest pipe that repeats a higher end within its group, or the number of pipes if none does. */
function repeatInGroups(buildings: number, slots: Int32Array, groupEnds: Int32Array): number {
  const reachedFrom = new Int32Array(buildings).fill(NONE);
  let repeat = slots.length / 2;
  for (let lower = 0, slot = 0; lower < buildings; lower++) {
    for (; slot < groupEnds[lower]; slot++) {
      const higher = slots[2 * slot + 1];
      if (reachedFrom[higher] === lower) repeat = Math.min(repeat, slots[2 * slot]);
      reachedFrom[higher] = lower;
    }
  }
  return repeat;
}

/**
 * Groups the first `pipes` pipes by their lower end with a counting sort, and looks for a higher end that comes twice in
 * a group. This is linear on any shape of city, which no fixed hash could promise.
 */
function firstRepeat(city: City, pipes: number): Flaw | null {
  const { buildings, from, to } = city;
  const next = new Int32Array(buildings + 1);
  countByLowerEnd(city, pipes, next);
  runningTotals(next);
  const slots = slotsByLowerEnd(city, pipes, next);
  const repeat = repeatInGroups(buildings, slots, next);
  return repeat < pipes ? { kind: 'twice', pipe: repeat, earlier: pipeBetween(city, from[repeat], to[repeat]) } : null;
}

/** The first flaw in input order. */
export function flawOf(city: City): Flaw | null {
  const bad = firstBadPipe(city);
  return firstRepeat(city, bad?.pipe ?? pipeCount(city)) ?? bad;
}

/**
 * Whether the old pipes are a spanning tree. N - 1 pipes with no loop must be one, so this is quicker than `gapsOf`.
 */
export function hasPlan({ buildings, oldPipes, from, to }: City): boolean {
  if (oldPipes !== buildings - 1) return false;
  const districts = separateDistricts(buildings);
  for (let pipe = 0; pipe < oldPipes; pipe++) if (!join(districts, from[pipe], to[pipe])) return false;
  return true;
}

export const isValidCity = (city: City): boolean => flawOf(city) === null && hasPlan(city);
