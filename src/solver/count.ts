import type { Graph } from '../city/city';
import type { Trace } from './kruskal';
import { type TieGroup, tieGroupsOf } from './tieGroups';
import { memberships } from './ties';

/** Counting gives up if one tie group has more districts than this, or the count has more digits. */
export const COUNT_LIMIT = { districts: 100, digits: 1000 } as const;

/** The matrix-tree theorem: a determinant of the Laplacian, by Bareiss's elimination, whose divisions are all exact. */
function spanningTrees({ districts, links }: TieGroup): bigint {
  const matrix = Array.from({ length: districts }, () => Array<bigint>(districts).fill(0n));
  for (const { a, b } of links) {
    matrix[a][a]++;
    matrix[b][b]++;
    matrix[Math.min(a, b)][Math.max(a, b)]--;
  }
  // The matrix stays symmetric, so its upper half is enough, and it is positive definite, so no pivot is 0.
  const size = districts - 1;
  let pivot = 1n;
  for (let k = 0; k < size; k++) {
    for (let i = k + 1; i < size; i++) {
      for (let j = i; j < size; j++) matrix[i][j] = (matrix[i][j] * matrix[k][k] - matrix[k][i] * matrix[k][j]) / pivot;
    }
    pivot = matrix[k][k];
  }
  return pivot;
}

/** The number of minimum spanning trees, or forests. Null is past the limit, and so more than one. */
export function countTrees(graph: Graph, trace: Trace, membership = memberships(graph, trace)): bigint | null {
  const tooMany = 10n ** BigInt(COUNT_LIMIT.digits);
  let trees = 1n;
  for (const group of tieGroupsOf(graph, trace, membership)) {
    if (group.districts > COUNT_LIMIT.districts) return null;
    trees *= spanningTrees(group);
    if (trees >= tooMany) return null;
  }
  return trees;
}
