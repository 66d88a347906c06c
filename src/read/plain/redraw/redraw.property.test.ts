import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type PlainGraph, pipeCount } from '../../../city/city';
import { weightOf } from '../../../city/plain';
import { unpacked } from '../../../city/strings';
import { propertyRuns } from '../../../testing/runs';
import { readCity } from '../..';
import { readGraph } from '..';
import { type PlainChange, type Redrawn, redrawPlain } from '.';

async function graphIn(text: string): Promise<PlainGraph> {
  const contest = readCity(text);
  const reading = contest.kind === 'city' || contest.kind === 'unfinished' ? contest : await readGraph(text, contest);
  if (reading.kind !== 'plain') throw new Error(`${reading.kind}:\n${text}`);
  return reading.graph;
}

const redraw = async (text: string, change: PlainChange) => redrawPlain(text, await graphIn(text), change);

const ADD: PlainChange = { kind: 'addBuilding' };
const lay = (from: number, to: number): PlainChange => ({ kind: 'layPipe', from, to });
const rename = (building: number, name: string): PlainChange => ({ kind: 'rename', building, name });
const weigh = (pipe: number, cost: string): PlainChange => ({ kind: 'setCost', pipe, cost });
const cut = (pipe: number): PlainChange => ({ kind: 'removePipe', pipe });
const remove = (building: number): PlainChange => ({ kind: 'removeBuilding', building });

const FORMS = {
  spaces: 'My roads\n# note\nA B 4  # first\nA C 3\nB C 4\n',
  dashes: '# note\r\nA–B: 4\r\nA–C: 3\r\nB–C: 5',
  joined: '# note\nAB 4\nAC 3\nBC 5\n',
  counts: '# note\n4 3\n1 2 1\n1 3 3\n2 3 2\n',
  numbers: '# note\n0 1 1\n1 2 3\n0 2 2\n2 3 0\n',
  columns: '# note\nId,Weight,Source,Target,Type\n3,4,A,B,Road\n4,4,A,C,Road\n5,5,B,C,Road\n',
  commas: '# note\nDe;À;Distance\nElm Bay;Fox Hill;12,5\nElm Bay;Gull;8\nFox Hill;Gull;6,30\n',
  tuples: "# note\nedges = [('A', 'B', 4),\n         ('A', 'C', 3),\n         ('B', 'C', 5)]\n",
  networkx: "# note\n0 1 {'weight': 6}\n0 2 {'weight': 2}\n1 2 {'weight': 1}\n",
  bothWays: '# note\nA B 4\nB C 3\nB A 4\nC B 3\n',
  oneLine: '# note\nAB 4, AC 3, BC 5\n',
  own: '# note\nfrom to weight\nA # first\n',
};

describe('only the lines that must change do', () => {
  test.each<[keyof typeof FORMS, PlainChange, string | RegExp, string]>([
    ['spaces', cut(0), 'A B 4  ', ''],
    ['spaces', rename(2, 'Elm Bay'), /C/g, '"Elm Bay"'],
    ['spaces', ADD, /A B[^]*/, 'from to weight\n$&D\n'],
    ['dashes', lay(0, 3), /$/, '\r\nA–D: 4'],
    ['joined', lay(2, 2), /$/, 'CC 4\n'],
    ['counts', weigh(0, '-0.5'), '1 2 1', '1 2 -0.5'],
    ['counts', ADD, '4 3', '5 3'],
    ['counts', remove(1), /4 3[^]*/, '3 1\nfrom to weight\n1 3 3\n4\n'],
    ['counts', lay(3, 4), /4 3([^]*)/, '5 4$14 5 2\n'],
    ['columns', weigh(1, '9'), '4,4,A', '4,9,A'],
    ['columns', lay(1, 0), /$/, '6,4,B,A,Road\n'],
    ['commas', weigh(1, '1.125'), ';8', ';1,1250'],
    ['commas', ADD, /(De.*)([^]*)/, '# $1\nfrom to weight$2A\n'],
    ['tuples', lay(0, 3), ')]', "),\n         ('A', 'D', 4)]"],
    ['tuples', cut(0), "('A', 'B', 4),", ''],
    ['networkx', weigh(2, '7'), '1}', '7}'],
    ['bothWays', weigh(0, '7'), /4/g, '7'],
    ['bothWays', lay(0, 2), /$/, 'A C 3\nC A 3\n'],
    ['own', lay(0, 1), /$/, 'A B 1\n'],
    ['own', rename(0, 'Elm'), 'A #', 'Elm #'],
  ])('%s: %j', async (form, change, old, now) => {
    const text = FORMS[form].replace(old, now);
    expect(await redraw(FORMS[form], change)).toMatchObject({ text, isRewritten: false });
  });
});

