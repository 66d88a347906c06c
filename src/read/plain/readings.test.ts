import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCity } from '..';
import { indices, pipeCount } from '../../city/city';
import { sumOf } from '../../city/decimal';
import { weightOf } from '../../city/plain';
import { inTree, kruskal } from '../../solver/kruskal';
import { doubtsOf } from '../choices';
import { readGraph } from '.';

const CASES = new URL('../../../e2e/fixtures/cases/readings/', import.meta.url);
const rows = String(readFileSync(new URL('expected.tsv', CASES)))
  .split('\n')
  .slice(1, -1)
  .map((row) => row.split('\t'));
const rowsThat = (outcome) => rows.filter((row) => row[1] === outcome);

async function read(file, choices = {}) {
  const bytes = readFileSync(new URL(file, CASES));
  const reading = await readGraph(bytes, readCity(bytes), choices);
  const words = [reading.cause, ...(reading.notices ?? []), ...doubtsOf(reading).map(({ doubt }) => doubt.reason)];
  expect(words.join(' ')).not.toMatch(/\bcity\b|N M D/);
  return { reading, words: words.join(' ') };
}

function expectGraph(reading, file, weight, vertices) {
  if (reading.kind !== 'plain') return expect.fail(JSON.stringify(reading));
  const { graph } = reading;
  const trace = kruskal(graph);
  const tree = [...indices(pipeCount(graph))].filter((edge) => inTree(trace, edge));
  const total = Number(sumOf(tree.map((edge) => weightOf(graph, edge))));
  expect(graph.buildings).toBe(Number(vertices));
  // Great-circle distances depend on the radius that is taken for the Earth.
  if (file === 'places.csv') expect(Math.abs(total / weight - 1)).toBeLessThan(0.005);
  else if (weight) expect(total).toBe(Number(weight));
}

test.each(rowsThat('read'))('%s is read with no question', async (file, _, weight, vertices) => {
  const { reading } = await read(file);
  expect(doubtsOf(reading)).toEqual([]);
  expectGraph(reading, file, weight, vertices);
});

test.each(rowsThat('refuse'))('%s is refused with its cause', async (file, _, __, ___, says) => {
  const { reading, words } = await read(file);
  expect(reading.kind).toBe('refused');
  expect(words).toMatch(new RegExp(says, 'i'));
});

test.each(rowsThat('ask'))('%s is read rightly with the proposed answers', async (file, _, weight, vertices, says) => {
  const { reading, words } = await read(file);
  expect(words).toMatch(new RegExp(says, 'i'));
  const proposed = Object.fromEntries(doubtsOf(reading).map(({ key, doubt }) => [key, doubt.likely]));
  const answered = (await read(file, proposed)).reading;
  expect(doubtsOf(answered)).toEqual([]);
  expectGraph(answered, file, weight, vertices);
});
