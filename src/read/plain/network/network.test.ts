import { describe, expect, test } from 'vitest';
import { NESTING } from '../../../city/limits';
import { lines, plain, read } from '../../../testing/plainText';
import { applyGraphRepair } from '..';

const xml = (body: string, keys = '<key id="w" for="edge" attr.name="weight"/>', direction = 'undirected') =>
  `<graphml>${keys} / <graph edgedefault="${direction}"> / ${body} / </graph></graphml>`;
const edge = (from: string, to: string, weight: string) =>
  `<edge source="${from}" target="${to}"><data key="w">${weight}</data></edge>`;

describe('tables', () => {
  test.each([
    'A B C D / A - 4 3 - / B 4 - 5 - / C 3 5 - 2.5 / D - - 2.5 -',
    'Distances in km /  / km,A,B,C,D / A,0,4,3,0 / B,4,0,5,0 / C,3,5,0,2.50 / D,0,0,2.5,0 / Source: the atlas',
    ';A;B;C;D / A;;4;3; / B;;;5; / C;;;;2,5 / D;;;;',
    'D,C,B,A, / -,3,4,-,A / -,5,-,4,B / 2.5,-,5,3,C / -,2.5,-,-,D',
    'B C D / A 4 3 - / B 5 - / C 2.5',
    'A B C / B 4 / C 3 5 / D ∞ ∞ 2.5',
    'A B C D / B 4 / C 3 5 / D x x 2.5',
    'A / 4 B / 3 5 C / - - 2.5 D',
    'A B C D / 0 4 3 INF / 4 0 5 INF / 3 5 0 2.5 / INF INF 2.5 0',
    'A: 0 4 3 0 / B: 4 0 5 0 / C: 3 5 0 2.5 / D: 0 0 2.5 0',
  ])('%j', async (text) => expect((await plain(text)).edges).toBe('A–B 4, A–C 3, B–C 5, C–D 2.5'));

  test.each([
    '4 / 0 4 3 0 / 4 0 5 0 / 3 5 0 2 / 0 0 2 0',
    '0 / 4 0 / 3 5 0 / 0 0 2 0',
    '0 4 3 0 / 0 5 0 / 0 2 / 0',
    ',1,2,3,4 / 1,-,4,3,- / 2,4,-,5,- / 3,3,5,-,2 / 4,-,-,2,-',
    'graph = [[0, 4, 3, 0], /  [4, 0, 5, 0], /  [3, 5, 0, 2], /  [0, 0, 2, 0]]',
    'int g[4][4] = { / {0, 4, 3, INF}, {4, 0, 5, INF}, / {3, 5, 0, 2}, {INF, INF, 2, 0} / };',
    '[[0. 4. 3. 0.] /  [4. 0. 5. 0.] /  [3. 5. 0. 2.] /  [0. 0. 2. 0.]]',
  ])('%j', async (text) => expect((await plain(text)).edges).toBe('1–2 4, 1–3 3, 2–3 5, 3–4 2'));

  test('0 is a weight only where something else marks a missing edge', async () => {
    expect((await plain(',A,B,C / A,-,0,- / B,0,-,2 / C,-,2,-')).edges).toBe('A–B 0, B–C 2');
    const { edges, notices } = await plain('0 1 0 / 1 0 2 / 0 2 0');
    expect([edges, notices[1]]).toEqual(['1–2 1, 2–3 2', 'A 0 means that there is no edge.']);
  });

  test('an output below a table is its expected weight', async () =>
    expect((await plain('3 / 0 1 4 / 1 0 2 / 4 2 0 / Output: / 3')).expected).toBe('3'));
});

