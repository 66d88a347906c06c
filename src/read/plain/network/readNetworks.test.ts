import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applyGraphRepair, readGraph } from '..';
import { readCity } from '../..';
import { writeDot } from '../../../city/writePlain';
import { lines, plain, read } from '../../../testing/plainText';
import { doubtsOf, withChoices } from '../../choices';

const fixture = (name: string): string => readFileSync(`e2e/fixtures/cases/readings/${name}`, 'utf8');

async function edgesOf(text: string): Promise<string> {
  const reading = await plain(text);
  expect(doubtsOf(reading)).toEqual([]);
  return reading.edges;
}

const key = (name: string, rest = 'for="edge"/>'): string => `<key id="${name}" attr.name="${name}" ${rest}`;
const xml = (keys: string, body: string): string => `<graphml>${keys}<graph> / ${body} / </graph></graphml>`;
const json = (...attributes: string[]): string =>
  `{"nodes": [], "links": [${attributes.map((each, i) => `{"source": "a", "target": "${'bcd'[i]}", ${each}}`).join(', / ')}]}`;

test.each([
  ['node-link.json', 'A–B 4, A–D 7, B–C 2, C–D 3', 5],
  ['cytoscape.json', 'a–b 4, b–c 2, c–d 3, d–a 7', 4],
  ['mermaid.md', '1–2 40, 2–3 20, 3–4 30, 4–1 70', 4],
  ['networkx.gml', 'A–B 4, A–D 7, B–C 2, C–D 3', 4],
  ['default-of-the-graph.graphml', 'a–b 5, b–c 7, a–c 9', 3],
  ['labels-are-names.dot', 'a–b 50, b–c 70, a–c 90', 3],
  ['edge-restated.dot', 'a–b 5, b–c 7', 3],
  ['subgraph-reused.dot', 'a–b 2, a–c 2, b–c 9', 3],
  ['comment-before-the-brace.dot', 'a–b 2, b–c 3', 3],
])('%s', async (name, edges, vertices) => {
  expect(await edgesOf(fixture(name))).toBe(edges);
  expect((await plain(fixture(name))).graph.buildings).toBe(vertices);
});

describe('the weight', () => {
  test.each([
    [json('"id": 7, "lanes": 2, "lengthKm": 4', '"id": 8, "lanes": 1, "lengthKm": 5'), 'lengthKm'],
    [json('"weight": 4, "distance": 4.0', '"weight": 5, "distance": 5.0'), 'weight'],
    [json('"weight": 4, "value": 1', '"weight": 5, "value": 1'), 'weight'],
    [json('"cost": "high", "km": 4', '"cost": "low", "km": 5'), 'km'],
    [json('"label": "4 min"', '"label": "5 min"'), 'label'],
    ['graph { a--b [label=4, len=1.5]; a--c [label=5, len=2] }', 'label'],
    ['graph { a--b [label=4, weight=100]; a--c [label=5] }', 'label'],
    ['graph { a--b [label=4, weight=4]; a--c [weight=5] }', 'weight'],
    ['graph { a--b [len=4]; a--c [len=5, penwidth=2] }', 'len'],
  ])('of %s is %s', async (text, name) => {
    expect(await edgesOf(text)).toBe('a–b 4, a–c 5');
    expect((await plain(text)).notices[0]).toContain(`The weight is "${name}".`);
  });

  test.each([
    [fixture('two-weight-keys.graphml'), 'plain', 'distance'],
    ['graph { a--b [label=4, weight=2]; a--c [label=5, weight=1] }', 'plain', 'label'],
    [json('"weight": 1, "km": 4', '"km": 5'), 'refused', 'km'],
    [json('"weight": 1, "rainfall": 4', '"weight": 1, "rainfall": 5'), 'plain', 'rainfall'],
    [json('"rainfall": 4', '"rainfall": 5'), 'plain', 'rainfall'],
    [json('"p": 4, "q": 1', '"p": 5, "q": 2'), 'refused', 'p'],
  ])('of %s is asked for', async (text, kind, likely) => {
    const reading = await read(text);
    expect(reading.kind).toBe(kind);
    expect(doubtsOf(reading)).toMatchObject([
      { key: 'weight', doubt: { likely, reason: expect.stringContaining(likely) } },
    ]);
    expect(await edgesOf(withChoices(text, { weight: likely }))).toMatch(/^a–b [45], [ab]–c [57]/);
  });

  test.each([
    json('"weight": 1, "km": 4', '"weight": 1', '"weight": 1, "km": 5'),
    'graph { edge [weight=1]; a--b [label=4]; a--c [label="5O"] }',
  ])('of %s is not taken from a default because the real one has a flaw', async (text) =>
    expect(doubtsOf(await read(text))).toMatchObject([{ key: 'weight', value: 'weight' }]),
  );

  test('is an id only if the user says so', async () => {
    const text = fixture('ids-only.graphml');
    expect(await read(text)).toMatchObject({ line: 6, cause: 'a–b has no weight, only id "0"' });
    expect(await edgesOf(withChoices(text, { weight: 'id' }))).toBe('a–b 0, b–c 1, a–c 2');
    expect(await read(withChoices(text, { weight: 'km' }))).toMatchObject({
      cause: 'the edges have no attribute "km"; they have "id"',
    });
  });

  test('is in our DOT as a bare number, for networkx', async () =>
    expect(writeDot((await plain('graph { a -- b [label=-0.5] }')).graph)).toContain('[label="-0.5", weight=-0.5]'));
});

