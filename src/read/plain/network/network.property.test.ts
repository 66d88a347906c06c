import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Input, readCity } from '../..';
import type { PlainGraph } from '../../../city/city';
import { plainGraphOf, weightOf } from '../../../city/plain';
import { unpacked } from '../../../city/strings';
import { csvCell, writeCsv, writeDot, writeEdgeList, writeGraphml } from '../../../city/writePlain';
import { smallGraph } from '../../../testing/graphs';
import { propertyRuns } from '../../../testing/runs';
import { applyGraphRepair, readGraph } from '..';

const oneOf = <T>(...values: T[]): fc.Arbitrary<T> => fc.noBias(fc.constantFrom(...values));
const read = (input: Input) => readGraph(input, readCity(input));

const AWKWARD = [
  '=A1',
  "'=x",
  '-1',
  '@a',
  'a,b',
  'a;b',
  'x\\',
  '"',
  "O'Hare",
  '#1',
  '// c',
  '/* x',
  '*/',
  '<!--',
  'to',
];
const MORE = [
  'graph',
  'node',
  'a -- b',
  '&amp;',
  'from',
  'weight',
  'km',
  '１',
  'a|b',
  '> q',
  '---',
  'שלום',
  '1.5',
  'x: 1',
];

const withNames = (graph: PlainGraph, names: readonly string[], weights?: string[]): PlainGraph =>
  plainGraphOf({
    ...graph,
    names: names.slice(0, graph.buildings),
    weights: Array.from(graph.cost, (rank, edge) => weights?.[rank] ?? weightOf(graph, edge)),
  });

const DIGITS = ['1', '2', '3', '4', '5', '6'];
const graphs = fc.oneof(
  smallGraph,
  fc.tuple(smallGraph, fc.shuffledSubarray([...AWKWARD, ...MORE], { minLength: 6 })).map((each) => withNames(...each)),
  // Whole numbers throughout are the likeliest to pass for a contest city.
  smallGraph.chain((graph) =>
    fc
      .shuffledSubarray(DIGITS.slice(0, graph.buildings), { minLength: graph.buildings })
      .map((names) => withNames(graph, names, DIGITS)),
  ),
);

const dressed = fc.record({
  lineBreak: oneOf('\n', '\r\n', '\r', '\n\n'),
  encode: oneOf<(text: string) => Input>(
    (text) => text,
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  ),
});

const writer = oneOf<(graph: PlainGraph) => string>(writeEdgeList, writeCsv, writeDot, writeGraphml);

test('every export reads back as the same graph', async () => {
  await fc.assert(
    fc.asyncProperty(graphs, writer, dressed, async (graph, write, { lineBreak, encode }) => {
      const text = write(graph).replace(/\r?\n/g, lineBreak);
      expect(await read(encode(text)), text).toMatchObject({ kind: 'plain', graph });
    }),
    propertyRuns(600),
  );
});

test('no cell of a CSV starts a formula', () => {
  for (const name of AWKWARD) expect(csvCell(name)).not.toMatch(/^"?[=+\-@]/);
});

/** A table has room for one edge between two vertices. */
const tables = fc
  .record({
    graph: smallGraph.filter(({ buildings }) => buildings > 2),
    separator: oneOf(',', '\t', ';', ' | '),
    blank: oneOf('-', '∞', 'x'),
    half: oneOf('whole', 'upper', 'lower'),
    title: oneOf('', 'Road distances\n'),
  })
  .map(({ graph, separator, blank, half, title }) => {
    const names = unpacked(graph.names).map((name) => (name === '7' ? 'Seven' : name));
    const weights = new Map<string, string>();
    graph.from.forEach((a, edge) => {
      const b = graph.to[edge];
      if (a !== b && weightOf(graph, edge) !== '0')
        weights.set(`${Math.min(a, b)} ${Math.max(a, b)}`, weightOf(graph, edge));
    });
    const cell = (a: number, b: number): string =>
      (half === 'upper' && b < a) || (half === 'lower' && b > a)
        ? ''
        : (weights.get(`${Math.min(a, b)} ${Math.max(a, b)}`) ?? blank);
    const rows = [
      ['km', ...names.map(csvCell)],
      ...names.map((name, a) => [csvCell(name), ...names.map((_, b) => cell(a, b))]),
    ];
    const pairs = [...weights.keys()].sort();
    const [from, to] = [0, 2].map((at) => pairs.map((pair) => Number(pair[at])));
    return {
      text: title + rows.map((row) => row.join(separator)).join('\n'),
      graph: plainGraphOf({ names, from, to, weights: pairs.map((pair) => weights.get(pair) ?? '') }),
    };
  });

test('any table reads as its graph', async () => {
  await fc.assert(
    fc.asyncProperty(tables, dressed, async ({ text, graph }, { lineBreak, encode }) => {
      expect(await read(encode(text.replaceAll('\n', lineBreak))), text).toMatchObject({ kind: 'plain', graph });
    }),
    propertyRuns(400),
  );
});

const dimacs = smallGraph.map((graph) => {
  const arcs = Array.from(graph.from, (from, edge) => `a ${from + 1} ${graph.to[edge] + 1} ${weightOf(graph, edge)}`);
  return [`p sp ${graph.buildings} ${arcs.length}`, ...arcs].join('\n');
});

const scrap = fc.oneof(
  oneOf(
    '',
    ' ',
    '\n',
    '0',
    '-',
    ',',
    '"',
    '\\',
    '<',
    '>',
    '&',
    '{',
    '}',
    '[',
    ']',
    '=',
    '->',
    'di',
    '/*',
    '\t',
    '|',
    '</',
  ),
  fc.string({ unit: 'binary', maxLength: 3 }),
);

test('a damaged file is a graph or is refused with a cause, and its repairs change it', async () => {
  const whole = fc.oneof(
    dimacs,
    tables.map(({ text }) => text),
    graphs.map((graph) => writeDot(graph)),
    graphs.map((graph) => writeGraphml(graph)),
  );
  const splices = fc.array(fc.tuple(fc.noBias(fc.nat(2000)), fc.nat(6), scrap), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(whole, splices, async (text, splices) => {
      for (const [place, length, scrap] of splices) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + scrap + text.slice(at + length);
      }
      const reading = await read(text);
      if (reading.kind === 'plain') {
        const names = unpacked(reading.graph.names);
        expect(new Set(names).size).toBe(reading.graph.buildings);
        for (const name of names) expect(name).toMatch(/^[^\p{Cc}\p{Bidi_Control}]{1,100}$/u);
      }
      if (reading.kind !== 'refused') return;
      expect(reading.cause).toMatch(/^\P{Cc}{10,250}$/u);
      for (const { id } of reading.repairs) expect(await applyGraphRepair(text, id)).not.toBe(text);
    }),
    propertyRuns(600),
  );
});