test('other forms become an edge list, below their comments', async () => {
  const text = '# note\nfrom to weight\nA B 4\nA C 3\nB C 7\n';
  expect(await redraw(FORMS.oneLine, weigh(2, '7'))).toMatchObject({ text, isRewritten: true });
});

test('a new vertex is named as the others are', async () => {
  const added = async (text: string) => unpacked(((await redraw(text, ADD)) as Redrawn).graph.names).at(-1);
  expect(await Promise.all(['A C 1', 'a b 1', '0 1 1\n1 2 1'].map(added))).toEqual(['B', 'c', '3']);
});

test('a change is declined with its reason', async () => {
  const full = `from to weight\n${Array.from({ length: 160 }, (_, i) => `v${i % 60} v0 1\n`).join('')}`;
  expect(await redraw(FORMS.spaces, rename(0, ' '))).toBe('A vertex needs a name.');
  expect(await redraw(FORMS.spaces, rename(0, 'B'))).toBe('Another vertex is already named "B".');
  expect(await redraw(FORMS.spaces, rename(0, 'x'.repeat(101)))).toMatch(/up to 100 characters/);
  expect(await redraw(FORMS.spaces, rename(0, 'a\x07'))).toMatch(/control/);
  expect(await redraw(FORMS.own, remove(0))).toMatch(/last vertex/);
  expect(await redraw(full, ADD)).toMatch(/up to 60 vertices/);
  expect(await redraw(full, lay(0, 1))).toMatch(/up to 160 edges/);
});

const NAMES = ['Z', '9', '0', 'Elm Bay', 'Output', 'a,b', 'x"y', "O'Hare", '#1', 'a-b', '東京', 'to', '(1)', '=A1'];
const WEIGHTS = ['0', '1', '3', '-2', '0.5', '1.125', '1000'];

function changeFor(graph: PlainGraph, [kind, a, b]: number[]): PlainChange {
  const building = a % graph.buildings;
  const pipe = a % pipeCount(graph);
  const changes = [ADD, remove(building), rename(building, NAMES[b % NAMES.length])];
  changes.push(lay(building, b % (graph.buildings + 1)));
  if (pipeCount(graph) > 0) changes.push(weigh(pipe, WEIGHTS[b % WEIGHTS.length]), cut(pipe));
  return changes[kind % changes.length];
}

/** Edges by their ends' numbers before the change. */
const edgesOf = (graph: PlainGraph, origins?: number[]) =>
  Array.from(graph.from, (from, pipe) => ({
    ends: [from, graph.to[pipe]].map((end) => origins?.[end] ?? end),
    weight: weightOf(graph, pipe),
  }));

function expectChanged(old: PlainGraph, change: PlainChange, { graph, origins }: Redrawn): void {
  const names = new Map<number, unknown>(unpacked(old.names).entries());
  let edges = edgesOf(old);
  if (change.kind === 'addBuilding' || (change.kind === 'layPipe' && change.to === old.buildings)) {
    names.set(old.buildings, expect.any(String));
  }
  if (change.kind === 'rename') names.set(change.building, change.name);
  if (change.kind === 'removeBuilding') names.delete(change.building);
  if (change.kind === 'setCost') edges[change.pipe].weight = change.cost;
  if (change.kind === 'removePipe') edges.splice(change.pipe, 1);
  if (change.kind === 'layPipe') {
    const weights = edges.map(({ weight }) => weight).sort((a, b) => Number(a) - Number(b));
    edges.push({ ends: [change.from, change.to], weight: weights[(weights.length - 1) >> 1] ?? '1' });
  }
  edges = edges.filter(({ ends }) => ends.every((end) => names.has(end)));
  expect(new Map(unpacked(graph.names).map((name, i) => [origins[i], name]))).toEqual(names);
  expect(edgesOf(graph, origins)).toEqual(edges);
}

test('after any edits the text reads as the changed graph, and keeps its comments', async () => {
  const steps = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.values(FORMS)), fc.noBias(steps), async (text, steps) => {
      let graph = await graphIn(text);
      for (const step of steps) {
        const change = changeFor(graph, step);
        const result = redrawPlain(text, graph, change);
        if (typeof result === 'string') {
          expect(result).toMatch(/already named|last vertex/);
          continue;
        }
        expectChanged(graph, change, result);
        expect(await graphIn(result.text), result.text).toEqual(result.graph);
        const kept = result.isRewritten ? ['# note', 'My roads'] : ['# note', 'My roads', '# first'];
        for (const remark of kept) expect(result.text.includes(remark), remark).toBe(text.includes(remark));
        ({ text, graph } = result);
      }
    }),
    propertyRuns(200),
  );
});
