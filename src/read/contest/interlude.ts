import { type Role, looksLikeNumbers, roleOf } from '../text/labels';

/** A line, or the start of one, that is not numbers. */
export interface Note {
  readonly text: string;
  readonly line: number;
  readonly start: number;
}

/** What lies between two runs of numbers. It keeps only a few lines, however many there are. */
export interface Interlude {
  /** Lines of text, not counting comments, fences and rules. */
  textLines: number;
  firstText: Note | null;
  lastText: Note | null;
  /** The first line of text that was probably meant as numbers. */
  typo: Note | null;
  /** The label, in text or in a comment, that gives the next numbers their role. */
  label: Note | null;
  role: Role;
  /** The mark of an unfinished city. */
  mark: Note | null;
}

export function emptyInterlude(): Interlude {
  return { textLines: 0, firstText: null, lastText: null, typo: null, label: null, role: null, mark: null };
}

export function addLabel(interlude: Interlude, note: Note): void {
  const role = roleOf(note.text);
  if (role === null) return;
  interlude.role = role;
  interlude.label = note;
}

export function addText(interlude: Interlude, note: Note): void {
  interlude.textLines++;
  interlude.firstText ??= note;
  interlude.lastText = note;
  if (!interlude.typo && looksLikeNumbers(note.text)) interlude.typo = note;
  else addLabel(interlude, note);
}

/** Whether the numbers below are an output. A title or a comment that merely has such a word does not make them one. */
export const isOutput = ({ role, label }: Interlude): boolean =>
  role === 'output' && label !== null && /^\P{L}*(?:\p{L}+ )?\p{L}+(?: for .*|\P{L}*)$/u.test(label.text);
