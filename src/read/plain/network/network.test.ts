import { describe, expect, test } from 'vitest';
import { NESTING } from '../../../city/limits';
import { lines, plain, read } from '../../../testing/plainText';
import { applyGraphRepair } from '..';

const xml = (body: string, keys = '<key id="w" for="edge" attr.name="weight"/>', direction = 'undirected') =>
  `<graphml>${keys} / <graph edgedefault="${direction}"> / ${body} / </graph></graphml>`;
const edge = (from: string, to: string, weight: string) =>
  `<edge source="${from}" target="${to}"><data key="w">${weight}</data></edge>`;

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
