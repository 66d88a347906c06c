import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Graph, pipeCount } from '../../city/city';
import { generateCity } from '../../city/generate';
import { weightOf } from '../../city/plain';
import { ALGORITHM_IDS, DEFAULT_METHOD, type Method, Verdict, inTree } from '../../solver';
import { costSoFar } from '../../story/run';
import { isStory, solved } from '../../story/story';
import { EXAM_GRAPH, SIX_TOWNS } from '../../testing/classGraphs';
import { allPipes, anyGraph } from '../../testing/forests';
import { propertyRuns } from '../../testing/runs';
import { decisionsOf } from '../algorithms';
import { MOST_VARIANTS, variantsOf } from './variants';

const kinds = (variants: Graph[], measure: (graph: Graph) => unknown): number =>
  new Set(variants.map((graph) => String(measure(graph)))).size;

function treeOf(graph: Graph): number[] {
  const { trace } = solved(graph);
  return allPipes(graph).filter((pipe) => inTree(trace, pipe));
}

function totalOf(graph: Graph): unknown {
  const run = solved(graph);
  return isStory(run) ? run.decision.answer.finalCost : costSoFar(run);
}

/** Checks that every variant has the same numbers of steps, rejections and ties. */
function fairVariants(graph: Graph, method: Method): Graph[] {
  const variants = variantsOf(graph, MOST_VARIANTS, method);
  const work = (variant: Graph): number[] => {
    const run = solved(variant);
    const { rows } = decisionsOf(run, method);
    const rejections = run.trace.verdict.filter((verdict) => verdict === Verdict.Loops);
    return [rows.length, rejections.length, run.ties.length, rows.filter((row) => row.at(-1)).length];
  };
  expect(variants.map(work)).toEqual(Array(MOST_VARIANTS).fill(work(graph)));
  return variants;
}

describe.each(ALGORITHM_IDS)('variants for %s', (algorithm) => {
  const method = { ...DEFAULT_METHOD, algorithm };

  test.each([
    ['the exam graph', EXAM_GRAPH],
    ['six towns', SIX_TOWNS],
    ['a city', generateCity({ buildings: 12, shape: 'towns', ties: 'some', strength: 3, seed: 1 }).city],
  ])('of %s are the same work, and share no total and no tree', (_, graph) => {
    const variants = fairVariants(graph, method);
    expect(kinds(variants, totalOf)).toBe(MOST_VARIANTS);
    expect(kinds(variants, treeOf)).toBe(MOST_VARIANTS);
  });

  test('keep the shape and the work, start with the graph itself, and all differ', () => {
    const graphs = anyGraph.filter((graph) => pipeCount(graph) > 0);
    const areFair = fc.property(graphs, (graph) => {
      const variants = fairVariants(graph, method);
      expect(variants[0]).toEqual(graph);
      for (const { from, to } of variants) expect([from, to]).toEqual([graph.from, graph.to]);
      expect(kinds(variants, (it) => allPipes(it).map((pipe) => weightOf(it, pipe)))).toBe(MOST_VARIANTS);
      if (treeOf(graph).length > 1) expect(kinds(variants, totalOf)).toBe(MOST_VARIANTS);
    });
    fc.assert(areFair, propertyRuns(14));
  });
});
