import type { Line } from './listing/listing';
import { bodyOf, isComment } from './tidy';

interface Options {
  readonly mostLines?: number;
  /** A longer line is cut to this many characters. */
  readonly widest?: number;
  /** Whether to keep a line that starts like a comment. `above` holds the lines kept so far. */
  readonly keepsComment?: (body: string, above: readonly Line[]) => boolean;
}

/** The lines of a cleaned text with their numbers, without empty lines, decoration and comments. */
export function contentLines(text: string, options: Options = {}): Line[] {
  const { mostLines = Infinity, widest = Infinity, keepsComment } = options;
  const lines: Line[] = [];
  for (let start = 0, line = 1; start < text.length && lines.length < mostLines; line++) {
    const next = text.indexOf('\n', start) + 1 || text.length + 1;
    const body = next > start + 1 ? bodyOf(text.slice(start, Math.min(next - 1, start + widest))) : '';
    if (body && (!isComment(body) || keepsComment?.(body, lines))) lines.push({ line, text: body });
    start = next;
  }
  return lines;
}

export const linesWithComments = (text: string): Line[] => contentLines(text, { keepsComment: () => true });