test.each([
  ['graph { subgraph s { edge [label=3] } edge [label=4]; subgraph s { a--b } b--c }', 'a–b 3, b–c 4'],
  ['graph { subgraph s { x } edge [label=4]; subgraph s { a--b } }', 'a–b 4'],
  ['graph { subgraph t { subgraph s { x } } a -- subgraph s { y } [label=1] }', 'a–y 1'],
  ['graph { a--b [key=0, label=2]; b--a [key=0, label=3]; a--b [key=1, label=4] }', 'a–b 3, a–b 4'],
  ['graph { a; NODE [label="Town \\N"]; a:p:n -- b [label=1] }', 'a–Town b 1'],
  ['graph { a [label=<R&amp;D<br/><i>Caf&eacute;</i>>]; a -- b [label=<<b>2</b>>] }', 'R&D Café–b 2'],
  ['/* / graph old { x -- y } / */ STRICT /* ! */ graph / # 1 "file" / { a /* -- c */ -- b [label=1] }', 'a–b 1'],
  [xml(key('cost', '><default>2</default></key>'), '<edge source="a" target="b"/>'), 'a–b 2'],
  [
    xml(
      key('km'),
      '<node id="g"><graph><edge source="a" target="b"><data key="km"><![CDATA[3]]></data></edge></graph></node>',
    ),
    'a–b 3',
  ],
  [
    '# Roads / ```mermaid / --- / title: Roads / --- / flowchart TD / A[Elm Bay] -- 4 --- B((Fox)) / ``` / A---C',
    'Elm Bay–Fox 4',
  ],
  ['graph LR;A---|4|B;B-. 2.5 .-C;C== -1 ===D;', 'A–B 4, B–C 2.5, C–D -1'],
  ['graph LR / A & B ---|"4 km"| C <-->|5| D %% E ---|1| F / A ~~~ D', 'A–C 4, B–C 4, C–D 5'],
  ['graph LR / A -->|4| B / B -- 4 --> A', 'A–B 4'],
  [
    'flowchart / subgraph s [West] / direction TB / a-1(["x (#quot;y#quot;)"]):::big ---|1| o / end / style o fill:#f9f / linkStyle 0 stroke:red; / o@{ shape: circle, label: "Oak" }',
    'x ("y")–Oak 1',
  ],
  [
    'Creator "igraph" / graph / [ / node [ id 0 name "K&#246;ln" ] node [ id 1 name "Z&uuml;rich" ] # note / edge [ id 9 source 0 target 1 value 1.5E1 ] ]',
    'Köln–Zürich 15',
  ],
  [
    'graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 graphics [ width 3 ] LabelGraphics [ text "7" ] ] ]',
    '1–2 7',
  ],
  [
    '{"nodes": [{"name": "Elm"}, {"name": "Fox"}], "links": [{"source": 0, "target": 1, "value": 0.12345678901234567891}]}',
    'Elm–Fox 0.12345678901234567891',
  ],
  ['{"nodes": [{"id": "a"}, {"id": "b"}], "edges": [{"source": 1, "target": 0, "weight": 2}]}', 'b–a 2'],
  [
    'const data = { nodes: [{id: 1, label: "Elm"}, {id: 2, label: \'Fox\'}], edges: [{from: 1, to: 2, label: "3"},] };',
    'Elm–Fox 3',
  ],
  [
    '{"nodes": [{"key": "a", "attributes": {"label": "Elm"}}], "edges": [{"key": "0", "source": "a", "target": "b", "attributes": {"weight": 2}}]}',
    'Elm–b 2',
  ],
  [
    '{"graph": {"nodes": {"a": {"label": "Elm"}}, "edges": [{"source": "a", "target": "b", "metadata": {"cost": 2}}]}}',
    'Elm–b 2',
  ],
  [
    '[{"data": {"id": "a", "name": "Elm"}}, {"group": "edges", "data": {"source": "a", "target": "b", "weight": 2}}]',
    'Elm–b 2',
  ],
  ['{"elements": {"edges": [{"data": {"source": "a", "target": "b", "weight": 2}}]}}', 'a–b 2'],
  ['graph LR / 1 -- 4 --- 2 / 0 -- 5 --- 1 / 2 -- 6 --- 0', '1–2 4, 0–1 5, 2–0 6'],
  ['// roads / Graph / { / 1 -- 2 [label=4] / 0 -- 1 [label=5] / 2 -- 0 [label=6] / }', '1–2 4, 0–1 5, 2–0 6'],
  [json('"weight": 1.200', '"weight": 950'), 'a–b 1.2, a–c 950'],
  [
    '{"nodes": [{"id": "a"}, {"id": "b"}], "adjacency": [[{"id": "b", "weight": 2}], [{"id": "a", "weight": 2}]]}',
    'a–b 2',
  ],
  ['{"nodes": [{"id": "a", "edges": [{"to": "b", "weight": 2}]}, {"id": "b", "edges": []}]}', 'a–b 2'],
])('reads %j', async (text, edges) => expect(await edgesOf(text)).toBe(edges));

