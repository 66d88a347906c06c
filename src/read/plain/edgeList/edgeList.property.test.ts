import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Input, excerpt, readCity } from '../..';
import type { PlainGraph } from '../../../city/city';
import { weightOf } from '../../../city/plain';
import { unpacked } from '../../../city/strings';
import { writeCity } from '../../../city/write';
import { citiesUpTo } from '../../../testing/cities';
import { smallGraph } from '../../../testing/graphs';
import { propertyRuns } from '../../../testing/runs';
import { applyGraphRepair, readGraph } from '..';

type Row = [from: string, to: string, weight: string];

const oneOf = <T>(...values: T[]): fc.Arbitrary<T> => fc.noBias(fc.constantFrom(...values));
const read = (input: Input) => readGraph(input, readCity(input));

function rowsOf(graph: PlainGraph): Row[] {
  const names = unpacked(graph.names);
  return Array.from(graph.from, (from, edge) => [names[from], names[graph.to[edge]], weightOf(graph, edge)]);
}

const quote = (name: string): string => (/^[\p{L}\d]+$/u.test(name) ? name : `"${name.replaceAll('"', '""')}"`);
const cell = (name: string): string => (name.includes('"') ? quote(name) : name);
const each =
  (write: (...row: Row) => string, top = '', bottom = '', between = '\n') =>
  (rows: Row[]): string =>
    top + rows.map((row) => write(...row)).join(between) + bottom;

const form = oneOf(
  each((a, b, w) => `${quote(a)} ${quote(b)} ${w}`),
  each((a, b, w) => `${quote(a)} – ${quote(b)}: ${w}`),
  each((a, b, w) => `${quote(a)} ${quote(b)} {'weight': ${w}}`),
  each((a, b, w) => `${cell(a)}\t${cell(b)}\t${w}`),
  each((a, b, w) => `${cell(a)},${cell(b)},${w}`, 'From,To,Distance (km)\n'),
  each((a, b, w) => `${w.replace('.', ',')};x;${cell(a)};${cell(b)}`, 'Poids;Note;De;À\n', '\n;;;'),
  each((a, b, w) => `| ${cell(a)} | ${cell(b)} | ${w} |`, '| u | v | w |\n|---|---|--:|\n'),
  each((a, b, w) => `  ('${a}', '${b}', ${w}),`, 'edges = [\n', '\n]'),
  each((a, b, w) => `['${a}','${b}',${w}]`, '[', ']', ','),
  each((a, b, w) => `G.add_edge('${a}', '${b}', weight=${w})`),
);

/** The reader folds a list in which every edge has its reverse, so those are left out. */
const hasOneWayEdge = (rows: Row[]): boolean =>
  rows.some(([a, b, w]) => a !== b && !rows.some((other) => other.join() === [b, a, w].join()));

const messy = fc
  .record({
    rows: smallGraph.map(rowsOf).filter((rows) => rows.length > 1 && hasOneWayEdge(rows)),
    write: form,
    title: oneOf('', '', '# week 4\n', 'The roads of the county:\n\n', '/* 1 2 3 */\n'),
    fence: oneOf('', '\n```\n'),
    output: oneOf('', '', '\n\nAnswer: 7'),
    ending: oneOf('', '\n', '\n\x1a'),
    lineBreak: oneOf('\n', '\r\n', '\r', '\u2028', '\n\n'),
  })
  .map(({ rows, write, title, fence, output, ending, lineBreak }) => {
    const text = (title + fence + write(rows) + fence + output + ending).replaceAll('\n', lineBreak);
    return { rows, text, expected: output ? '7' : null };
  });

const encoding = oneOf<(text: string) => Input>(
  (text) => text,
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
);

test('any graph, in any form of list, reads back the same', async () => {
  await fc.assert(
    fc.asyncProperty(messy, encoding, async ({ rows, text, expected }, encode) => {
      // A line of numbers near the top may be N M D, or make a title of the line above it.
      fc.pre(!rows[0].includes('7') && rows[1]?.slice(0, 2).join() !== '7,7');
      const reading = await read(encode(text));
      if (reading.kind !== 'plain') return expect.fail(JSON.stringify(reading));
      expect([rowsOf(reading.graph), reading.expected]).toEqual([rows, expected]);
    }),
    propertyRuns(400),
  );
});

const cityRows = fc
  .oneof(...[6, 2000].map((cost) => citiesUpTo({ buildings: 12, newPipes: 8, cost })))
  .filter((city) => city.buildings > 1)
  .map((city) => writeCity(city).trim().split('\n'));

const WRONG_WORDS = [
  '0',
  '1',
  '2',
  '7',
  '40',
  '-3',
  '2.5',
  '1O',
  'x',
  'three',
  '1e9',
  '1,000',
  '4294967297',
  '1 1',
  '',
];
const place = fc.noBias(fc.nat(1000));

