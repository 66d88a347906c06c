import type { PlainGraph } from '../city/city';
import { plainGraphOf } from '../city/plain';

/** From edges such as "AB 7, AC 5", among the vertices A to F. */
function lettered(text: string): PlainGraph {
  const names = [...'ABCDEF'];
  const edges = text.split(', ');
  return plainGraphOf({
    names,
    from: edges.map((edge) => names.indexOf(edge[0])),
    to: edges.map((edge) => names.indexOf(edge[1])),
    weights: edges.map((edge) => edge.slice(3)),
  });
}

/** Kruskal finishes with D–F, and never examines E–F, which ties with it. */
export const EXAM_GRAPH = lettered('AB 7, AC 5, BC 8, BD 6, CD 6, CE 9, DE 4, DF 7, EF 7, BF 11, AD 6');

/** Its tree is its five lightest edges, so every deal with no rejection has the same total. */
export const SIX_TOWNS = lettered(
  'AB 12.5, AC 8.2, AE 15, AF 21.3, BC 9.7, BD 11.4, BF 18.6, CD 11.4, CE 13.1, DE 6.8, DF 14.9, EF 10.5',
);
