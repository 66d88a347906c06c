import { constants } from 'node:os';
import { type ChildProcess, spawnSync } from 'node:child_process';

/** The programs that are running. Each leads its own process group, which includes its children. */
export const running = new Set<ChildProcess>();

function kill(id: number): void {
  try {
    process.kill(id, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** Follows parent ids, because a child can leave its process group. */
function descendantsOf(root: number): number[] {
  const listing = spawnSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).stdout ?? '';
  const pairs = listing.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const family = [root];
  for (const parent of family) for (const [id, parentId] of pairs) if (parentId === parent) family.push(id);
  return family.slice(1);
}

/** Ends a program and all that it started. */
export function endTree({ pid, exitCode, signalCode }: ChildProcess): void {
  if (pid === undefined) return;
  const isAlive = exitCode === null && signalCode === null;
  if (process.platform === 'win32') {
    if (isAlive) spawnSync('taskkill', ['/pid', String(pid), '/T', '/F'], { stdio: 'ignore' });
    return;
  }
  const strays = isAlive ? descendantsOf(pid) : [];
  kill(-pid);
  strays.forEach(kill);
}

/**
 * Ensures that no child outlives the command. The first Ctrl+C kills the runs and aborts the returned signal, so that
 * the faults found so far can be printed. A second Ctrl+C exits at once.
 */
export function watchForStop(): AbortSignal {
  const stop = new AbortController();
  process.on('exit', () => running.forEach(endTree));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      process.exitCode = 128 + constants.signals[signal];
      if (stop.signal.aborted) process.exit();
      stop.abort();
      running.forEach(endTree);
    });
  }
  return stop.signal;
}
