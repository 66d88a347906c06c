import { count, num } from '../city/words';
import type { Answer } from '../solver';
import { agree } from './explanation';

/** What follows "2 days" above the map. */
export function afterDays({ days, initialCost, finalCost }: Answer): string {
  const fall = `from ${num(initialCost)} to ${num(finalCost)} a month`;
  if (days > 0) return `of work ${agree(days, 'cuts', 'cut')} pipe costs ${fall}`;
  if (finalCost < initialCost) return `are needed: the enhancer cuts costs ${fall}`;
  return `are needed: pipe costs stay at ${num(finalCost)} a month`;
}

/** What comes before "weight 22". It speaks of the tree to be found, so it is true at every step. */
export const beforeWeight = (trees: number): string =>
  trees > 1
    ? `The lightest spanning forest, of ${count(trees, 'tree')}, has`
    : 'The lightest tree that connects every vertex has';
