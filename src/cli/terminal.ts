import { writeSync } from 'node:fs';
import { reasonFor } from './errors';

const LONGEST_QUOTE = 200;

/** Characters that could move the cursor, change colours or reorder a line. */
const UNSAFE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

/** A line short enough that one synchronous write cannot fill a pipe's buffer. */
const SHORT_LINE = /^[ -~]{0,100}\n$/;

/** Writes to standard output, no faster than it is read. */
export async function print(pieces: Iterable<string>): Promise<void> {
  try {
    // Setting up a stream takes longer than solving a small city, so a short answer is written directly.
    if (Array.isArray(pieces) && pieces.length === 1 && SHORT_LINE.test(pieces[0])) writeSync(1, pieces[0]);
    else await (await import('node:stream/promises')).pipeline(pieces, process.stdout, { end: false });
  } catch (error) {
    // A reader that stops early, like `head`, has all that it wanted.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
    throw new Error(`Cannot write the output: ${reasonFor(error)}.`, { cause: error });
  }
}

export const visible = (text: string): string =>
  text.replace(UNSAFE, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);

/** Writes one line to standard error, with its control characters made visible. */
export function tell(message: string): void {
  // When standard error itself is closed, there is nowhere left to say so.
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => {});
  process.stderr.write(`${visible(message)}\n`);
}

/** A long text loses its start, since a path ends with the part that matters. */
export const quote = (text: string): string =>
  `"${text.length > LONGEST_QUOTE ? `…${text.slice(-LONGEST_QUOTE)}` : text}"`;
