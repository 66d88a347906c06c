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
/** How many exchanges of weights are tried between one variant and the next: at least, and at most. */
const FEWEST_TRIES = 30;
const MOST_TRIES = 600;

/**
 * The graph itself, and then others of its shape that are as much work by `method`. No two have the same weights, and
 * their trees and totals differ wherever the search finds a way.
 */
export function variantsOf(graph: Graph, count: number, method: Method): Graph[] {
  if (pipeCount(graph) === 0) return [graph];
  const variants: Run[] = [];
  for (const dealt of fairDeals(graph, count, method)) variants.push(withNewTotal(dealt, variants));
  return variants.map(({ city }) => city);
}

/** What makes a sheet long or hard: its steps, its ties, the other answers that they allow, and a rescue. */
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
 * The graph, and then its weights dealt out in other ways. A full shuffle of a large graph is almost never the same
 * work, so this exchanges a few weights at a time, and keeps each exchange that leaves the work as it was.
 */
function fairDeals(graph: Graph, count: number, method: Method): Graph[] {
  const random = seededRandom(pipeCount(graph));
  let run = solved(graph);
  const work = workOf(run, method);
  const trees = new Set([treeOf(run)]);
  const deals = [graph];
  while (deals.length < count) {
    // Once a long search has found no new tree, the later ones are not worth the wait.
    const mostTries = trees.size === deals.length ? MOST_TRIES : FEWEST_TRIES;
    for (let tries = 0; tries < mostTries && (tries < FEWEST_TRIES || trees.has(treeOf(run))); tries++) {
      const dealt = exchanged(run.city, random);
      if (String(dealt.cost) === String(run.city.cost)) continue;
      // The same number of turns means the same number of rejections, and it is quick to check first.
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

/** Raises the weights by the least that gives a new total. Their order stays, and so do the work and the tree. */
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

/** Adds to every weight over `above`, past the contest's limit if need be. */
function raised(graph: Graph, by: number, above = -Infinity): Graph {
  const weights = weightsOf(graph).map((weight) => (Number(weight) > above ? sumOf([weight, String(by)]) : weight));
  return isPlain(graph)
    ? plainGraphOf({ ...graph, names: unpacked(graph.names), weights })
    : { ...graph, cost: Int32Array.from(weights, Number) };
}
