import { num } from '../../city/words';

/** The repairs of plain graphs. Each form makes those that it offers. */
export const PLAIN_REPAIR = {
  asPlain: { id: 'as-plain', label: 'Read it as a plain graph' },
  setEdges: (edges: number) => ({ id: 'set-edges', label: `Set M to ${num(edges)}` }),
  dropCounts: { id: 'drop-counts', label: 'Leave out the counts' },
  dropArrows: { id: 'drop-arrows', label: 'Ignore the directions' },
  undirected: { id: 'undirected', label: 'Ignore the directions' },
} as const;
