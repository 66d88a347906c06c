import { rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { type Outcome, search } from '../../check/search';
import type { City } from '../../city/city';
import { count } from '../../city/words';
import { writeCity } from '../../city/write';
import { type CheckCommand, LOCAL_SITE } from '../arguments';
import { print, tell } from '../terminal';
import { folderWithout } from './folder';
import { endAllOnExit } from './processes';
import { runOnce } from './program';
import { entryOf, paragraphOf, summaryOf } from './report';
import { checkCommand, checkFound, spawnFailure } from './starting';

const MOST_LANES = 4;
/** Once a program has hung on a small city, another small one gets this many times its slowest answer. */
const PATIENCE = { times: 5, leastMs: 500 };

function showProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
}

/** Tests a student's program, and exits 1 if it finds a fault. */
export async function check({ command, json, seconds, site, file }: CheckCommand): Promise<void> {
  checkCommand(command);
  endAllOnExit();
  process.on('exit', () => showProgress(''));
  const lanes = Math.min(MOST_LANES, availableParallelism());
  const folders = Array.from({ length: lanes }, () => file && folderWithout(file));
  const printed = new Set<string | null>();
  let [isChatty, slowestMs] = [false, 0];

  async function run(city: City, isHurried: boolean): Promise<Outcome> {
    const [input, cwd, start] = [writeCity(city), folders.pop(), performance.now()];
    if (cwd && file) {
      rmSync(join(cwd, file), { force: true });
      writeFileSync(join(cwd, file), input);
    }
    const limitMs = Math.min(
      1000 * seconds,
      isHurried ? Math.max(PATIENCE.leastMs, PATIENCE.times * slowestMs) : Infinity,
    );
    const ran = await runOnce({ command, cwd, limitMs }, input).catch((error: unknown) => {
      throw spawnFailure(command, error);
    });
    folders.push(cwd);
    checkFound(ran.outcome);
    if (ran.outcome.kind === 'answer') slowestMs = Math.max(slowestMs, performance.now() - start);
    isChatty ||= ran.isChatty;
    printed.add(ran.outcome.got);
    return ran.outcome;
  }

  const findings = await search({
    run,
    lanes,
    report: (doing, tried) => showProgress(`${doing}… ${count(tried, 'city')} so far`),
  });
  showProgress('');
  const { tried, faults } = findings;
  const entries = await Promise.all(faults.map((fault) => entryOf(fault, site ?? LOCAL_SITE)));
  if (isChatty)
    tell('Warning: your program prints more than its answer. The last word was taken, but a judge may not allow it.');
  if (printed.size === 1 && !file)
    tell('It printed the same for every city. If it reads a file, give that name with --file NAME.');
  const paragraphs = faults.map((fault, index) => paragraphOf(fault, entries[index], seconds));
  const serving =
    !site && paragraphs.some((text) => text.includes(LOCAL_SITE))
      ? 'Run "watermoo" to serve the map that the links open.\n'
      : '';
  await print(
    json ? [`${JSON.stringify({ tried, faults: entries })}\n`] : [...paragraphs, summaryOf(findings), serving],
  );
  if (faults.length > 0) process.exitCode = 1;
}
