import { type Fault, search } from '../../check/search';
import { count } from '../../city/words';
import { type CheckCommand, LOCAL_SITE } from '../arguments';
import { print, tell } from '../terminal';
import { watchForStop } from './processes';
import type { RunResult } from './program';
import { entryOf, paragraphOf, summaryOf } from './report';
import { checkCommand } from './starting';
import { runnerFor } from './runner';
import { warningsFor } from './warnings';

function showProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
}

/** Tests a student's program, and exits 1 if it finds a fault. */
export async function check(options: CheckCommand): Promise<void> {
  const { command, json, seconds, site = LOCAL_SITE, file } = options;
  checkCommand(command);
  const signal = watchForStop();
  process.on('exit', () => showProgress(''));
  const runs: RunResult[] = [];
  let needsServer = false;

  async function printFault(fault: Fault): Promise<void> {
    const paragraph = paragraphOf(fault, await entryOf(fault, site), seconds);
    needsServer ||= paragraph.includes(LOCAL_SITE);
    showProgress('');
    await print([paragraph]);
  }

  const findings = await search({
    ...runnerFor(options, (ran) => runs.push(ran)),
    signal,
    report: (doing, tried) => showProgress(`${doing}… ${count(tried, 'city')} so far`),
    onFault: json ? undefined : printFault,
  });
  showProgress('');
  if (!signal.aborted) warningsFor(runs, file !== undefined).forEach(tell);
  if (json) {
    const faults = await Promise.all(findings.faults.map((fault) => entryOf(fault, site)));
    await print([`${JSON.stringify({ tried: findings.tried, faults })}\n`]);
  } else {
    await print([summaryOf(findings), needsServer ? 'Run "watermoo" to serve the map that the links open.\n' : '']);
  }
  if (findings.faults.length > 0) process.exitCode ??= 1;
}
