import { type Graph, indices, picked } from '../city/city';
import { withValidPlan } from '../city/plan';
import { below, seededRandom, shuffle } from '../city/random';
import { cross, distance } from '../layout/geometry';

/**
 * A connected planar graph of 6 to 20 vertices with 1.6 to 2 edges each. Edges are laid between random points wherever
 * they cross nothing: the shortest first, as in a textbook, or with `isWild` in any order.
 */
export function planarGraph(seed: number, isWild = false): Graph {
  const random = seededRandom(seed);
  const buildings = 6 + below(random, 15);
  const points = Array.from({ length: buildings }, () => ({ x: random(), y: random() }));
  const pairs = points
    .flatMap((_, a) =>
      Array.from({ length: a }, (_, b) => ({ a, b, key: isWild ? random() : distance(points[a], points[b]) })),
    )
    .sort((p, q) => p.key - q.key);
  const laid: typeof pairs = [];
  for (const pair of pairs)
    if (!laid.some(({ a, b }) => cross(points[a], points[b], points[pair.a], points[pair.b]))) laid.push(pair);
  const from = Int32Array.from(laid, ({ a }) => a);
  const to = Int32Array.from(laid, ({ b }) => b);
  const all = { buildings, from, to, cost: from.map(() => 1 + below(random, 30)), strength: 0, oldPipes: 0 };
  const edges = Math.min(laid.length, Math.round(buildings * (1.6 + 0.4 * random())));
  return picked(withValidPlan(picked(all, shuffle(indices(laid.length), random))), indices(edges));
}
