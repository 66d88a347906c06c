import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Readable } from 'node:stream';
import spawn from 'cross-spawn';
import type { Outcome } from '../../check/trial';
import { endTree, running } from './processes';

export interface Program {
  readonly command: readonly string[];
  readonly cwd?: string;
  readonly limitMs: number;
}

/** Room for a line of debugging about every pipe of a full-size city. */
const MOST_OUTPUT = 64 * 1024 * 1024;
const KEPT_OUTPUT = 4096;
/** How long to wait for output after the program exits. A detached child could keep the pipes open for ever. */
const GRACE_MS = 500;

export interface RunResult {
  readonly outcome: Outcome;
  /** Whether it printed anything besides its answer. */
  readonly isChatty: boolean;
}

interface Exit {
  readonly stopped: 'timeout' | 'flood' | undefined;
  readonly code: number | null;
  readonly signal: string | null;
  readonly got: string | null;
  readonly stderr: string;
}

function outcomeOf({ stopped, code, signal, got, stderr }: Exit): Outcome {
  if (stopped === 'timeout') return { kind: 'timeout', got: null };
  if (stopped === 'flood') {
    const cause = `it printed more than ${MOST_OUTPUT / 2 ** 20} MB, and was stopped`;
    return { kind: 'crash', got: null, cause, stderr: '' };
  }
  if (code === 0) return { kind: 'answer', got };
  const exception = stderr.match(/\b[\w.:]*(?:Error|Exception|_error|_range|_alloc)\b/g)?.at(-1);
  const ending = signal ? `it was ended by ${signal}` : `it exited with code ${code}`;
  return { kind: 'crash', got, cause: exception ? `${ending} (${exception})` : ending, stderr };
}

/**
 * Runs the program once. It rejects only if the program cannot be started. There is no shell, except for a .cmd or .bat file
 * on Windows, which cross-spawn hands to cmd.exe with its arguments escaped.
 */
export function runOnce({ command: [file, ...args], cwd, limitMs }: Program, input: string): Promise<RunResult> {
  return new Promise((resolve, reject) => {
    const options = { cwd, detached: process.platform !== 'win32', windowsHide: true };
    const child = spawn(file, args, options) as ChildProcessWithoutNullStreams;
    running.add(child);
    let stopped: 'timeout' | 'flood' | undefined;
    const stop = (why: typeof stopped): void => {
      if (!stopped) endTree(child);
      stopped ??= why;
    };
    let timer = setTimeout(stop, limitMs, 'timeout');
    let printed = 0;
    const tailOf = (stream: Readable): { text: string; isCut: boolean } => {
      const tail = { text: '', isCut: false };
      stream.setEncoding('utf8').on('data', (piece: string) => {
        printed += piece.length;
        if (printed > MOST_OUTPUT) return stop('flood');
        // Collapse trailing white space, so that it cannot push the answer out of the kept tail.
        const text = (tail.text + piece).trimEnd() + (/\s$/.test(piece) ? '\n' : '');
        tail.isCut ||= text.length > KEPT_OUTPUT && text.slice(0, -KEPT_OUTPUT).trim() !== '';
        tail.text = text.slice(-KEPT_OUTPUT);
      });
      return tail;
    };
    child.on('error', (error) => {
      clearTimeout(timer);
      running.delete(child);
      reject(error);
    });
    const stdout = tailOf(child.stdout);
    const stderr = tailOf(child.stderr);
    // A program need not read all of its input.
    child.stdin.on('error', () => {}).end(input);

    child.on('exit', () => {
      endTree(child);
      running.delete(child);
      clearTimeout(timer);
      // Node reads pending output before it runs an immediate, so none is lost on a busy machine.
      timer = setTimeout(() => setImmediate(() => child.stdio.forEach((stream) => stream?.destroy())), GRACE_MS);
    });
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      const words = stdout.text.split(/\s+/).filter(Boolean);
      const got = words.at(-1) ?? null;
      const outcome = outcomeOf({ stopped, code, signal, got, stderr: stderr.text });
      resolve({ outcome, isChatty: outcome.kind === 'answer' && (words.length > 1 || stdout.isCut) });
    });
  });
}
