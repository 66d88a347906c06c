import { LIMIT } from '../../city/limits';
import { UNFINISHED_MARK } from '../../city/write';
import { commentStart, isDecoration, looksLikeNumbers, roleOf } from '../text/labels';
import { eachLine } from '../text/lines';
import { simplified } from '../text/simplify';
import { isWhole } from '../text/spelling';
import { eachWord } from '../text/words';
import { type SkippedText, type TextLine, addLabel, addText, nothingSkipped } from './skippedText';

/** A run of lines that hold only whole numbers: those from `first` up to `end` in the scan. */
export interface Block {
  readonly above: SkippedText;
  readonly first: number;
  readonly end: number;
}

/** Every whole number of a text, and what stands between them. */
export interface Scan {
  /** The text without its block comments, every offset as in the original. */
  readonly text: string;
  /** These three arrays have an entry per number. A value past 32 bits is clamped, and so fails every range check. */
  readonly values: Int32Array;
  readonly starts: Int32Array;
  readonly lines: Int32Array;
  readonly blocks: readonly Block[];
  /** What follows the last block. */
  readonly below: SkippedText;
  readonly hasComments: boolean;
  /** True if there were more numbers than the largest city has, so that some were not kept. */
  readonly overflows: boolean;
}

const MOST_NUMBERS = 3 * LIMIT.pipes + 1000;
/** Each block costs a few objects, so their number is bounded too. A full-size city may label every pipe. */
export const MOST_BLOCKS = 250_000;

function digitRuns(text: string): number {
  let runs = 0;
  let inRun = false;
  for (let i = 0; i < text.length; i++) {
    const isDigit = (text.charCodeAt(i) - 48) >>> 0 <= 9;
    if (isDigit && !inRun) runs++;
    inRun = isDigit;
  }
  return runs;
}

export function scan(original: string): Scan {
  const text = simplified(original);
  const room = Math.min(digitRuns(text), MOST_NUMBERS);
  const values = new Int32Array(room);
  const starts = new Int32Array(room);
  const lines = new Int32Array(room);
  const blocks: Block[] = [];
  let skipped = nothingSkipped();
  let count = 0;
  let blockFirst = 0;
  let hasComments = text !== original && /\/\*|<!--/.test(original);

  /** Records the numbers of a line and returns true, unless the line has some other word. */
  function takeNumbers(body: string, start: number, line: number): boolean {
    const before = count;
    const onlyNumbers = eachWord(body, (word, offset) => {
      if (!isWhole(word)) return false;
      values[count] = Math.min(Number(word), 0x7fffffff);
      starts[count] = start + offset;
      lines[count++] = line;
      return true;
    });
    if (!onlyNumbers) count = before;
    return onlyNumbers;
  }

  /** Closes the current block of numbers at `end`, if it has any, and returns the skipped text that follows it. */
  function endBlockAt(end: number): SkippedText {
    if (end > blockFirst) {
      blocks.push({ above: skipped, first: blockFirst, end });
      blockFirst = end;
      skipped = nothingSkipped();
    }
    return skipped;
  }

  /** Records the numbers after a label, as in "Input: 5 7 3" and "Output: 2". "Week: 4" is a title, and gives false. */
  function takeLabelled(textLine: TextLine): boolean {
    const before = count;
    const { text, start, line } = textLine;
    const label = text.slice(0, text.indexOf(':') + 1);
    if (!/\p{L}/u.test(label) || !takeNumbers(text.slice(label.length), start + label.length, line)) return false;
    const isOutput = count - before === 1 && roleOf(label) === 'output';
    if (!isOutput && count - before < 3) {
      count = before;
      return false;
    }
    addText(endBlockAt(before), { ...textLine, text: label });
    if (isOutput) endBlockAt(count);
    return true;
  }

  eachLine(text, (start, end, line) => {
    if (start === end || count > room || blocks.length > MOST_BLOCKS) return;
    const whole = text.slice(start, end);
    const body = whole.slice(0, commentStart(whole));
    const before = count;
    if (!takeNumbers(body, start, line)) {
      const textLine = { text: body, line, start };
      if (isDecoration(whole)) endBlockAt(count);
      else if (!takeLabelled(textLine))
        addText(endBlockAt(count), { ...textLine, text: looksLikeNumbers(body) ? body : whole });
    } else if (whole.includes(UNFINISHED_MARK)) {
      endBlockAt(count).mark ??= { text: whole, line, start };
    } else if (body !== whole) {
      hasComments = true;
      if (count === before) addLabel(endBlockAt(count), { text: whole, line, start });
    } else if (count === before && whole.includes('```')) {
      endBlockAt(count);
    }
  });
  return { text, values, starts, lines, below: endBlockAt(count), blocks, hasComments, overflows: count > room };
}

/** Whether the three numbers from `index` have a line to themselves. */
export const fillsLine = ({ lines }: Scan, index: number): boolean =>
  lines[index - 1] !== lines[index] && lines[index] === lines[index + 2] && lines[index + 3] !== lines[index];
