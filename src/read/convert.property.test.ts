import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type City, type PlainGraph, indices, pipeCount } from '../city/city';
import { shapedCity } from '../city/generate/shapes';
import { plainGraphOf, weightOf } from '../city/plain';
import { packed, unpacked } from '../city/strings';
import { UNFINISHED_MARK } from '../city/write';
import { lightestForests, smallGraph } from '../testing/graphs';
import { propertyRuns } from '../testing/runs';
import { readCity } from '.';
import { asCityText, asPlainText } from './convert';
import { readGraph } from './plain';

function cityFrom(graph: PlainGraph): City {
  const text = asCityText(graph);
  const reading = readCity(text);
  if (reading.kind !== 'city' && reading.kind !== 'unfinished') throw new Error(`${reading.kind}:\n${text}`);
  return reading.city;
}

async function graphFrom(city: City): Promise<PlainGraph> {
  const text = asPlainText(city);
  const contest = readCity(text);
  const reading = contest.kind === 'city' || contest.kind === 'unfinished' ? contest : await readGraph(text, contest);
  if (reading.kind !== 'plain') throw new Error(`${reading.kind}:\n${text}`);
  return reading.graph;
}

const weightsIn = (graph: PlainGraph | City) => Array.from(indices(pipeCount(graph)), (edge) => weightOf(graph, edge));

/** Each tree as its pairs of vertices, so that trees which differ only in a parallel edge are one. */
function treesOf(graph: PlainGraph): string[] {
  const pair = (edge: number) => [graph.from[edge], graph.to[edge]].sort().join('-');
  return [...new Set(lightestForests(graph, weightsIn(graph)).map((tree) => tree.map(pair).sort().join()))].sort();
}

const AWKWARD = ['Output', 'Input: 3 3 0', 'a /*', '*/ 5', '<!--', '--> 1 2', '／＊', '＊／ 4', UNFINISHED_MARK, '```'];

test('any graph becomes a city with the same minimum trees, and that city a graph again', async () => {
  const names = fc.option(fc.shuffledSubarray(AWKWARD, { minLength: 6 }), { freq: 2 });
  await fc.assert(
    fc.asyncProperty(smallGraph, names, async (given, names) => {
      const graph = names ? { ...given, names: packed(names.slice(0, given.buildings)) } : given;
      const city = cityFrom(graph);
      expect([city.buildings, city.strength]).toEqual([graph.buildings, 0]);
      const back = await graphFrom(city);
      expect(unpacked(back.names)).toEqual(Array.from(indices(city.buildings), (building) => `${building + 1}`));
      expect([back.from, back.to, weightsIn(back)]).toEqual([city.from, city.to, weightsIn(city)]);
      expect(treesOf(back)).toEqual(treesOf(graph));
    }),
    propertyRuns(300),
  );
});

test('comments say what was changed', () => {
  const lists = { names: ['A', 'Output', 'C'], from: [0, 1, 1, 2, 0], to: [1, 0, 2, 2, 2] };
  expect(asCityText(plainGraphOf({ ...lists, weights: ['2', '-0.5', '1.25', '0.001', '0'] })).split('\n')).toEqual([
    '# 1 = A',
    '# 2 = Output',
    '# 3 = C',
    '# Left out 1 self-loop.',
    '# Left out 1 parallel edge, keeping the lightest of each set.',
    '# Multiplied every weight by 100.',
    '# Added 51 to every weight, since costs start at 1.',
    '# The old pipes are the first edges that close no cycle, and D is 0.',
    ...['3 3 0', '2 1 1', '2 3 176', '1 3 51', ''],
  ]);
  const withHeaviest = (weight: string) => plainGraphOf({ ...lists, weights: ['5', '5', weight, '1', '7'] });
  expect(weightsIn(cityFrom(withHeaviest('1000000000')))).toEqual(['5', '1000000000', '7']);
  expect(weightsIn(cityFrom(withHeaviest('1000000001')))).toEqual(['1', '3', '2']);
  expect(asCityText(withHeaviest('1000000001'))).toContain("its weight's rank");
});

test('a city whose first pipe could be an N M D still becomes a graph', async () => {
  const from = Int32Array.of(3, 0, 1, 0);
  const to = Int32Array.of(2, 1, 2, 3);
  const cost = Int32Array.of(7, 5, 5, 5);
  expect(await graphFrom({ buildings: 4, strength: 0, oldPipes: 3, from, to, cost })).toMatchObject({ from, to });
});

test('a large city goes there and back unchanged, but for D', async () => {
  const city = shapedCity('random', 10_000, 20_000);
  const back = cityFrom(await graphFrom(city));
  for (const column of ['from', 'to', 'cost'] as const) expect(back[column].join()).toBe(city[column].join());
});
