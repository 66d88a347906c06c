import { describe, expect, test } from 'vitest';
import { NAME_LENGTH, NESTING } from '../../../city/limits';
import { lines, plain, read } from '../../../testing/plainText';
import { readCity } from '../..';
import { applyGraphRepair } from '..';
import { readList } from './readList';

test('rows that would be cities only if those could have no buildings are a list', async () =>
  expect((await plain('0 1 1 / 0 2 2 / 2 3 -2 / 2 1 1 / 0 0 1')).names).toBe('0,1,2,3'));

test.each([
  'A-B 4 / B - C: 2,5',
  'A to B = 4 / (B, C) 2.5 km',
  '- w(A,B) = 4 / - w(B,C) = 2.50',
  'A-B-4 / B -- C (2.5)',
  'Edges: AB 4, BC 2.5.',
  'AB=4 BC=2.5',
  'A，B，４ / B C ２．５',
  'Exercise 4 2024 / A B 4 # 1 2 3 / /* A C 9 */ / B C 2.5 // x / Total weight 6.5',
  '> A\tB\t4 / > / > B C 2.5',
  'Roads,, / ,, / A,B,4 / "B","C","2,5" / Total,,6.5',
  ',source,target,weight / 0,A,B,4 / 1,B,C,2.5',
  'Gewicht;Von;Nach / 4;A;B / 2,500;B;C',
  'Town 1,Town 2,km / A,B,4 / B,C,2.5',
  '| Edge | Weight | / |---|---| / | A–B | 4 | / | BC | 2.5 |',
  "G.add_edge('A', 'B', weight=4) / G.add_edge('B', 'C', weight=2.5)",
  '[{"from": "A", "to": "B", "weight": 4}, / {"source": "B", / "target": "C", "weight": 2.5}]',
  "{'A': {'B': 4}, 'B': {'A': 4, 'C': 2.5}, 'C': {'B': 2.5}}",
  "graph = {'A': [('B', 4)], 'B': [('C', 2.5)]}",
  "[(4, 'A', 'B'), (2.5, 'B', 'C')]",
  "[('A', 'B', {'weight': 4}), ('B', 'C', {'weight': 2.5})]",
  "A B {'colour': 'red', 'weight': 4} / B C {'weight': 2.5}",
])('reads %j', async (text) => expect((await plain(text)).edges).toBe('A–B 4, B–C 2.5'));

test.each([
  ['Elm Bay - Fox Hill 12 / Fox Hill – Saint-Malo: 3', 'Elm Bay,Fox Hill,Saint-Malo'],
  ['Elm Bay   Fox Hill   12 / Fox Hill   Oak   3', 'Elm Bay,Fox Hill,Oak'],
  ['from to 4 / to weight 5 / Output from 1', 'from,to,weight,Output'],
  ['C# F# 4 / Gate,#2,3', 'C#,F#,Gate,#2'],
  ['I\u0302le B 1 / \u202eÎle C 2', 'Île,B,C'],
  ['Elm\u00a0Bay,A,1 / Elm Bay,B,2', 'Elm Bay,A,B'],
  ['30 10 4.5 / 10 9 0.5', '9,10,30'],
  ['4 1 / 2 0 7', '0,1,2,3'],
  ['5 / 1 2 4 / 2 3 5', '1,2,3,4,5'],
  ['1 / 3 2 / 10 20 4 / 20 30 5 / 0 0', '10,20,30'],
  ['0 -- 1 4 / 1 -- 2 5', '0,1,2'],
  ['from to weight / Output', 'Output'],
  ['from to weight / 9 / "a ""b"" # c" 1 4 / 9 / 5', '9,a "b" # c,1,5'],
  ["from,to,weight / '=x,, / A,'-1,3", '=x,A,-1'],
])('%j has the vertices %s', async (text, names) => expect((await plain(text)).names).toBe(names));

test('edges listed both ways are folded, unless our own heading or M says otherwise', async () => {
  expect(await plain('A B 4 / # x / B C 1 / C B 1.0 / B A 4')).toMatchObject({
    edges: 'A–B 4, B–C 1',
    pipeLines: Int32Array.of(1, 3),
    notices: ['Read as an edge list: 3 vertices and 2 edges.', expect.stringContaining('both ways')],
  });
  for (const top of ['from to weight', '2 2'])
    expect((await plain(`${top} / A B 4 / B A 4`)).edges).toBe('A–B 4, B–A 4');
});

test.each([
  ['Sample Input 1 / 3 2 / 1 2 4 / 2 3 5 / Sample Output 1 / 9', '9'],
  ['## Input / ``` / 3 2 / 1 2 4 / 2 3 5 / ``` / ## Output / ``` / 9.00 / ```', '9'],
  ['Input: n = 3, roads = [[1,2,4],[2,3,5]] / Output: 9 / Explanation: not [1,3,7]', '9'],
  ['Input: n = 3, roads = [[1,2,4],[2,3,5]] / Output: [[1,2,4]]', null],
  ['1 2 4 / 2 3 5 / Output / 1 2 4 / 2 3 5', null],
  ['3 2 / 1 2 4 / 2 3 5 / Output: 1 2 4', null],
])('takes no edge from the output of %j', async (text, expected) =>
  expect(await plain(text)).toMatchObject({ edges: '1–2 4, 2–3 5', expected }),
);

