import { num } from '../../city/words';
import type { Refusal } from '../reading';
import { refuse } from '../refuse';
import { lineAround, quoted } from '../text/lines';
import { refuseFirstLine } from './refusals';
import type { Scan } from './scan';
import type { Section } from './sections';

/** The numbers of one line: `size` of them, starting at `first` in the scan. */
export interface Row {
  readonly first: number;
  readonly size: number;
}

/** How the numbers of a section lie on its lines. */
export interface Layout {
  /** The first line that does not hold three numbers. */
  readonly firstNotThree: Row | null;
  /** The first line that ends in the middle of a pipe. */
  readonly firstBroken: Row | null;
  /** Whether most lines hold about one pipe. If not, line breaks carry no meaning, and no line can be blamed. */
  readonly isByLines: boolean;
}

export function layoutOf({ lines }: Scan, section: Section): Layout {
  let firstNotThree: Row | null = null;
  let firstBroken: Row | null = null;
  let majority = 0;
  for (let first = section.first, end = first; first < section.end; first = end) {
    while (end < section.end && lines[end] === lines[first]) end++;
    const size = end - first;
    majority += size >= 2 && size <= 6 ? 1 : -1;
    if (size !== 3) firstNotThree ??= { first, size };
    if (size % 3 !== 0) firstBroken ??= { first, size };
  }
  return { firstNotThree, firstBroken, isByLines: majority >= 0 };
}

export function quotedLine({ text, starts }: Scan, index: number): string {
  const { start, end } = lineAround(text, starts[index]);
  return quoted(text.slice(start, end));
}

export function blameRow(scan: Scan, section: Section, { first, size }: Row): Refusal {
  const text = quotedLine(scan, first);
  const hint = size > 3 && /\d[,'’\s]\d{3}\b/.test(text) ? '; write numbers without thousands separators' : '';
  const fault = `but ${text} has ${num(size)}${hint}`;
  return first === section.first
    ? refuseFirstLine(scan.lines[first], `the first line needs three numbers, N M D, ${fault}`)
    : refuse(scan.lines[first], `a pipe needs three numbers, ${fault}`);
}

/** After a short or long line every number is in the wrong column, so that line is the cause of what goes wrong next. */
export function shiftRefusal(scan: Scan, section: Section, before = section.end): Refusal | null {
  const { firstBroken, isByLines } = layoutOf(scan, section);
  const isShifted = firstBroken && isByLines && firstBroken.first > section.first && firstBroken.first < before;
  return isShifted ? blameRow(scan, section, firstBroken) : null;
}
