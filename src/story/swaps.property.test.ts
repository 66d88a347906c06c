import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cityOf } from '../city/city';
import { inTree } from '../solver';
import { EXAM_GRAPH } from '../testing/classGraphs';
import { allPipes, anyGraph, quickestForests } from '../testing/forests';
import { propertyRuns } from '../testing/runs';
import { solved } from './story';
import { swapsLine, swapsOf } from './swaps';

test('the key names a tied edge that Kruskal never examines', () => {
  expect(swapsLine(solved(EXAM_GRAPH))).toMatch(/: A–D may replace C–D; E–F may replace D–F\.$/);
});

test('a new pipe may not replace an old one', () => {
  const pipes = [
    { from: 0, to: 1, cost: 1, old: true },
    { from: 1, to: 2, cost: 1, old: true },
    { from: 0, to: 2, cost: 1, old: false },
  ];
  expect(swapsLine(solved(cityOf(3, 0, pipes)))).toBe('Old pipes go first in a tie, so no other is right.');
});

test('the swaps are just those that exhaustive search finds, and name every pipe of every right answer', () => {
  const agrees = fc.property(anyGraph, (graph) => {
    const run = solved(graph);
    const tree = allPipes(graph).filter((pipe) => inTree(run.trace, pipe));
    const changes = quickestForests(graph).map((forest) => ({
      gained: forest.filter((pipe) => !tree.includes(pipe)),
      lost: tree.filter((pipe) => !forest.includes(pipe)),
    }));
    const swaps = swapsOf(run);
    expect(new Set(swaps.map(({ pipe }) => pipe))).toEqual(new Set(changes.flatMap(({ gained }) => gained)));
    expect(new Set(swaps.flatMap(({ pipe, replaces }) => replaces.map((lost) => `${pipe} for ${lost}`)))).toEqual(
      new Set(changes.filter(({ lost }) => lost.length === 1).map(({ gained, lost }) => `${gained} for ${lost}`)),
    );
  });
  fc.assert(agrees, propertyRuns(500));
});