/** Each takes a city's lines, two numbers that say where, and a word. The first line is the likeliest to be hit. */
const slip = oneOf<(rows: string[], row: number, at: number, word: string) => string[]>(
  (rows, row, at, word) =>
    rows.with(
      row,
      rows[row]
        .split(' ')
        .with(at % 3, word)
        .join(' '),
    ),
  (rows, row, at, word) =>
    rows.with(row, [...rows[row]].toSpliced(at % rows[row].length, at % 2, word.slice(-1)).join('')),
  (rows, row) => rows.with(row, rows[row].replace(/(\d+) (\d+)/, '$2 $1')),
  (rows, row) => rows.toSpliced(row + 1, 1),
  (rows, row) => rows.slice(0, row + 1),
  (rows, row) => rows.toSpliced(row, 0, rows[row]),
  (rows, row) => rows.toSpliced(row, 2, rows.slice(row, row + 2).join(' ')),
  (rows, _, at) => [...rows, `1 ${at % 14} 5`],
  (rows) => rows.map((row, i) => (i === 0 ? row : row.replace(/\d+ /g, (end) => `${Number(end) - 1} `))),
  (rows) => rows.map((row, i) => (i === 0 ? row : `${row}.5`)),
  (rows) => rows.map((row, i) => (i === 0 ? row : row.replace(/\d+ /g, 'v$&'))),
);

test('a contest city with a slip is never taken for a plain graph', async () => {
  const dress = fc.record({ title: oneOf('', 'Sample Input 1\n', 'CCC 2017 S4\n'), gap: oneOf(' ', ' ', '\t', ';') });
  await fc.assert(
    fc.asyncProperty(
      cityRows,
      slip,
      oneOf(0, 1),
      place,
      place,
      oneOf(...WRONG_WORDS),
      dress,
      async (rows, spoil, isBelow, row, at, word, { title, gap }) => {
        const spoilt = spoil(rows, isBelow * (row % rows.length), at, word);
        // These are lists in their own right: N M above M edges, and a first edge from 0 to 1 or from 1 to 2.
        const first = spoilt[0].trim().split(/ +/);
        fc.pre(first.length !== 2 || Number(first[1]) !== rows.length - 1);
        fc.pre(!['0,1', '1,2'].includes(first.slice(0, 2).join()));
        const text = title + spoilt.join('\n').replaceAll(' ', gap);
        expect((await read(text)).kind, JSON.stringify(text)).not.toBe('plain');
      },
    ),
    propertyRuns(1000),
  );
});

const scrap = fc.oneof(
  oneOf('', ' ', '\n', '0', '9', '-', '.', ',', ',000', 'x', '#', '"', "'", '/*', ':', '[', ')', '{', '\t', '->', '|'),
  oneOf('\nOutput\n', '\n1 2 3\n', '\n3 2\n', '\nfrom to weight\n', '\nn = 4\n', '99999999999', '\n5\n'),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const whole = fc.oneof(
  messy.map(({ text }) => text),
  cityRows.map((rows) => rows.join('\n')),
  cityRows.map((rows) => rows.join('\n').replace(/ \d+\n/, '\n')),
);
const mutated = fc
  .tuple(whole, fc.array(fc.tuple(place, fc.nat(6), scrap), { minLength: 1, maxLength: 4 }))
  .map(([text, splices]) =>
    splices.reduce((text, [place, length, scrap]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + scrap + text.slice(at + length);
    }, text),
  );

/** Follows every repair that is offered. */
async function expectGraphOrCause(input: Input, repairs: number): Promise<void> {
  const reading = await read(input);
  if (reading.kind === 'plain') {
    const names = unpacked(reading.graph.names);
    expect(new Set(names).size).toBe(reading.graph.buildings);
    for (const name of names) expect(name.normalize()).toBe(/^[^\p{Cc}\p{Bidi_Control}]{1,100}$/u.exec(name)?.[0]);
    expect(reading.notices.join()).toMatch(/^\P{Cc}+$/u);
  }
  if (reading.kind !== 'refused') return;
  expect(reading.cause).toMatch(/^\P{Cc}{10,250}$/u);
  expect(reading.line ?? 1).toBeLessThanOrEqual(excerpt(input, 1, 0).totalLines);
  if (repairs > 0) expect(reading.repairs).not.toEqual([]);
  for (const { id } of repairs < 4 ? reading.repairs : []) {
    await expectGraphOrCause(await applyGraphRepair(input, id), repairs + 1);
  }
}

test('any text is a graph or is refused with a cause, and no repair leads to a dead end', async () => {
  const input = fc.oneof({ arbitrary: mutated, weight: 19 }, { arbitrary: fc.uint8Array(), weight: 1 });
  await fc.assert(
    fc.asyncProperty(input, (input) => expectGraphOrCause(input, 0)),
    propertyRuns(600),
  );
});
