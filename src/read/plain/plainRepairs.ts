import { num } from '../../city/words';
import type { Refusal } from '../reading';
import { refuse } from '../refuse';

/** The repairs that refusals of plain graphs offer. Each is carried out by a form's `repair`. */
export const PLAIN_REPAIR = {
  asPlain: { id: 'as-plain', label: 'Read it as a plain graph' },
  setEdges: (edges: number) => ({ id: 'set-edges', label: `Set M to ${num(edges)}` }),
  dropCounts: { id: 'drop-counts', label: 'Leave out the counts' },
  dropArrows: { id: 'drop-arrows', label: 'Ignore the directions' },
  undirected: { id: 'undirected', label: 'Ignore the directions' },
} as const;

export const directedRefusal = (line: number): Refusal =>
  refuse(line, 'the graph is directed, but a spanning tree needs an undirected graph', PLAIN_REPAIR.undirected);
