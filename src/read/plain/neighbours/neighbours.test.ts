import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { plain, read } from '../../../testing/plainText';
import { doubtsOf, withChoices } from '../../choices';

const caseOf = (file: string): string =>
  readFileSync(new URL(`../../../../e2e/fixtures/cases/readings/${file}`, import.meta.url), 'utf8');

test.each([
  ...[
    'A: B 4, D 7 / B: A 4 / E:',
    'Graph: / A -> B(4) D(7) / B -> A(4) / E ->',
    'A -> B (4) -> D (7) -> NULL / B -> A (4) -> NULL / E -> NULL',
    'A: (B, 4), (D, 7) / E: -',
    'A: B=4 D=7 # first / D: A=7.0 / E: none',
    'A: B:4, D:7 / B: A:4 / E',
    'A: B-4, D-7 / B: A-4 / E:',
    'A | B,4 | D,7 / B | A,4 / E |',
    'A B:4 D:7 / B A:4 / D A:7 / E',
    "A: {'B': 4, 'D': 7} / B: {'A': 4} / E: {}",
    "'A': [('B', 4), ('D', 7)], / 'B': [('A', 4)], / 'E': [],",
    'A: (4, B), (7, D) / B: (4, A) / E:',
    'Vertices: A, B, D, E / A: B (4 km), D (7 km) / B: A (4 km)',
    'Vertex A: B (weight 4), D (weight 7) / Vertex B: A (weight 4) / Vertex E: / Output: 11',
  ].map((text) => [text, 'A–B 4, A–D 7', 'A,B,D,E']),
  ...[
    '0 -> [(1, 4), (3, 7)] / 1 -> [(0, 4)] / 2 -> [] / 3 -> [(0, 7)]',
    '4 2 / 0: 1 4, 3 7 / 1: 0 4 / 3: 0 7',
    '0: 1 4 3 7 / 1: 0 4 / 2: / 3: 0 7',
    'adj[0] = 1(4) 3(7) / adj[1] = 0(4) / adj[2] =',
  ].map((text) => [text, '0–1 4, 0–3 7', '0,1,2,3']),
  ['Elm Bay: Fox Hill 2,5; Oak 7 / Oak: Elm Bay 7', 'Elm Bay–Fox Hill 2.5, Elm Bay–Oak 7', 'Elm Bay,Fox Hill,Oak'],
  [caseOf('neighbours.txt'), 'A–B 4, A–D 7, B–C 2, C–D 3', 'A,B,D,C'],
])('reads %j', async (text, edges, names) => {
  const reading = await plain(text);
  expect(reading).toMatchObject({ edges, names });
  expect(doubtsOf(reading)).toEqual([]);
});

test.each<[string, number, string]>([
  ['A: B 4, C 2 / B: A 5', 2, 'A to B is 4, but B to A is 5'],
  ['A: B 4, C 2 / B: A 4, C', 2, 'B–C has no weight'],
  ['A: B(4) C(2) / B: A(4) C(x)', 2, '"x" is not a weight'],
  ['0: 1 4, 2 3 / 1: 0 4, 2, 3 / 2: 0 3, 3 1', 2, '1–2 has no weight'],
  ['A: B, C / B: A / C: A', 1, 'no weights'],
  ['0: 1 2 / 1: 0 2 / 2: 0 1', 1, 'no weights'],
  ['A: B 4, C 2 / B C 7 / C: A 2', 2, 'is not a vertex and its neighbours'],
])('refuses %j', async (text, line, cause) =>
  expect(await read(text)).toMatchObject({ kind: 'refused', line, cause: expect.stringContaining(cause) }),
);

test('asks whether 2,4 is a neighbour and a weight', async () => {
  const text = caseOf('neighbour-pairs.txt');
  const reading = await plain(text);
  expect(reading.edges).toBe('1–2 4, 1–4 7, 2–3 2, 3–4 3');
  expect(doubtsOf(reading)).toMatchObject([
    { key: 'decimal', doubt: { reason: expect.stringContaining('neighbour') } },
  ]);
  expect(doubtsOf(await plain(withChoices(text, { decimal: 'point' })))).toEqual([]);
});

test('asks whether the weight comes first', async () =>
  expect(doubtsOf(await read('0: (7, 1), (9, 2) / 1: (7, 0) / 2: (9, 0)'))).toMatchObject([
    { key: 'weight', doubt: { likely: '1' } },
  ]));
