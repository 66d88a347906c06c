import { pipeCount } from '../../city/city';
import { gapsOf } from '../../city/plan';
import type { Input } from '../reading';
import { commentStart, withoutCommentMarks } from '../text/labels';
import { type Span, eachLine, lineAround, lineBreakOf, textOf } from '../text/lines';
import { isGrouped, isScientific } from '../text/spelling';
import { type Splice, insertion, spliced } from '../text/splice';
import { eachWord } from '../text/words';
import { buildingsIn } from './checkHeader';
import { numberSpan, separatorOf, setNumber } from './editNumbers';
import { readCity } from './read';
import { REPAIR } from './refusals';
import { type Scan, fillsLine, scan } from './scan';
import { type NumberRange, type Section, cityIn, numbersIn, pipeIndex, sectionsOf } from './sections';

function addStrength(scanned: Scan, section: Section): Splice {
  const { end } = numberSpan(scanned, section.first + 1);
  return insertion(scanned.text[end] === '"' ? end + 1 : end, `${separatorOf(scanned, section)}0`);
}

const headerFor = (scanned: Scan, pipes: NumberRange): string =>
  [buildingsIn(scanned, pipes), numbersIn(pipes) / 3, 0].join(separatorOf(scanned, pipes));

function addHeader(scanned: Scan, section: Section, text: string): Splice {
  const { start } = lineAround(text, scanned.starts[section.first]);
  // The blanked end of a block comment may precede the first pipe, and the new line must not go inside it.
  const isPlain = text.startsWith(scanned.text.slice(start, scanned.starts[section.first]), start);
  const lineBreak = lineBreakOf(text);
  return insertion(isPlain ? start : scanned.starts[section.first], headerFor(scanned, section) + lineBreak);
}

function completeHeader(scanned: Scan, { first, end }: Section): Splice {
  return { ...numberSpan(scanned, first), text: headerFor(scanned, { first: first + 1, end }) };
}

function* renumber(scanned: Scan, section: Section): Iterable<Splice> {
  for (let index = pipeIndex(section, 0); index < section.end; index++) {
    if ((index - section.first) % 3 < 2) yield setNumber(scanned, index, scanned.values[index] + 1);
  }
}

/** Swaps each old pipe that closes a loop with a new pipe that is needed. Every other pipe stays where it is. */
function choosePlan(scanned: Scan, section: Section, text: string): Splice[] {
  const city = cityIn(scanned, section);
  const looping = new Set(gapsOf(city, () => true).looping);
  const misplaced: number[] = [];
  for (let pipe = 0; pipe < pipeCount(city); pipe++) {
    if (looping.has(pipe) === pipe < city.oldPipes) misplaced.push(pipeIndex(section, pipe));
  }
  const half = misplaced.length / 2;
  const { starts, values } = scanned;
  const lineOf = (index: number): Span => lineAround(text, starts[index]);

  // A pipe with a line of its own takes its comment along, unless a block comment might be torn apart.
  const movesLines = misplaced.every((index) => fillsLine(scanned, index)) && scanned.text === text;
  return misplaced.flatMap((index, i) => {
    const other = misplaced[(i + half) % misplaced.length];
    if (!movesLines) return [0, 1, 2].map((column) => setNumber(scanned, index + column, values[other + column]));
    const { start, end } = lineOf(other);
    return { ...lineOf(index), text: text.slice(start, end) };
  });
}

/** Rewrites each word that `matches` as plain digits. Comments are left alone. */
function respell({ text }: Scan, matches: (word: string) => boolean, digitsOf: (word: string) => string): Splice[] {
  const edits: Splice[] = [];
  eachLine(text, (lineStart, lineEnd) => {
    const line = text.slice(lineStart, lineEnd);
    eachWord(line.slice(0, commentStart(line)), (word, offset, length) => {
      const start = lineStart + offset;
      if (matches(word)) edits.push({ start, end: start + length, text: digitsOf(word) });
      return true;
    });
  });
  return edits;
}

function editsFor(id: string, text: string): Iterable<Splice> {
  const scanned = scan(text);
  if (id === REPAIR.ungroup.id) return respell(scanned, isGrouped, (word) => word.replace(/\D/g, ''));
  if (id === REPAIR.expand.id) return respell(scanned, isScientific, (word) => String(Number(word)));
  const [section] = sectionsOf(scanned);
  if (id === REPAIR.addStrength.id) return [addStrength(scanned, section)];
  if (id === REPAIR.addHeader.id) return [addHeader(scanned, section, text)];
  if (id === REPAIR.completeHeader.id) return [completeHeader(scanned, section)];
  if (id === REPAIR.renumber.id) return renumber(scanned, section);
  if (id === REPAIR.choosePlan.id) return choosePlan(scanned, section, text);
  return [setNumber(scanned, section.first + 1, numbersIn(section) / 3 - 1)];
}

/** The text after a repair that its refusal offers. Any other repair changes nothing. */
export function applyRepair(input: Input, id: string): string {
  const text = textOf(input);
  const reading = readCity(text);
  const isOffered = reading.kind === 'refused' && reading.repairs.some((repair) => repair.id === id);
  if (!isOffered) return text;
  if (id === REPAIR.uncomment.id) return withoutCommentMarks(text);
  if (id !== REPAIR.renumberAndPlan.id) return spliced(text, editsFor(id, text));
  return applyRepair(spliced(text, editsFor(REPAIR.renumber.id, text)), REPAIR.choosePlan.id);
}