test.each(['graph { a--b [weight=1] }', '```mermaid / graph LR / a---|1|b / ```', `data = ${json('"weight": 1')};`])(
  'says what is skipped round %j',
  async (graph) =>
    expect((await plain(`Roads / ${graph} / draw(data)`)).notices.slice(1)).toEqual([
      expect.stringMatching(/^Skipped "Roads".* above the graph/),
      'Skipped "draw(data)" below the graph.',
    ]),
);

const yEd = (id: string, y: number, height: number): string =>
  `<node id="n${id}"><data key="d"><y:ShapeNode><y:Geometry x="0" y="${y}" width="0" height="${height}"/><y:NodeLabel>${id}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>`;
const osm = (id: string, y: number): string =>
  `<node id="${id}"><data key="x">0</data><data key="y">${y}</data></node>`;

test.each([
  xml(
    '',
    `${yEd('a', -5, 10)}${yEd('b', 90, 20)}<edge source="na" target="nb"><data key="e"><y:EdgeLabel>1</y:EdgeLabel></data></edge>`,
  ),
  xml(
    '',
    `${osm('a', 0)}${osm('b', -100)}<edge source="a" target="b"><data key="length">1</data></edge><data key="crs">epsg:32630</data>`,
  ),
  'graph [ node [ id "a" graphics [ x 0 y 0 ] ] node [ id "b" graphics [ x 0 y 100 ] ] edge [ source "a" target "b" weight 1 ] ]',
  '{"nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 0, "y": 100}], "links": [{"source": "a", "target": "b", "weight": 1}]}',
  '{"elements": [{"data": {"id": "a"}, "position": {"x": 0, "y": 0}}, {"data": {"id": "b"}, "position": {"x": 0, "y": 100}}, {"data": {"source": "a", "target": "b", "weight": 1}}]}',
])('places the vertices of %j', async (text) => {
  const { edges, positions } = await plain(text);
  expect([edges, Array.from(positions ?? [], (value) => value + 0)]).toEqual(['a–b 1', [0, 0, 0, 100]]);
});

