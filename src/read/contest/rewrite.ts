import type { Input } from '../reading';
import { eachLine, lineAround, textOf } from '../text/lines';
import { type Splice, spliced } from '../text/splice';
import { typoAbove, typoBelow } from './checkTypos';
import { setNumber } from './editNumbers';
import { type Scan, scan } from './scan';
import { type Section, sectionsOf, numbersIn } from './sections';
import type { TextLine } from './skippedText';

/** The text of one of several cities, from its label to its output. An index with no city changes nothing. */
export function pickCity(input: Input, index: number): string {
  const original = textOf(input);
  const scanned = scan(original);
  const section: Section | undefined = sectionsOf(scanned)[index];
  if (!section) return original;
  const { text, starts } = scanned;
  const { above, below, first, end, output } = section;
  const startsOf = (...textLines: (TextLine | null)[]): number[] =>
    textLines.flatMap((each) => (each ? each.start : []));
  const top = Math.min(starts[first], ...startsOf(above.role === 'input' ? above.label : null, typoAbove(section)));
  const bottom = Math.max(starts[(output?.end ?? end) - 1], ...startsOf(below.mark, typoBelow(section)));
  return `${text.slice(lineAround(text, top).start, lineAround(text, bottom).end)}\n`;
}

/** Removes the output section, with the fence that closes it and the line break after that. */
function dropOutput({ text, starts }: Scan, { output }: Section): Splice[] {
  if (!output?.above.label) return [];
  const { start } = output.above.label;
  const { end } = lineAround(text, starts[output.first]);
  const isFenced = /```|~~~/.test(text.slice(start, end));
  const tail = (isFenced ? /^(?:\s*[`~]{3,})?\r?\n?/ : /^\r?\n?/).exec(text.slice(end))?.[0] ?? '';
  return [{ start, end: end + tail.length, text: '' }];
}

/** The same text with another D. Any expected answer was for the old D, so it is removed. */
export function withStrength(input: Input, strength: number): string {
  const text = textOf(input);
  // Bare numbers need no scan, which matters at full size.
  if (!/[^\d \t\r\n]/.test(text)) return text.replace(/^(\s*\d+\s+\d+\s+)\d+/, (_, before) => `${before}${strength}`);
  const scanned = scan(text);
  const section = sectionsOf(scanned).at(0);
  if (!section || numbersIn(section) < 3) return text;
  return spliced(text, [setNumber(scanned, section.first + 2, strength), ...dropOutput(scanned, section)]);
}

/** The same text with one line, numbered from 1, replaced. */
export function withLine(input: Input, line: number, replacement: string): string {
  const text = textOf(input);
  const edits: Splice[] = [];
  eachLine(text, (start, end, number) => number === line && edits.push({ start, end, text: replacement }));
  return spliced(text, edits);
}
