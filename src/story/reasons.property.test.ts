import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { NONE } from '../city/city';
import { allPipes, anyGraph, cheapestOf, groupsOf, minimumForests, waysOut } from '../testing/forests';
import { propertyRuns } from '../testing/runs';
import { pipeWithCost } from './explanation';
import { WATER } from './merges';
import { reasonFor } from './reasons';
import { solved } from './story';

test('the class and the reason given for each pipe are those of exhaustive search', () => {
  fc.assert(
    fc.property(anyGraph, (graph) => {
      const run = solved(graph);
      const forests = minimumForests(graph);
      for (const pipe of allPipes(graph)) {
        const { text, rival, shown } = reasonFor(run, pipe);
        const holding = forests.filter((forest) => forest.includes(pipe));
        const kindIfHeld = holding.length === forests.length ? 'every' : 'some';
        const kind = holding.length === 0 ? 'none' : kindIfHeld;
        assert(text.includes(`is in *${kind}*`), text);
        assert(rival === NONE || text.includes(pipeWithCost(graph, rival)));
        if (kind === 'every') {
          const across = waysOut(graph, (building) => shown.hueOf!(building) === WATER);
          assert.deepEqual(cheapestOf(graph, across), [pipe]);
          assert.equal(
            rival,
            cheapestOf(
              graph,
              across.filter((other) => other !== pipe),
            )[0] ?? NONE,
          );
        } else if (graph.from[pipe] !== graph.to[pipe]) {
          const { pipes } = shown.loop!;
          const groups = groupsOf(graph, pipes);
          assert(groups[graph.from[pipe]] === groups[graph.to[pipe]] && pipes.includes(rival) && !pipes.includes(pipe));
          if (kind === 'none')
            assert(
              pipes.every((other) => graph.cost[other] <= graph.cost[rival]) && graph.cost[rival] < graph.cost[pipe],
            );
          const traded = holding.map((forest) =>
            String(forest.map((it) => (it === pipe ? rival : it)).sort((a, b) => a - b)),
          );
          assert.equal(
            forests.some((forest) => traded.includes(String(forest))),
            kind === 'some',
          );
        }
      }
    }),
    propertyRuns(400),
  );
});
