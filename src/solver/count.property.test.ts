import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Graph } from '../city/city';
import { allPipes, anyGraph, minimumForests } from '../testing/forests';
import { propertyRuns } from '../testing/runs';
import { COUNT_LIMIT, countTrees, kruskal } from '.';
import { Verdict } from './kruskal';
import { nthTree } from './nthTree';

const treesOf = (graph: Graph) => countTrees(graph, kruskal(graph));

function allEqual(buildings: number, pairs: number[][]): Graph {
  const [from, to] = [0, 1].map((end) => Int32Array.from(pairs, (pair) => pair[end]));
  return { buildings, from, to, cost: new Int32Array(pairs.length) };
}

const upTo = (length: number) => [...Array(length).keys()];
const ring = (size: number) =>
  allEqual(
    size,
    upTo(size).map((a) => [a, (a + 1) % size]),
  );

test('the count, and the walk with each tree once, are those of exhaustive search', () => {
  fc.assert(
    fc.property(anyGraph, (graph) => {
      const forests = minimumForests(graph);
      expect(treesOf(graph)).toBe(BigInt(forests.length));
      const walked = forests.map((_, number) => {
        const verdict = nthTree(graph, kruskal(graph), number);
        return allPipes(graph).filter((pipe) => verdict[pipe] === Verdict.Joins);
      });
      expect(walked.map(String).sort()).toEqual(forests.map(String).sort());
    }),
    propertyRuns(500),
  );
});

test("30 vertices with every edge equal have Cayley's number of trees", () => {
  expect(
    treesOf(
      allEqual(
        30,
        upTo(30).flatMap((a) => upTo(a).map((b) => [a, b])),
      ),
    ),
  ).toBe(30n ** 28n);
});

test('past the limit there is no count, but one tree is known at any size', () => {
  expect(treesOf(ring(COUNT_LIMIT.districts))).toBe(BigInt(COUNT_LIMIT.districts));
  expect(treesOf(ring(COUNT_LIMIT.districts + 1))).toBeNull();
  expect(
    treesOf(
      allEqual(
        5000,
        upTo(4999).map((a) => [a, a + 1]),
      ),
    ),
  ).toBe(1n);
  const doubled = (pairs: number) =>
    allEqual(
      2 * pairs,
      upTo(2 * pairs).map((i) => [i & ~1, i | 1]),
    );
  expect([treesOf(doubled(3000)), treesOf(doubled(3400))]).toEqual([2n ** 3000n, null]);
});
