import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCity } from '..';
import { indices, pipeCount } from '../../city/city';
import { sumOf } from '../../city/decimal';
import { weightOf } from '../../city/plain';
import { inTree, kruskal } from '../../solver/kruskal';
import { applyGraphRepair, readGraph } from '.';

const CASES = new URL('../../../e2e/fixtures/cases/', import.meta.url);
const bytesOf = (path: string): Buffer => readFileSync(new URL(path, CASES));
const read = (input: string | Buffer) => readGraph(input, readCity(input));
const rowsIn = (folder: string): string[][] =>
  String(bytesOf(`${folder}/expected.tsv`))
    .split('\n')
    .slice(1, -1)
    .map((row) => row.split('\t'));

test.each(rowsIn('graphs'))('%s is a graph', async (file, vertices, components, weight) => {
  const reading = await read(bytesOf(`graphs/${file}`));
  if (reading.kind !== 'plain') return expect.fail(JSON.stringify(reading));
  const { graph } = reading;
  const trace = kruskal(graph);
  const forest = [...indices(pipeCount(graph))].filter((edge) => inTree(trace, edge));
  expect(graph.buildings).toBe(Number(vertices));
  expect(graph.buildings - forest.length).toBe(Number(components));
  expect(sumOf(forest.map((edge) => weightOf(graph, edge)))).toBe(weight);
  expect(reading.expected).toBe(file.includes('with-output') ? weight : null);
});

/** The table describes some causes rather than quoting them. */
const CAUSES: Record<string, string> = {
  'contest-cut-short.txt': '7 pipes promised, 5 found',
  'directed.dot': 'directed',
};

test.each(rowsIn('graphs-refused'))('%s is refused', async (file, line, cause) => {
  const input = bytesOf(`graphs-refused/${file}`);
  const reading = await read(input);
  if (reading.kind !== 'refused') return expect.fail(`read as ${reading.kind}`);
  expect(reading.cause).toContain(CAUSES[file] ?? cause);
  if (line) expect(reading.line).toBe(Number(line));
  expect(reading.repairs.length > 0).toBe(/cut-short|directed/.test(file));
  for (const { id } of reading.repairs)
    expect((await read(await applyGraphRepair(input, id))).kind).not.toBe('refused');
});

test.each(rowsIn('refused'))('the contest input %s is refused as before, unless it is a whole list', async (name) => {
  const input = bytesOf(`refused/${name}.in`);
  const contest = readCity(input);
  if (contest.kind !== 'refused') return expect.fail(`read as ${contest.kind}`);
  const reading = await read(input);
  if (name === 'header-without-d' || name === 'no-header') return expect(reading.kind).toBe('plain');
  expect(reading).toMatchObject({ ...contest, repairs: expect.arrayContaining([...contest.repairs]) });
});
