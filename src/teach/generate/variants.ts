import { type Graph, isCity, isPlain, pipeCount } from '../../city/city';
import { sumOf } from '../../city/decimal';
import { plainGraphOf, weightOf } from '../../city/plain';
import { type Random, below, seededRandom } from '../../city/random';
import { unpacked } from '../../city/strings';
import { type Method, inTree, kruskal } from '../../solver';
import { type Run, costSoFar } from '../../story/run';
import { isStory, solved } from '../../story/story';
import { swapsOf } from '../../story/swaps';
import { decisionsOf } from '../algorithms';

export const MOST_VARIANTS = 30;
/** Bounds on the number of weight exchanges tried between one variant and the next. */
const FEWEST_TRIES = 30;
const MOST_TRIES = 600;

/**
 * Worksheet variants: the graph itself, then graphs of the same shape that are equally hard with `method`. No two have
 * the same weights, and their trees and totals differ where possible.
 */
export function variantsOf(graph: Graph, count: number, method: Method): Graph[] {
  if (pipeCount(graph) === 0) return [graph];
  const variants: Run[] = [];
  for (const dealt of equallyHardShuffles(graph, count, method)) variants.push(withNewTotal(dealt, variants));
  return variants.map(({ city }) => city);
}

/** A key for a worksheet's difficulty: its steps, its ties, its alternative answers, and whether it has a rescue. */
function workOf(run: Run, method: Method): string {
  const { rows } = decisionsOf(run, method);
  const tiedRows = rows.filter((row) => row.at(-1) !== '');
  const hasRescue = isStory(run) && run.decision.enhancement.rescue !== null;
  return String([rows.length, tiedRows.length, swapsOf(run).length, hasRescue]);
}

const treeOf = ({ trace }: Run): string => String(trace.order.filter((pipe) => inTree(trace, pipe)).sort());

const totalOf = (run: Run): string => (isStory(run) ? String(run.decision.answer.finalCost) : costSoFar(run));

const weightsOf = (graph: Graph): string[] => Array.from(graph.cost, (_, pipe) => weightOf(graph, pipe));

/**
 * The graph, then copies with its weights rearranged. A full shuffle of a large graph almost always changes the
 * difficulty, so this exchanges a few weights at a time, and keeps the exchanges that leave the difficulty unchanged.
 */
function equallyHardShuffles(graph: Graph, count: number, method: Method): Graph[] {
  const random = seededRandom(pipeCount(graph));
  let run = solved(graph);
  const work = workOf(run, method);
  const trees = new Set([treeOf(run)]);
  const deals = [graph];
  while (deals.length < count) {
    // After one long search has failed to find a new tree, keep the later searches short.
    const mostTries = trees.size === deals.length ? MOST_TRIES : FEWEST_TRIES;
    for (let tries = 0; tries < mostTries && (tries < FEWEST_TRIES || trees.has(treeOf(run))); tries++) {
      const dealt = exchanged(run.city, random);
      if (String(dealt.cost) === String(run.city.cost)) continue;
      // A cheap filter before the full comparison: equally hard graphs take the same number of turns.
      if (kruskal(dealt).examined !== run.trace.examined) continue;
      const next = solved(dealt);
      if (workOf(next, method) === work) run = next;
    }
    trees.add(treeOf(run));
    deals.push(run.city);
  }
  return deals;
}

/** The graph with one, two or three pairs of pipes exchanging their weights. */
function exchanged(graph: Graph, random: Random): Graph {
  const cost = graph.cost.slice();
  for (let pairs = 1 + below(random, 3); pairs > 0; pairs--) {
    const a = below(random, cost.length);
    const b = below(random, cost.length);
    [cost[a], cost[b]] = [cost[b], cost[a]];
  }
  return { ...graph, cost };
}

/**
 * Raises the weights by the smallest amount that gives an unused total. The order of the weights is kept, so the
 * difficulty and the tree are too.
 */
function withNewTotal(graph: Graph, earlier: readonly Run[]): Run {
  const totals = new Set(earlier.map(totalOf));
  // Costs of D or less are left alone if possible, because raising them can take a rescue away.
  for (const above of isCity(graph) ? [graph.strength, -Infinity] : [-Infinity]) {
    for (let by = 0; by <= earlier.length; by++) {
      const run = solved(raised(graph, by, above));
      if (!totals.has(totalOf(run))) return run;
    }
  }
  // The total cannot change, as when every edge is a self-loop, but the weights still can.
  const dealt = new Set(earlier.map(({ city }) => String(weightsOf(city))));
  let by = 0;
  while (dealt.has(String(weightsOf(raised(graph, by))))) by++;
  return solved(raised(graph, by));
}

/** Adds `by` to every weight greater than `above`, even past the contest's limit. */
function raised(graph: Graph, by: number, above = -Infinity): Graph {
  const weights = weightsOf(graph).map((weight) => (Number(weight) > above ? sumOf([weight, String(by)]) : weight));
  return isPlain(graph)
    ? plainGraphOf({ ...graph, names: unpacked(graph.names), weights })
    : { ...graph, cost: Int32Array.from(weights, Number) };
}
