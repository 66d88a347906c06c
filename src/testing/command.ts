import { expect, vi } from 'vitest';
import * as input from '../cli/input';
import { main } from '../cli/main';
import * as terminal from '../cli/terminal';

/** Runs `watermoo` in this process. Tests of real pipes, consoles and sockets are in `e2e/command.spec.ts`. */
export async function run(args: string[], stdin: string | Buffer = '') {
  let stdout = '';
  let stderr = '';
  const { inputOf } = input;
  const spies = [
    vi.spyOn(input, 'inputOf').mockImplementation(async (file) => (file === null ? Buffer.from(stdin) : inputOf(file))),
    vi.spyOn(terminal, 'print').mockImplementation(async (pieces) => {
      stdout += [...pieces].join('');
    }),
    vi.spyOn(process.stderr, 'write').mockImplementation((line) => {
      stderr += line;
      return true;
    }),
  ];
  try {
    const code = await main(args);
    return { code, stdout, stderr };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

export const failure = (pattern: RegExp, code = 1) => ({ code, stdout: '', stderr: expect.stringMatching(pattern) });
