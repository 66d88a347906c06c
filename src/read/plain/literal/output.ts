import { roleOf } from '../../text/labels';
import { answerIn } from '../countsAndAnswer';
import type { Line } from '../listing/listing';

/** A line that starts with a few words and a colon, or is only those words. Python's `for x in result:` is none. */
const LABEL = /^(#* ?)\**(?!(?:for|if|while|def|class|return|print|import)\b)(\p{L}[\p{L}\d ]{0,40})\**(?::.*)?$/gmu;

export interface WithoutOutput {
  /** The text with the lines of its output emptied. */
  readonly text: string;
  readonly expected: string | null;
  /** The lines of the output, other than the answer. */
  readonly afterOutput: Line[];
}

/** Takes out a judge's "Output: 18", and what follows it up to the next input. `start` is where the graph begins. */
export function withoutOutput(text: string, start: number): WithoutOutput {
  const labels = [...text.matchAll(LABEL)].filter(({ index }) => index > start);
  // A program's comment on its result is followed by more of the program.
  const label = labels.find(
    ([row, mark, words]) => roleOf(words) === 'output' && (mark.trim() !== '#' || /: *[\d.]+$/.test(row)),
  );
  if (!label) return { text, expected: null, afterOutput: [] };
  if (label[1].trim() === '#') return { text, expected: answerIn(label[0]), afterOutput: [] };
  const end =
    labels.find(({ index, 2: words }) => index > label.index && roleOf(words) === 'input')?.index ?? text.length;
  const above = text.slice(0, label.index);
  const top = above.split('\n').length;
  const rows = text.slice(label.index, end).split('\n');
  const filled = rows.map((text, i) => ({ line: top + i, text })).filter(({ text }) => /[\p{L}\d]/u.test(text));
  const answer = filled.slice(0, /:.*\S/.test(label[0]) ? 1 : 2).find(({ text }) => answerIn(text) !== null);
  return {
    text: above + '\n'.repeat(rows.length - 1) + text.slice(end),
    expected: answer && end === text.length ? answerIn(answer.text) : null,
    afterOutput: filled.filter((row, i) => row !== answer && (i > 0 || /:.*\S/.test(row.text))),
  };
}
