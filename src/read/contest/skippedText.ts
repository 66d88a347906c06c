import { type Role, looksLikeNumbers, roleOf } from '../text/labels';

/** A line, or the start of one, that is not numbers. */
export interface TextLine {
  readonly text: string;
  readonly line: number;
  readonly start: number;
}

/** The text between two blocks of numbers. Only the few lines that matter are kept, however many there are. */
export interface SkippedText {
  /** Lines of text, not counting comments, fences and rules. */
  textLines: number;
  firstText: TextLine | null;
  lastText: TextLine | null;
  /** The first line of text that was probably meant as numbers. */
  typo: TextLine | null;
  /** The label, in text or in a comment, that gives the next numbers their role. */
  label: TextLine | null;
  role: Role;
  /** The mark of an unfinished city. */
  mark: TextLine | null;
}

export function nothingSkipped(): SkippedText {
  return { textLines: 0, firstText: null, lastText: null, typo: null, label: null, role: null, mark: null };
}

export function addLabel(skipped: SkippedText, textLine: TextLine): void {
  const role = roleOf(textLine.text);
  if (role === null) return;
  skipped.role = role;
  skipped.label = textLine;
}

export function addText(skipped: SkippedText, textLine: TextLine): void {
  skipped.textLines++;
  skipped.firstText ??= textLine;
  skipped.lastText = textLine;
  if (!skipped.typo && looksLikeNumbers(textLine.text)) skipped.typo = textLine;
  else addLabel(skipped, textLine);
}

/** Whether the label is a short one such as "Sample Output", and not a sentence that merely has that word. */
export const isOutput = ({ role, label }: SkippedText): boolean =>
  role === 'output' && label !== null && /^\P{L}*(?:\p{L}+ )?\p{L}+(?: for .*|\P{L}*)$/u.test(label.text);
