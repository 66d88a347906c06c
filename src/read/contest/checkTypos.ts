import type { Refusal } from '../reading';
import { refuse } from '../refuse';
import { quoted } from '../text/lines';
import { isGrouped, isScientific, isWhole, whyNotWhole } from '../text/spelling';
import { eachWord, firstWords } from '../text/words';
import { buildingsIn, isPipeList, lacksHeader } from './checkHeader';
import { FIELD, REPAIR, refuseFirstLine } from './refusals';
import type { Scan } from './scan';
import { type Section, promisedEnd, numbersIn } from './sections';
import type { SkippedText, TextLine } from './skippedText';

const HEADER = [FIELD.buildings, FIELD.pipes, FIELD.strength];
const PIPE = [FIELD.building, FIELD.building, FIELD.cost];

/**
 * Refuses a line for its first word that is not a whole number. `before` is how many of the city's numbers stand above
 * the line, or null if that is not known.
 */
export function blameLine({ text, line }: TextLine, before: number | null): Refusal {
  let culprit = text;
  let column = 0;
  eachWord(text, (word) => {
    culprit = word;
    if (isWhole(word)) column++;
    return isWhole(word);
  });
  if (column === 3 && !/\d/.test(culprit)) {
    return refuse(line, `${quoted(culprit)} is not a number; a note after the three numbers needs a # before it`);
  }
  // Three words below other numbers are a pipe, even if too few numbers stand above them.
  const place = before && firstWords(text, 4).length === 3 ? HEADER.length + column : (before ?? 0) + column;
  const field = before === null ? FIELD.unknown : (HEADER[place] ?? PIPE[place % 3]);
  const repairs = [isGrouped(culprit) ? [REPAIR.ungroup] : [], isScientific(culprit) ? [REPAIR.expand] : []];
  return refuse(line, whyNotWhole(culprit, field), ...repairs.flat());
}

/** A typo belongs to the city below it unless a label comes between. */
export const typoAbove = ({ above: { typo, label } }: Section): TextLine | null =>
  typo && typo.line >= (label?.line ?? 0) ? typo : null;

/** A typo belongs to the city above it only if it is the first line of text after the numbers. */
export const typoBelow = ({ below }: Section): TextLine | null => (below.typo === below.firstText ? below.typo : null);

/** Whether a line with a typo is the city's N M D: its M or its N agrees with the pipes below it. */
function isTrueHeader(textLine: TextLine, scan: Scan, section: Section): boolean {
  const [buildings, pipes, strength] = firstWords(textLine.text, 3);
  if (strength === undefined) return false;
  if (3 * Number(pipes) === numbersIn(section)) return true;
  return !isWhole(pipes) && Number(buildings) === buildingsIn(scan, section) && isPipeList(scan, section);
}

/** Whether a line of text ends in three numbers, of which the second counts the pipes below. */
function endsInHeader({ text }: TextLine, section: Section): boolean {
  const pipes = /\d\D+(\d+)\D+\d+\D*$/.exec(text.slice(-60))?.[1];
  return 3 * Number(pipes) === numbersIn(section);
}

function firstLineRefusal(scan: Scan, section: Section): Refusal | null {
  const { lastText } = section.above;
  if (!lastText) return null;
  const typo = typoAbove(section);
  const isAmiss = promisedEnd(scan, section.first) !== section.end || lacksHeader(scan, section);
  if (typo && isTrueHeader(typo, scan, section)) return blameLine(typo, 0);
  if (!isAmiss) return null;
  if (typo) return blameLine(typo, null);
  if (isTrueHeader(lastText, scan, section)) return blameLine(lastText, 0);
  if (!endsInHeader(lastText, section)) return null;
  return refuseFirstLine(lastText.line, `N M D need a line of their own, but this is ${quoted(lastText.text)}`);
}

/** Tells a last pipe with a mistake ("one 3 7") from a footer ("Page 2") or a sentence. */
function couldBePipe({ text }: TextLine): boolean {
  const words = firstWords(text, 4);
  return words.length === 3 || (words.length < 3 && /^\W?\d/.test(words[0]));
}

/** Refuses a line that was skipped as text, but belongs to the city and has a typo. */
export function typoRefusal(scan: Scan, section: Section): Refusal | null {
  const blameFirst = (pick: (skipped: SkippedText) => TextLine | null): Refusal | null => {
    const block = section.inner.find(({ above }) => pick(above));
    const textLine = block && pick(block.above);
    return textLine ? blameLine(textLine, block.first - section.first) : null;
  };
  const blameLast = (textLine: TextLine | null): Refusal | null => textLine && blameLine(textLine, numbersIn(section));

  // If M disagrees with the count, a skipped line with two numbers may be a pipe. If numbers are missing, so may a line
  // with one.
  const missing = promisedEnd(scan, section.first) - section.end;
  const suspect = ({ firstText, label }: SkippedText): TextLine | null =>
    firstText && firstText !== label && (missing > 0 ? /\d/ : /\d\D{1,9}\d/).test(firstText.text) ? firstText : null;
  const last = missing > 0 && missing <= 3 ? suspect(section.below) : null;
  return (
    firstLineRefusal(scan, section) ??
    blameFirst((skipped) => skipped.typo) ??
    blameLast(typoBelow(section)) ??
    (missing === 0 ? null : blameFirst(suspect)) ??
    blameLast(last && couldBePipe(last) ? last : null)
  );
}