test.each([
  'graph LR / a["-->"] -->|4| b / b -. 5 .->ox',
  'graph [ directed 1 node [ id 0 label "-->" ] node [ id "b" ] node [ id "ox" ] edge [ source 0 target "b" weight 4 ] edge [ source "b" target "ox" weight 5 ] ]',
  '{"directed": true, "nodes": [], "links": [{"source": "-->", "target": "b", "weight": 4}, {"source": "b", "target": "ox", "weight": 5}]}',
])('offers to ignore the directions of %j', async (text) => {
  expect(await read(text)).toMatchObject({ repairs: [{ label: 'Ignore the directions' }] });
  expect(await edgesOf(await applyGraphRepair(lines(text), 'undirected'))).toBe('-->–b 4, b–ox 5');
});

test.each([
  ['graph one { a--b [label=1] } / graph two { a--b [label=2] }', 'two'],
  [xml('', '<edge source="a" target="b" weight="1"/></graph><graph><edge source="a" target="b" weight="2"/>'), '2'],
  ['```mermaid / graph LR / a---|1|b / ``` / Its tree: / ```mermaid / graph LR / a---|2|b / ```', '2'],
  [`[${json('"weight": 1')}, ${json('"weight": 2')}]`, '2'],
])('asks which graph of %j is meant', async (text, graph) => {
  const reading = await read(text);
  expect([reading.kind, doubtsOf(reading).map(({ key }) => key)]).toEqual(['refused', ['graph']]);
  expect(await edgesOf(withChoices(text, { graph }))).toBe('a–b 2');
  expect(await readGraph(lines(text), readCity(lines(text)), { graph: '3' })).toMatchObject({
    cause: expect.stringContaining('there is no graph "3"'),
  });
});

test.each([
  [fixture('one-length-missing.graphml'), 11, 'a–c has no weight, because it has no "length"'],
  [json('"lanes": 2', '"lanes": 3'), 1, 'a–b has no weight'],
  [json('"weight": 2', '"weight": NaN'), 2, '"NaN" is not a weight'],
  ['graph { a--b [label=3]; b--c [label=4] / c--a [label=far, weight=2] }', 2, '"far" is not a weight'],
  ['graph { a } / graph { b }', 2, 'a second graph'],
  ['graph { a--b [label=1] } / b--c [label=2] }', 2, 'outside the braces'],
  ['graph LR / A ---|1| B / B --- C', 3, 'B–C has no weight, because it has no "label"'],
  ['graph LR / A ---|1| B / B C 4', 3, 'Mermaid needs a link'],
  ['graph [ / node [ id 1 ] / edge [ source 1 target 2 weight 3 ] ]', 3, 'no node has the id "2"'],
  ['graph [ / node [ id 1 ]', 2, 'GML needs a key or "]" here, but the text ends'],
  ['{"nodes": [{"id": "a"}], / "links": [{"source": "a" "target": "b"}]}', 2, 'JSON needs "," or "}"'],
  ['{"elements": {"nodes": [ / {"data": {"id": "a"}},', 2, 'the text ends'],
  ['{"nodes": [{"name": "a"}], / "links": [{"source": 0, "target": 1, "value": 1}]}', 2, 'counted from 0'],
])('refuses %j', async (text, line, cause) =>
  expect(await read(text)).toMatchObject({ kind: 'refused', line, cause: expect.stringContaining(cause) }),
);
