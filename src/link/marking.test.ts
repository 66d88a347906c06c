import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unmarked } from '../city/words';
import { classCsv, classRows, exercisesIn, hardestDecisions } from '../teach/homework/classTable';
import type { Move } from '../teach/practice/state';
import { encodeHandIn } from './handIn';
import { markLinksIn } from './marking';

const TRIANGLE = 'A B 1\nB C 2\nA C 2\nC D 5\n';
const RIGHT: Move[] = [
  ['accept', 0],
  ['accept', 2],
  ['reject', 1],
  ['accept', 3],
];
const method = { algorithm: 'kruskal', start: 0, isCareless: false } as const;

const linkOf = async (name: string, moves: unknown[], more = {}) =>
  `https://example.org/#handin=${await encodeHandIn({ name, nonce: 'n', exercise: 'predict', method, positions: null, text: TRIANGLE, moves: moves as Move[], ...more })}`;

async function tableOf(text: string) {
  const attempts = await markLinksIn(text);
  return classRows(attempts, exercisesIn(attempts)[0]?.exercise);
}

test('marks come from the choices, whatever the link claims', async () => {
  const slipping = [['accept', 3], ...RIGHT.slice(0, 2), ['accept', 1]];
  const results = await tableOf(
    [
      await linkOf('P1', RIGHT),
      await linkOf('=P2', slipping, { isFinished: true, mistakes: [] }),
      await linkOf('P3', [['reject', 0], ...slipping]),
    ].join(' '),
  );
  expect(classCsv(results).split('\r\n').slice(1, -1)).toEqual([
    '1,P1,yes,0,0,marked',
    `2,"'=P2",no,2,0,marked`,
    '3,P3,no,3,0,marked',
  ]);
  expect(hardestDecisions(results).map(({ label, attempts }) => `${attempts} ${unmarked(label)}`)).toEqual([
    '2 Seeing that edge A–B (weight 1) is next',
    '2 Whether to accept edge B–C (weight 2)',
    '1 Whether to accept edge A–B (weight 1)',
  ]);
});

test('a damaged link, a repeat and another exercise are listed as that, and spoil no other', async () => {
  const good = await linkOf('P1', RIGHT);
  const impossible = [
    [['accept', 9]],
    [
      ['accept', 0],
      ['accept', 0],
    ],
    [['accept']],
    [['days', 1]],
    [['toString']],
    [['accept', '0']],
    [7],
  ];
  const links = [
    `<${good}>.`,
    good.slice(0, -9),
    good.replace('#handin=', '%23handin%3D'),
    (await linkOf('P2', RIGHT)).replace(/(.{50})/g, '$1\n> '),
    await linkOf('P3', RIGHT, { text: TRIANGLE.replace('5', '6') }),
    ...(await Promise.all(impossible.map((moves) => linkOf('P4', moves)))),
    await linkOf('P5', [], { text: 'not a graph' }),
  ];
  const kinds = (await tableOf(links.join('\nThanks\n\nFrom: a pupil\n'))).map(({ kind }) => kind);
  expect(kinds).toEqual(['marked', 'damaged', 'repeated', 'marked', 'another exercise', ...Array(8).fill('damaged')]);
});

test('two pupils of one name with the same moves are both marked', async () => {
  const links = [await linkOf('Sam', RIGHT), await linkOf('Sam', RIGHT, { nonce: 'm' }), await linkOf('Sam', RIGHT)];
  expect((await tableOf(links.join(' '))).map(({ kind }) => kind)).toEqual(['marked', 'marked', 'repeated']);
});

test('an exercise or a lesson that was sent back is named', async () => {
  const exercise = readFileSync('e2e/fixtures/formats/v2/homework-link.txt', 'utf8');
  const results = await tableOf(`${await linkOf('P1', RIGHT)} https://example.org/${exercise} /%23lesson=ties`);
  expect(results.map(({ kind }) => kind)).toEqual(['marked', 'not a hand-in', 'not a hand-in']);
});

test('hand-ins of version 1 keep their marks', async () => {
  const attempts = await markLinksIn(readFileSync('e2e/fixtures/formats/v1/hand-ins.txt', 'utf8'));
  expect(attempts.map((it) => [it.name, it.isFinished, it.mistakes.length, it.hints, it.scenes.length])).toEqual([
    ['P1', true, 1, 0, 6],
    ['P2', true, 1, 1, 8],
    ['P3', true, 1, 0, 4],
  ]);
});
