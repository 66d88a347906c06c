import type { Span } from '../text/lines';
import type { Splice } from '../text/splice';
import { numberAt } from '../text/words';
import type { Scan } from './scan';
import type { NumberRange } from './sections';

export function numberSpan({ text, starts }: Scan, index: number): Span {
  return { start: starts[index], end: starts[index] + numberAt(text, starts[index]).length };
}

export const setNumber = (scan: Scan, index: number, value: number): Splice => ({
  ...numberSpan(scan, index),
  text: String(value),
});

/** The separator between the first two numbers, so that added numbers can use the same one. */
export function separatorOf(scanned: Scan, { first }: NumberRange): string {
  const between = scanned.text.slice(numberSpan(scanned, first).end, scanned.starts[first + 1]);
  return /[,;\t] ?/.exec(between)?.[0] ?? ' ';
}