describe('refuses', () => {
  test.each<[string, number | null, string]>([
    ['A B x / B C 4 / C D 1', 1, '"x" is not a weight'],
    ['A B 4 / B C', 2, 'B–C has no weight'],
    ['AB 4, AC, BC 4', 1, 'A–C has no weight'],
    ['A B / B C', 1, 'A–B has no weight'],
    ['0 -- 1 / 1 -- 2 / 0 -- 2', 1, '0–1 has no weight'],
    ['3 3 / 1 2 4 / 2 3 / 1 3 6', 3, '2–3 has no weight'],
    ["0 1 {'weight': 6} / 1 2 {}", 2, '1–2 has no weight'],
    ['g.addEdge(0, 1, 10); / g.addEdge(2, 3);', 2, '2–3 has no weight'],
    ['NY TX 4 / TX 5', 2, 'two names and a weight'],
    ['from,to,weight / Fox Hill,12 / A,B,3', 2, 'two names and a weight'],
    ['from,to,weight / A,B,3,5', 2, 'has more'],
    ['Elm Bay Fox Hill 12 / Fox Hill Gull Rock 3', 1, 'in double quotes'],
    ['From,To,km / ,Fox Hill,12', 2, 'two names and a weight'],
    ['To,km / Fox Hill,12', 2, 'two names and a weight'],
    ['From,To,km / "Elm / Bay,Oak,12', 2, 'does not close'],
    ['from to weight', 1, 'no edges'],
    ['3 2 / 1 2 4 / 2 9 5 / 9 7 1', 4, '2 edges promised, 3 found'],
    ['4 2 / 1 2 4 / 2 9 5', 3, 'vertex 9, but N is 4'],
    ['[[0,1,4], / [1,2,5], / [2,3', 3, 'never closes'],
    ['A B 1 / A \x1b 2', 2, 'control character'],
    [`A ${'x'.repeat(NAME_LENGTH + 1)} 1`, 1, 'past the limit'],
    ['A B 1e400', 1, 'past the limit'],
    [`edges = ${'['.repeat(NESTING + 1)}0,1,4`, 1, 'past the limit'],
    ['2000000000 1 / A B 1', 1, 'past the size limit'],
    ['Dear all, / see you in room 4 / at 5', 1, 'does not begin a graph in any known form'],
  ])('%j, with no repair', async (text, line, cause) =>
    expect(await read(text)).toMatchObject({
      kind: 'refused',
      line,
      cause: expect.stringContaining(cause),
      repairs: [],
    }),
  );

  const AS_PLAIN = 'Read it as a plain graph';

  test.each([
    ['3 3 0 / a b 4 / b c 8 / a c 2', 'this one is "a"', AS_PLAIN, '3 3 / a b 4 / b c 8 / a c 2'],
    ['3 3 0 / 1 2 3 / 2 3 2.5 / 1 3 1', 'whole numbers', AS_PLAIN, '3 3 / 1 2 3 / 2 3 2.5 / 1 3 1'],
    ['5 7 2 / 1 2 6 / 2 3 5', '7 pipes promised', AS_PLAIN, 'from to weight / 5 7 2 / 1 2 6 / 2 3 5'],
    ['3 4 0 / 1 2 3 / 2 3 4 / Output: 1 3 7', '2 found', 'Set M to 2', '3 2 0 / 1 2 3 / 2 3 4 / Output: 1 3 7'],
    ['// 2 1 0 / // 1 2 3', 'inside a comment', 'Remove the comment marks', '2 1 0 / 1 2 3'],
    ['3 7 / A B 1 / B C 2', '7 edges promised', 'Set M to 2', '3 2 / A B 1 / B C 2'],
    ['4 2 / A B 1 / B C 2', '4 vertices promised', 'Leave out the counts', '# 4 2 / A B 1 / B C 2'],
    ['2017 / 1 2 4 / 2 3 5', 'counts neither', 'Leave out the counts', '# 2017 / 1 2 4 / 2 3 5'],
    ['A -> B 4', 'has a direction', 'Ignore the directions', 'A – B 4'],
  ])('%j, and offers a repair', async (text, cause, label, result) => {
    const reading = await read(text);
    if (reading.kind !== 'refused') return expect.fail(`read as ${reading.kind}`);
    expect(reading.cause).toContain(cause);
    const id = reading.repairs.find((repair) => repair.label === label)?.id ?? '';
    expect(await applyGraphRepair(lines(text), id)).toBe(lines(result));
    expect((await read(result)).kind).not.toBe('refused');
  });

  test('a repair that would not end in a graph', async () => {
    const text = '3 9 0 / 1 2 3 / 2 3 3 / 1 7 1';
    expect(readCity(lines(text))).toMatchObject({ repairs: [{ label: 'Set M to 3' }] });
    expect(await read(text)).not.toMatchObject({
      repairs: expect.arrayContaining([{ id: 'set-pipes', label: 'Set M to 3' }]),
    });
  });
});

test.each([
  ['graph { / 3 -- 2 / 0 -- 1 / 0 -- 2 / }', 'DOT'],
  ['NODE_COORD_SECTION / 1 30.0 40.0 / 2 10.0 25.0 / EOF', 'TSPLIB'],
  ['8 / 2 / 4 5 0.35 / 4 7 0.37', 'costs are whole numbers'],
  ['9 14 0 / a b 4 / b c 8', 'this one is "a"'],
  ['Output / 1 2 3 / 2 3 4', 'list of pipes'],
])('the contest reader gives %j its true cause, and no repair', (text, cause) =>
  expect(readCity(lines(text))).toMatchObject({ cause: expect.stringContaining(cause), repairs: [] }),
);

test('a long list is read whole, though the contest reader looks only at its ends', async () => {
  const text = Array.from({ length: 6000 }, (_, i) => `v${i} v${i + 1} ${i}.5`).join('\n');
  expect(await read(text)).toMatchObject({ graph: { buildings: 6001 }, pipeLines: null });
  expect(readCity(`${text}\nThe city\n2 1 0\n1 2 3`).kind).toBe('city');
});

test('the list reader leaves alone what may be a city', () => {
  expect([readList('3 3 0\n1 2 3'), readList('Hello')]).toEqual([null, null]);
});
