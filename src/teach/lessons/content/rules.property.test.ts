import fc from 'fast-check';
import { deepEqual, equal, ok } from 'node:assert/strict';
import { expect, test } from 'vitest';
import { TRAPS } from '../../../check/traps';
import { type City, type Graph, indices, isOld, pipeCount } from '../../../city/city';
import { cityFrom } from '../../../city/examples';
import { below, seededRandom, shuffle } from '../../../city/random';
import { writeCity } from '../../../city/write';
import { decide, schedule } from '../../../solver';
import { sampleCities } from '../../../testing/claims';
import { allOutcomes, allPlans, best, isSpanningTree, outcomeOf, outcomesWith } from '../../../testing/exhaustive';
import { allPipes, anyGraph, cheapestOf, groupsOf, minimumForests, waysOut } from '../../../testing/forests';
import { loopOf } from '../../../testing/loops';
import { propertyRuns } from '../../../testing/runs';
import { CHECKLIST, RULE } from './rules';

// Each rule is written out here as a function that follows its words and nothing else. A rule that is reworded fails
// the last test, until its function has been read again.

const CITIES = [
  ...sampleCities(400),
  ...TRAPS.map(({ text }) => cityFrom(text)),
  cityFrom('4 6 6 / 1 2 3 / 2 3 6 / 3 4 3 / 1 3 3 / 2 4 2 / 1 4 1'),
];
const GRAPHS = fc.sample(anyGraph, propertyRuns(200));
const random = seededRandom(propertyRuns(1).seed);

const joins = (graph: Graph, pipes: readonly number[], pipe: number) =>
  groupsOf(graph, pipes)[graph.from[pipe]] !== groupsOf(graph, pipes)[graph.to[pipe]];
const shuffled = (graph: Graph) => [...shuffle(indices(pipeCount(graph)), random)];
const greedy = (graph: Graph, ties: number[]) =>
  ties
    .toSorted((a, b) => graph.cost[a] - graph.cost[b])
    .reduce<number[]>((tree, pipe) => (joins(graph, tree, pipe) ? [...tree, pipe] : tree), []);
const oldFirst = (city: City) =>
  greedy(
    city,
    shuffled(city).sort((a, b) => Number(isOld(city, b)) - Number(isOld(city, a))),
  );
const isMinimum = (graph: Graph, tree: number[]) =>
  minimumForests(graph)
    .map(String)
    .includes(String(tree.toSorted((a, b) => a - b)));
const newIn = (city: City, pipes: readonly number[]) => pipes.filter((pipe) => !isOld(city, pipe));
const subsets = (items: number[]): number[][] =>
  items.reduce<number[][]>((all, item) => [...all, ...all.map((set) => [...set, item])], [[]]);

