import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'vitest';
import { NONE } from '../../city/city';
import { below, seededRandom } from '../../city/random';
import { solved } from '../../story/story';
import { allPipes, anyGraph, cheapestOf, groupsOf, quickestForests, waysOut } from '../../testing/forests';
import { propertyRuns } from '../../testing/runs';
import { judgeWayOut, progressAfter } from './waysOut';

test.each(['oneTree', 'everyDistrict'] as const)(
  'when %s chooses, just the legal choices are right, and any of them leads to a best tree',
  (choosers) => {
    fc.assert(
      fc.property(anyGraph, fc.nat(), (graph, seed) => {
        const run = solved(graph);
        const best = quickestForests(graph);
        const random = seededRandom(seed);
        const start = below(random, graph.buildings);
        const choices: number[] = [];
        for (let progress; (progress = progressAfter(graph, choosers, start, choices)).chooser !== NONE;) {
          const groups = groupsOf(graph, progress.taken);
          const { chooser } = progress;
          const cheapest = cheapestOf(
            graph,
            waysOut(graph, (building) => groups[building] === groups[chooser]),
          );
          const legal = cheapest.filter((pipe) =>
            best.some((forest) => [...choices, pipe].every((it) => forest.includes(it))),
          );
          for (const pipe of allPipes(graph)) {
            const { feedback } = judgeWayOut(run, progress, pipe);
            assert.equal(feedback.tone === 'good', legal.includes(pipe), feedback.text);
            assert.equal(
              /ties (for|with)/.test(feedback.text),
              cheapest.includes(pipe) && cheapest.length > 1,
              feedback.text,
            );
          }
          assert(legal.length > 0);
          choices.push(legal[below(random, legal.length)]);
        }
        assert(best.map(String).includes(String([...new Set(choices)].sort((a, b) => a - b))));
      }),
      propertyRuns(300),
    );
  },
);
