import { getSystemErrorMap } from 'node:util';

/** An error with further lines, on what to do about it. */
export class Failure extends Error {
  readonly advice: readonly string[];
  readonly exitCode: number;
  constructor(message: string, advice: readonly string[], exitCode = 1) {
    super(message);
    this.advice = advice;
    this.exitCode = exitCode;
  }
}

/** A mistake on the command line, as opposed to one in the input. */
export class UsageError extends Failure {
  constructor(message: string) {
    super(message, ['See "watermoo --help".'], 2);
  }
}

const PLAINER: Partial<Record<string, string>> = { EISDIR: 'it is a folder', EADDRINUSE: 'it is already in use' };

/** Why a system call failed, in words: "permission denied". */
export function reasonFor(error: unknown): string {
  const { code = '', errno = 0, message } = error as NodeJS.ErrnoException;
  return PLAINER[code] ?? getSystemErrorMap().get(errno)?.[1] ?? message;
}