const CHECKS: Record<string, () => void> = {
  'A plan for N buildings always has N − 1 pipes.'() {
    for (const graph of GRAPHS) {
      const waters = (pipes: number[]) => groupsOf(graph, pipes).every((group) => group === 0);
      const plans = subsets(allPipes(graph)).filter(
        (pipes) => waters(pipes) && pipes.every((_, i) => !waters(pipes.toSpliced(i, 1))),
      );
      ok(plans.every((plan) => plan.length === graph.buildings - 1));
    }
  },
  'Switching on one more pipe makes exactly one loop, and any pipe on that loop can go off without leaving a building dry.'() {
    for (const city of CITIES) {
      const today = allPipes(city).slice(0, city.oldPipes);
      for (const on of newIn(city, allPipes(city))) {
        const safe = today.filter((off) => isSpanningTree(city, today.with(off, on)));
        deepEqual(
          safe,
          loopOf(city, today, on).toSorted((a, b) => a - b),
        );
      }
    }
  },
  'Go through the pipes from the cheapest up, and accept each one that joins two districts. The result is a minimum spanning tree.'() {
    for (const graph of GRAPHS) ok(isMinimum(graph, greedy(graph, shuffled(graph))));
  },
  'Split the vertices in two in any way. A lightest edge across is in some minimum spanning tree.'() {
    for (const graph of GRAPHS) {
      const used = new Set(minimumForests(graph).flat());
      for (const side of subsets([...indices(graph.buildings)]))
        ok(
          cheapestOf(
            graph,
            waysOut(graph, (b) => side.includes(b)),
          ).every((edge) => used.has(edge)),
        );
    }
  },
  'An edge that is heavier than every other edge on some cycle is in no minimum spanning tree.'() {
    for (const graph of GRAPHS) {
      const lighter = (edge: number) => allPipes(graph).filter((other) => graph.cost[other] < graph.cost[edge]);
      ok(
        minimumForests(graph)
          .flat()
          .every((edge) => joins(graph, lighter(edge), edge)),
      );
    }
  },
  'If no two weights are equal, there is only one minimum spanning tree.'() {
    for (const { buildings, from, to, ...graph } of GRAPHS) {
      equal(minimumForests({ buildings, from, to, cost: shuffle(indices(graph.cost.length), random) }).length, 1);
    }
  },
  'Grow one tree, always taking a lightest way out. However the ties fall, the result is a minimum spanning tree.'() {
    for (const city of CITIES) {
      const tree = [] as number[];
      const start = below(random, city.buildings);
      while (tree.length < city.buildings - 1) {
        const groups = groupsOf(city, tree);
        const lightest = cheapestOf(
          city,
          waysOut(city, (b) => groups[b] === groups[start]),
        );
        tree.push(lightest[below(random, lightest.length)]);
      }
      equal(outcomeOf(city, tree).cost, best(outcomesWith(city))[0].cost);
    }
  },
  'If every component breaks ties by one shared order, the edges pointed at close no cycle, and the result is a minimum spanning tree.'() {
    for (const graph of GRAPHS) {
      const order = shuffled(graph);
      const tree = new Set<number>();
      for (let round = 0; round < graph.buildings; round++) {
        const groups = groupsOf(graph, [...tree]);
        for (const group of new Set(groups)) {
          const lightest = cheapestOf(
            graph,
            waysOut(graph, (b) => groups[b] === group),
          );
          if (lightest.length > 0) tree.add(order.find((edge) => lightest.includes(edge))!);
        }
      }
      ok(isMinimum(graph, [...tree]));
    }
  },
  'The days that a plan takes are the number of new pipes in it.'() {
    for (const city of CITIES.filter((city) => pipeCount(city) < 8)) {
      const days = new Map([[String(allPipes(city).slice(0, city.oldPipes)), 0]]);
      for (const [key, day] of days) {
        const on = key ? key.split(',').map(Number) : [];
        for (const next of allPipes(city).flatMap((pipe) =>
          on.includes(pipe) ? [] : on.map((_, i) => String(on.with(i, pipe).sort())),
        )) {
          if (!days.has(next)) days.set(next, day + 1);
        }
      }
      for (const plan of allPlans(city)) equal(days.get(String(plan)), newIn(city, plan).length);
    }
  },
  'Sort by cost, and put old before new among equal costs. Kruskal then finds a cheapest plan with the fewest new pipes.'() {
    for (const city of CITIES) {
      const found = outcomeOf(city, oldFirst(city));
      const truth = best(outcomesWith(city))[0];
      deepEqual([found.cost, found.days], [truth.cost, truth.days]);
    }
  },
  'No plan is cheaper than Kruskal’s tree with the enhancer on its most expensive pipe.'() {
    for (const city of CITIES) {
      const tree = oldFirst(city);
      equal(outcomeOf(city, tree, tree.at(-1)).cost, best(allOutcomes(city))[0].cost);
    }
  },
  'The enhancer never saves more than one day.'() {
    for (const city of CITIES) ok(best(outcomesWith(city))[0].days - best(allOutcomes(city))[0].days <= 1);
  },
  'As long as the enhancer stays on the same pipe, no other swaps give a cheaper plan by the end of any day.'() {
    for (const city of CITIES) {
      const decision = decide(city);
      const outcomes = outcomesWith(city, decision.enhancement.pipe);
      schedule(city, decision).costAfter.forEach((cost, day) =>
        equal(cost, best(outcomes.filter(({ days }) => days <= day))[0].cost),
      );
    }
  },
  [[
    'Run Kruskal, with old before new in a tie. Count one day for each new pipe in the tree.',
    'Find the tree’s most expensive pipes: one, or several that tie. If all are old, stop.',
    'Take out the ones that are new. The tree falls into districts.',
    'If an old pipe joins two districts and costs at most D, take off one day.',
  ].join(' ')]() {
    function checklist(city: City): number {
      const tree = oldFirst(city);
      const days = newIn(city, tree).length;
      const highest = Math.max(...tree.map((pipe) => city.cost[pipe]));
      const out = newIn(city, tree).filter((pipe) => city.cost[pipe] === highest);
      if (out.length === 0) return days;
      const left = tree.filter((pipe) => !out.includes(pipe));
      return (
        days -
        Number(
          allPipes(city).some(
            (pipe) => isOld(city, pipe) && city.cost[pipe] <= city.strength && joins(city, left, pipe),
          ),
        )
      );
    }
    for (const city of CITIES) equal(checklist(city), best(allOutcomes(city))[0].days, writeCity(city));
  },
};

test.each(Object.keys(CHECKS))('%s', (rule) => CHECKS[rule]());

test('those are the rules, word for word', () =>
  expect(Object.keys(CHECKS)).toEqual([...Object.values(RULE), CHECKLIST.join(' ')]));
