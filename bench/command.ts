import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { COMMAND } from '../scripts/dist.js';
import { type Subject, everyShape, fullSize, sample, tenTimes } from './cities';
import { highest, lazy, median, timeOf } from './samples';
import { type Row, atMost, mb, ms, within } from './table';

function solveOnce({ file, days }: Subject) {
  const command = ['--import', './bench/peak.js', COMMAND, 'solve', '--json', file];
  const start = performance.now();
  const run = spawnSync(process.execPath, command, { stdio: ['ignore', 'pipe', 'pipe', 'pipe'], maxBuffer: Infinity });
  const time = performance.now() - start;
  assert.equal(run.status, 0, run.stderr.toString());
  assert.equal(JSON.parse(run.stdout.toString()).swaps.length, days);
  return { time, peak: 1024 * Number(run.output[3]) };
}

function solve(city: Subject, runs: number) {
  const results = Array.from({ length: runs }, () => solveOnce(city));
  return {
    name: city.name,
    time: median(results.map((run) => run.time)),
    peak: median(results.map((run) => run.peak)),
  };
}

const bothSizes = lazy(() => [solve(fullSize(), 5), solve(tenTimes(), 3)]);

export function commandScaling(): Row[] {
  const [full, large] = bothSizes();
  return [
    { measure: '`solve --json`, whole process', figure: ms(full.time) },
    {
      measure: 'Ten times full size: `solve --json`, whole process',
      figure: ms(large.time),
      ...atMost(15, large.time, full.time, 'full size'),
    },
  ];
}

export function commandMemory(): Row[] {
  const shapes = everyShape().map((city) => solve(city, 3));
  const worst = highest(shapes, ({ peak }) => peak);
  const [full, large] = bothSizes();
  return [
    { measure: `Peak memory of \`solve --json\`, worst shape (${worst.name})`, ...within(128e6, worst.peak, mb) },
    {
      measure: 'Ten times full size: peak memory of `solve --json`',
      figure: mb(large.peak),
      ...atMost(10, large.peak, full.peak, 'full size', mb),
    },
  ];
}

/** A minimal script to compare the command with. `limit` is the highest ratio of their times that meets the target. */
interface Floor {
  readonly name: string;
  readonly script: string;
  readonly answers: boolean;
  readonly limit: number;
}

/** A byte scan, a radix sort and a union-find, with no checks. Like the contest's tests, it is beside the project. */
const LEAN: Floor = { name: 'a lean script', script: '../shared/tools/lean.cjs', answers: true, limit: 1.4 };
const EMPTY: Floor = { name: 'an empty script', script: 'bench/floors/empty.cjs', answers: false, limit: 1.3 };

/** The environment is empty, since a setting such as NODE_EXTRA_CA_CERTS slows every start, and would flatter a ratio. */
const timeOfNode = (answer: string, ...args: string[]): number =>
  timeOf(() => assert.equal(String(spawnSync(process.execPath, args, { env: {} }).stdout).trim(), answer));

/** The command and the minimal script run alternately, so that a change in the machine's speed affects both. */
function againstFloor(what: string, { file, days }: Subject, floor: Floor, runs: number): Row {
  const measure = `\`solve\`, whole process, ${what}`;
  const timeCommand = (): number => timeOfNode(String(days), COMMAND, 'solve', file);
  if (!existsSync(floor.script)) {
    const time = median(Array.from({ length: runs }, timeCommand));
    return { measure, figure: ms(time), against: `nothing: ${floor.script} is missing` };
  }
  const timeFloor = (): number => timeOfNode(floor.answers ? String(days) : '', floor.script, file);
  const rounds = Array.from({ length: runs }, () => [timeCommand(), timeFloor()]);
  const [own, least] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
  return { measure, figure: ms(own), ...atMost(floor.limit, own, least, floor.name) };
}

export const commandFloors = (): Row[] => [
  againstFloor('full size', fullSize(), LEAN, 41),
  againstFloor('ten times full size', tenTimes(), LEAN, 11),
  againstFloor('sample 1', sample(1), EMPTY, 41),
];
