import { rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { ProgramRunner } from '../../check/tester';
import type { Outcome } from '../../check/trial';
import type { City } from '../../city/city';
import { writeCity } from '../../city/write';
import type { CheckCommand } from '../arguments';
import { folderWithout, withAbsolutePaths } from './folder';
import { type RunResult, runOnce } from './program';
import { checkFound, spawnFailure } from './starting';

const MOST_LANES = 4;
/** Once a program has hung, the time limit for a small city is this multiple of its slowest answer so far. */
const PATIENCE = { times: 5, leastMs: 500 };

/** Runs the user's command on cities, and tells `onRun` of each run. */
export function runnerFor(
  { command, seconds, file }: CheckCommand,
  onRun: (ran: RunResult) => void,
): Pick<ProgramRunner, 'run' | 'lanes'> {
  const lanes = Math.min(MOST_LANES, availableParallelism());
  const folders = Array.from({ length: lanes }, () => file && folderWithout(file));
  const words = file ? withAbsolutePaths(command) : command;
  let slowestMs = 0;

  async function run(city: City, isHurried: boolean): Promise<Outcome> {
    const input = writeCity(city);
    const cwd = folders.pop();
    if (cwd && file) {
      rmSync(join(cwd, file), { force: true });
      writeFileSync(join(cwd, file), input);
    }
    const patienceMs = isHurried ? Math.max(PATIENCE.leastMs, PATIENCE.times * slowestMs) : Infinity;
    const limitMs = Math.min(1000 * seconds, patienceMs);
    const start = performance.now();
    const ran = await runOnce({ command: words, cwd, limitMs }, input).catch((error: unknown) => {
      throw spawnFailure(command, error);
    });
    folders.push(cwd);
    checkFound(ran.outcome);
    if (ran.outcome.kind === 'answer') slowestMs = Math.max(slowestMs, performance.now() - start);
    onRun(ran);
    return ran.outcome;
  }
  return { run, lanes };
}
