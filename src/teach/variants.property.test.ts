import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pipeCount } from '../city/city';
import { weightOf } from '../city/plain';
import { allPipes, anyGraph } from '../testing/forests';
import { propertyRuns } from '../testing/runs';
import { MOST_VARIANTS, variantsOf } from './variants';

test('variants keep the shape, start with the graph itself, and all differ', () => {
  fc.assert(
    fc.property(
      anyGraph.filter((graph) => pipeCount(graph) > 0),
      (graph) => {
        const variants = variantsOf(graph, MOST_VARIANTS);
        expect(variants[0]).toEqual(graph);
        for (const { from, to } of variants) expect([from, to]).toEqual([graph.from, graph.to]);
        expect(new Set(variants.map((it) => String(allPipes(it).map((pipe) => weightOf(it, pipe))))).size).toBe(
          MOST_VARIANTS,
        );
      },
    ),
    propertyRuns(40),
  );
});
