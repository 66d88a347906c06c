import { expect } from '@playwright/test';
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { COMMAND } from '../scripts/dist.js';

export const start = (...args: string[]) => spawn(process.execPath, [COMMAND, ...args]);

export async function outcomeOf(child: ChildProcessWithoutNullStreams) {
  // The command may stop reading before the test stops writing.
  child.stdin.on('error', () => {});
  const output = child.stdout.destroyed ? '' : text(child.stdout);
  const [stdout, stderr, [code]] = await Promise.all([output, text(child.stderr), once(child, 'close')]);
  expect(stderr, 'no stack trace').not.toMatch(/^\s+at |node:/m);
  return { code, stdout, stderr };
}

export function run(args: string[], input: string | Buffer = '') {
  const child = start(...args);
  child.stdin.end(input);
  return outcomeOf(child);
}

export const failure = (pattern: RegExp, code = 1) => ({ code, stdout: '', stderr: expect.stringMatching(pattern) });
