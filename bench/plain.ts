import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { COMMAND } from '../scripts/dist.js';
import { type Subject, fullSize, tenTimes } from './cities';
import { median, timeOf } from './samples';
import { type Row, atMost, ms } from './table';

/** The same pipes, with names such as "town_2bj" and weights in thousandths. */
function namedFile({ bytes, file }: Subject): string {
  const edges = String(bytes)
    .replace(/^.*\n/, '')
    .replace(/(\d+) (\d+) (\d+)/g, (_, a, b, cost) => {
      const [from, to] = [a, b].map((end) => `town_${Number(end).toString(36)}`);
      return `${from} ${to} ${(cost / 1000).toFixed(3)}`;
    });
  writeFileSync(`${file}.txt`, edges);
  return `${file}.txt`;
}

const commandTime = (...args: string[]): number =>
  timeOf(() => assert.equal(spawnSync(process.execPath, [COMMAND, ...args], { stdio: 'ignore' }).status, 0));

export function plainSpeed(): Row[] {
  const named = namedFile(fullSize());
  const large = namedFile(tenTimes());
  const rounds = Array.from({ length: 5 }, () => [
    commandTime('solve', fullSize().file),
    commandTime('mst', named),
    commandTime('mst', large),
  ]);
  const [city, full, ten] = [0, 1, 2].map((column) => median(rounds.map((round) => round[column])));
  return [
    {
      measure: '`mst` on a named, decimal edge list',
      figure: ms(full),
      ...atMost(3, full, city, '`solve`'),
    },
    {
      measure: 'The same at ten times full size',
      figure: ms(ten),
      ...atMost(15, ten, full, 'full size'),
    },
  ];
}
