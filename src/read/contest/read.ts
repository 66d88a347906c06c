import { num } from '../../city/words';
import { hasChoices } from '../choices';
import type { FoundCity, Input, Reading, Refusal } from '../reading';
import { refuse } from '../refuse';
import { HEAD_BYTES, binaryRefusal, decodePiece, sizeRefusal } from '../text/decode';
import { withoutCommentMarks } from '../text/labels';
import { bytesOf, eachLine, quoted, shown, textOf } from '../text/lines';
import { countRefusal } from './checkCounts';
import { limitRefusal } from './checkHeader';
import { hasLinks, isListPiece, kindRefusal } from './checkKind';
import { flawRefusal, planRefusal } from './checkPipes';
import { blameLine, typoRefusal } from './checkTypos';
import { flawOf, hasPlan } from './flaws';
import { pipeLinesOf, readJudgeFile, sizeNotices } from './judgeFile';
import { skipNotices } from './notices';
import { PAST_LIMIT, REPAIR, refuseFirstLine } from './refusals';
import { MOST_BLOCKS, type Scan, fillsLine, scan } from './scan';
import { type Section, cityIn, markOf, pipeIndex, sectionsOf } from './sections';
import { isOutput } from './skippedText';

function readSection(scanned: Scan, section: Section): Reading {
  const refusal = typoRefusal(scanned, section) ?? countRefusal(scanned, section);
  if (refusal) return refusal;

  const mark = markOf(section);
  const city = { ...cityIn(scanned, section), ...(mark && { oldPipes: mark.oldPipes }) };
  const flaw = flawOf(city);
  if (flaw) return flawRefusal(scanned, section, flaw);
  const pipeLines = pipeLinesOf(city, (pipe) => scanned.lines[pipeIndex(section, pipe)]);
  if (!hasPlan(city)) {
    return mark ? { kind: 'unfinished', city, line: mark.line, pipeLines } : planRefusal(scanned, section, city);
  }
  const notices = [...skipNotices(scanned, section), ...sizeNotices(city)];
  return { kind: 'city', city, notices, expected: section.output && scanned.values[section.output.first], pipeLines };
}

function found({ values, lines }: Scan, { above, first }: Section): FoundCity {
  const label = (above.role === 'input' ? above.label : above.firstText)?.text ?? '';
  const title = shown(label.replace(/^[\s#/*]+/, '').trim(), 60);
  return { title, line: lines[first], buildings: values[first], pipes: values[first + 1] };
}

/** Refuses a text that has nothing but comments. If they hold numbers, it offers to remove the comment marks. */
function commentRefusal(text: string): Refusal {
  const digit = text.search(/\d/);
  if (digit < 0 || !/\d\D+\d/.test(text.slice(digit, digit + 200))) return refuse(null, 'there is no input yet');
  const line = eachLine(text.slice(0, digit + 1), () => undefined);
  const repairs = withoutCommentMarks(text) === text ? [] : [REPAIR.uncomment];
  return refuse(line, 'every number is inside a comment, and comments are skipped', ...repairs);
}

function noCity({ below: { typo, firstText } }: Scan, text: string): Refusal {
  if (typo) return blameLine(typo, null);
  if (!firstText) return commentRefusal(text);
  return refuseFirstLine(
    firstText.line,
    `a city starts with three numbers, N M D, but this is ${quoted(firstText.text)}`,
  );
}

function readCarefully(text: string): Reading {
  const scanned = scan(text);
  if (scanned.overflows) return refuse(null, `the input has too many numbers, ${PAST_LIMIT}`);
  if (scanned.blocks.length > MOST_BLOCKS) {
    return refuse(
      null,
      `text and comments break up the numbers more than ${num(MOST_BLOCKS)} times, past the size limit`,
    );
  }
  const sections = sectionsOf(scanned);
  if (sections.length === 0) return noCity(scanned, text);
  if (sections.length === 1) {
    const reading = readSection(scanned, sections[0]);
    // A repair would make pipes of numbers that are labelled as output.
    const holdsOutput = [sections[0], ...sections[0].inner].some(({ above }) => isOutput(above));
    return reading.kind === 'refused' && holdsOutput ? { ...reading, repairs: [] } : reading;
  }
  return { kind: 'several', cities: sections.map((section) => found(scanned, section)) };
}

function readText(text: string): Reading {
  const reading = readCarefully(text);
  return ((reading.kind === 'refused' || hasLinks(text)) && kindRefusal(text)) || reading;
}

/**
 * Refuses a long edge list by looking only at its start and end, so that only the plain graph reader parses all of it.
 */
function longListRefusal(input: Input): Refusal | null {
  if (input.length < 16 * HEAD_BYTES) return null;
  // An even offset keeps UTF-16 in step. A piece may start or end inside a character, which spoils only that line.
  const pieces = [input.slice(0, HEAD_BYTES), input.slice((input.length - HEAD_BYTES) & ~1)];
  const [head, tail] = pieces.map((piece) => (typeof piece === 'string' ? piece : decodePiece(piece)));
  if (!isListPiece(head) || !isListPiece(tail)) return null;
  if (readCarefully(tail).kind !== 'refused') return null;
  const reading = readText(head.slice(0, Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'))));
  return reading.kind === 'refused' ? { ...reading, repairs: [] } : null;
}

/** What the start of a long input already rules out: a binary file, or an N or M past the limit. */
export function headRefusal(input: Input): Refusal | null {
  const head = input.slice(0, HEAD_BYTES);
  const binary = binaryRefusal(bytesOf(head));
  if (binary || head.length < HEAD_BYTES) return binary;
  const scanned = scan(textOf(head));
  const section = sectionsOf(scanned).at(0);
  return section && fillsLine(scanned, section.first) && section.end > section.first + 3
    ? limitRefusal(scanned, section.first)
    : null;
}

function choicesRefusal(input: Input): Refusal | null {
  const isPlain = hasChoices(textOf(input.slice(0, 64)));
  return isPlain ? refuse(1, 'a "Read as" line belongs to a plain graph, and not to a contest city') : null;
}

/** Gives a city, a choice of cities, or the reason why there is none. It never throws. */
export function readCity(input: Input): Reading {
  const refusal = sizeRefusal(input.length) ?? choicesRefusal(input) ?? headRefusal(input) ?? longListRefusal(input);
  return refusal ?? readJudgeFile(bytesOf(input)) ?? readText(textOf(input));
}
