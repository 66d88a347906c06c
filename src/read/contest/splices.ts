import type { Span } from '../text/lines';
import { numberAt } from '../text/words';
import type { Scan } from './scan';
import type { NumberRange } from './sections';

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

export function numberSpan({ text, starts }: Scan, index: number): Span {
  return { start: starts[index], end: starts[index] + numberAt(text, starts[index]).length };
}

export const setNumber = (scan: Scan, index: number, value: number): Splice => ({
  ...numberSpan(scan, index),
  text: String(value),
});

export const insertion = (offset: number, text: string): Splice => ({ start: offset, end: offset, text });

/** What parts the first two numbers, so that an added number is parted the same way. */
export function separatorOf(scanned: Scan, { first }: NumberRange): string {
  const between = scanned.text.slice(numberSpan(scanned, first).end, scanned.starts[first + 1]);
  return /[,;\t] ?/.exec(between)?.[0] ?? ' ';
}
