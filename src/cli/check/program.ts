import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { Outcome } from '../../check/search';
import { endTree, running } from './processes';

export interface Program {
  readonly command: readonly string[];
  readonly cwd?: string;
  readonly limitMs: number;
}

/** Room for a line of debugging about every pipe of a full-size city. */
const MOST_OUTPUT = 64 * 1024 * 1024;
const KEPT_OUTPUT = 4096;
/** A process that has escaped may hold the program's output open for ever. */
const GRACE_MS = 500;

export interface Ran {
  readonly outcome: Outcome;
  /** Whether it printed anything besides its answer. */
  readonly isChatty: boolean;
}

function causeOf(code: number | null, signal: string | null, stderr: string): string {
  const exception = stderr.match(/\b[\w.:]*(?:Error|Exception|_error|_range|_alloc)\b/g)?.at(-1);
  return `${signal ? `it was ended by ${signal}` : `it exited with code ${code}`}${exception ? ` (${exception})` : ''}`;
}

/** Runs the program once, with no shell. It rejects only if the program cannot be started. */
export function runOnce({ command: [file, ...args], cwd, limitMs }: Program, input: string): Promise<Ran> {
  return new Promise((resolve, reject) => {
    const child = spawn(file, args, { cwd, detached: process.platform !== 'win32', windowsHide: true });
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
        if ((printed += piece.length) > MOST_OUTPUT) return stop('flood');
        // Blank space after the answer must not push it out.
        const text = (tail.text + piece).trimEnd() + (/\s$/.test(piece) ? '\n' : '');
        tail.isCut ||= text.length > KEPT_OUTPUT && text.slice(0, -KEPT_OUTPUT).trim() !== '';
        tail.text = text.slice(-KEPT_OUTPUT);
      });
      return tail;
    };
    child.on('error', (error) => (clearTimeout(timer), running.delete(child), reject(error)));
    const [stdout, stderr] = [child.stdout, child.stderr].map(tailOf);
    // A program need not read all of its input.
    child.stdin.on('error', () => {}).end(input);

    child.on('exit', () => {
      endTree(child);
      running.delete(child);
      clearTimeout(timer);
      // Output that is waiting is read before an immediate runs, even on a busy machine.
      timer = setTimeout(() => setImmediate(() => child.stdio.forEach((stream) => stream?.destroy())), GRACE_MS);
    });
    child.on('close', (code, signal) => {
      clearTimeout(timer);
      const words = stdout.text.split(/\s+/).filter(Boolean);
      const got = stopped ? null : (words.at(-1) ?? null);
      const cause =
        stopped === 'flood'
          ? `it printed more than ${MOST_OUTPUT / 2 ** 20} MB, and was stopped`
          : code !== 0 && causeOf(code, signal, stderr.text);
      const outcome: Outcome =
        stopped === 'timeout'
          ? { kind: 'timeout', got: null }
          : cause
            ? { kind: 'crash', got, cause, stderr: stopped ? '' : stderr.text }
            : { kind: 'answer', got };
      resolve({ outcome, isChatty: outcome.kind === 'answer' && (words.length > 1 || stdout.isCut) });
    });
  });
}
