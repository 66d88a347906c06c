import { type Graph, indices, isPlain, pipeCount } from '../city/city';
import { sumOf } from '../city/decimal';
import { plainGraphOf, weightOf } from '../city/plain';
import { seededRandom, shuffle } from '../city/random';
import { unpacked } from '../city/strings';

export const MOST_VARIANTS = 30;
const TRIES = 20;

/** The graph itself, and then others of its shape with its weights dealt out afresh. No two are alike. */
export function variantsOf(graph: Graph, count: number): Graph[] {
  const random = seededRandom(pipeCount(graph));
  const weights = Array.from(graph.cost, (_, pipe) => weightOf(graph, pipe));
  const dealt = new Map([[String(weights), weights]]);
  // Few weights have few orders, so after some tries every weight is raised, past the contest's limit if need be.
  for (let tries = 0; dealt.size < count && weights.length > 0; tries++) {
    const raise = String(Math.floor(Math.max(0, tries - dealt.size) / TRIES));
    const next = Array.from(shuffle(indices(weights.length), random), (pipe) => sumOf([weights[pipe], raise]));
    dealt.set(String(next), next);
  }
  return Array.from(dealt.values(), (weights) =>
    isPlain(graph)
      ? plainGraphOf({ ...graph, names: unpacked(graph.names), weights })
      : { ...graph, cost: Int32Array.from(weights, Number) },
  );
}
