import type { Span } from './lines';

/** Replaces a span of a text. */
export interface Splice extends Span {
  readonly text: string;
}

/** Applies edits that come in order and do not overlap. */
export function spliced(text: string, edits: Iterable<Splice>): string {
  const parts: string[] = [];
  let done = 0;
  for (const edit of edits) {
    parts.push(text.slice(done, edit.start) + edit.text);
    done = edit.end;
  }
  return parts.join('') + text.slice(done);
}

export const insertion = (offset: number, text: string): Splice => ({ start: offset, end: offset, text });