describe('DOT and GraphML', () => {
  test.each([
    ['graph { a -- b -- c [label=4] }', 'a–b 4, b–c 4'],
    [
      'Title / ``` / Graph G { edge [weight=2]; {a b} -- c:n; d -- a [label="main"][x=1] } / ```',
      'a–c 2, b–c 2, d–a 2',
    ],
    ['strict graph { a -- b [weight=1]; b -- a [weight=3] } // done', 'a–b 3'],
    ['graph { a -- b [weight=1]; b -- a [weight=1] }', 'a–b 1, b–a 1'],
    ['digraph { a -> b [weight=1]; b -> a [weight=1] }', 'a–b 1'],
    ['graph { 0 [label="Elm\\nBay"]; 0 -- "x" + "y" [label=<<b>1e3</b>>, weight=2] }', 'Elm Bay–xy 1000'],
    ['graph { a, b -- subgraph s { edge [label=9]; c } [label="7,5 km"] }', 'a–c 7.5, b–c 7.5'],
    [xml(edge('a&amp;b', '&#x2068;c', ' 1.50 ')), 'a&b–c 1.5'],
    [
      xml('<edge source="a" target="b"/>', '<key id="d" for="edge" attr.name="cost"><default>2</default></key>'),
      'a–b 2',
    ],
    [xml(`<node id="0"><data key="label">Elm</data></node>${edge('0', '1', '3')}`), 'Elm–1 3'],
    ['graph { a\xa0--\xa0"b\xa0c" [label=1]; "b c" -- a [label=2] }', 'a–b c 1, b c–a 2'],
    ['c x / p edge 3 1 / e 1 3 7', '1–3 7'],
  ])('%j', async (text, edges) => expect((await plain(text)).edges).toBe(edges));

  test('pos is used only if every vertex has one, with y upwards', async () => {
    const dot = (third: string) => `graph { a [pos="0,0!"]; b [pos="0,2!"]; ${third}; a -- b [label=1] }`;
    expect([...((await plain(dot('c [pos="1,0"]'))).positions ?? [])].map((v) => v + 0)).toEqual([
      0, 0, 0, -110, 55, 0,
    ]);
    expect((await plain(dot('c'))).positions).toBeNull();
  });

  test.each(['digraph { / "a->" -> b [label=4] // -> / }', xml(edge('a->', 'b', '4'), undefined, 'directed')])(
    'ignoring the directions of %j changes nothing else',
    async (text) => {
      const refusal = await read(text);
      if (refusal.kind !== 'refused') return expect.fail(refusal.kind);
      expect((await plain(await applyGraphRepair(lines(text), refusal.repairs[0].id))).edges).toBe('a->–b 4');
    },
  );
});

const LAUGHS = '<!DOCTYPE graphml [<!ENTITY a "1"><!ENTITY b SYSTEM "secret.txt">]> / ';

test('nesting that overflows the parser is refused too', async () =>
  expect(await read(xml('<x>'.repeat(100_000)))).toMatchObject({ cause: expect.stringContaining('past the limit') }));

test.each([
  [',A,B,C / A,-,1,2 / B,1,-,far / C,2,3,-', 3, '"far" is not a weight'],
  [',A,B,C / A,-,1,2 / B,1,-,3 / C,2,-,-', 4, 'B to C is 3, but C to B is -'],
  [',A,B,C,D / A,-,1,2,3 / B,1,-,4,5', 1, 'no row is named "C"'],
  [',A,B,C / A,-,1,2 / Bb,1,-,3 / C,2,3,-', 3, 'no column is named "Bb"'],
  ['A B C D / A - 1 2 3 / B 1 - 4 5 / C 2 4 - / D 3 5 6 -', 4, 'this row has 3 entries, but the table has 4'],
  ['0 1 2 3 / 1 0 4 5 / 2 4 0 6 / 3 5 7 0', 4, '3 to 4 is 6, but 4 to 3 is 7'],
  ['graph { / 0 -- 1 / }', 2, '0–1 has no weight'],
  ['graph { / a -- b [label=far] / }', 2, '"far" is not a weight'],
  ['graph { / a -- b [label=1]', 2, 'the text ends'],
  ['graph { / a -- "b [label=1] }', 2, 'never closed'],
  [`graph ${'{'.repeat(NESTING + 2)}`, 1, 'past the limit'],
  [LAUGHS + xml(edge('x', 'y', '&a;')), 4, 'never expanded'],
  [LAUGHS + xml(edge('x', 'y', '&b;')), 4, 'never expanded'],
  [xml('<edge source="a" target="b"/>'), 3, 'a–b has no weight'],
  [xml('<node id="a">'), 4, 'the XML is damaged'],
  [xml('<x>'.repeat(NESTING) + '</x>'.repeat(NESTING)), 3, 'past the limit'],
  ['p sp 3 4 / a 1 2 5', 1, '4 edges promised, 1 found'],
  ['p sp 3 1 / a 1 7 5', 2, 'vertex 7, but N is 3'],
  ['p edge 3 1 / e 1 2', 2, '1–2 has no weight'],
])('refuses %j', async (text, line, cause) =>
  expect(await read(text)).toEqual({ kind: 'refused', line, cause: expect.stringContaining(cause), repairs: [] }),
);
