import { type City, NONE, pipeCount, pipesOf } from '../../city/city';
import type { Drawing } from '../../city/edit';
import { gapsOf, isPlan } from '../../city/plan';
import { sizeClassOf } from '../../city/size';
import { UNFINISHED_MARK, writeCity } from '../../city/write';
import { hasChoices } from '../choices';
import { commentStart } from '../text/labels';
import { type Span, lineAround, lineBreakOf } from '../text/lines';
import { type Splice, insertion, spliced } from '../text/splice';
import { numberSpan, separatorOf, setNumber } from './editNumbers';
import { flawOf } from './flaws';
import { type Scan, fillsLine, scan } from './scan';
import { type Section, cityIn, markOf, pipeIndex, promisedEnd, sectionsOf } from './sections';

// Applies an edit on the map to a city's text, changing as few lines as possible.

/** A small city's text, with the places of its numbers. */
interface CityText {
  readonly text: string;
  readonly scanned: Scan;
  readonly section: Section;
  readonly city: City;
  readonly lineBreak: string;
}

function cityTextOf(text: string): CityText | null {
  if (hasChoices(text)) return null;
  const scanned = scan(text);
  const sections = sectionsOf(scanned);
  const [section] = sections;
  if (sections.length !== 1 || promisedEnd(scanned, section.first) !== section.end) return null;
  const read = cityIn(scanned, section);
  const city = { ...read, oldPipes: markOf(section)?.oldPipes ?? read.oldPipes };
  const fits = city.buildings > 0 && sizeClassOf(city) === 'small' && !flawOf(city);
  return fits ? { text, scanned, section, city, lineBreak: lineBreakOf(text) } : null;
}

/** The small city in a text, finished or not. */
export const cityToRedraw = (text: string): City | null => cityTextOf(text)?.city ?? null;

/** The text with the drawing's edit applied. Null if the result would not read back as the drawing. */
export function redrawn(text: string, drawing: Drawing): string | null {
  const source = cityTextOf(text);
  if (!source) return null;
  const splices = splicesFor(source, drawing).sort((a, b) => a.start - b.start || a.end - b.end);
  const result = spliced(text, splices);
  const city = cityToRedraw(result);
  return city && writeCity(city) === writeCity(drawing.city) ? result : null;
}

/**
 * A pipe of the new text or, if `numbers` is null, the unfinished mark. `rank` is its position in the old text, or NONE
 * if it is new.
 */
interface Entry {
  readonly rank: number;
  readonly numbers: readonly number[] | null;
}

function splicesFor(source: CityText, { city, origins }: Drawing): Splice[] {
  const { scanned, section } = source;
  const mark = markOf(section);
  const entries: Entry[] = pipesOf(city).map(({ from, to, cost }, pipe) => ({
    rank: origins[pipe],
    numbers: [from + 1, to + 1, cost],
  }));
  if (!isPlan(gapsOf(city)))
    entries.splice(city.oldPipes, 0, { rank: mark ? mark.oldPipes - 0.5 : NONE, numbers: null });
  const staying = longestInOrder(entries);

  const splices = setNumbers(scanned, section.first, [city.buildings, pipeCount(city)]);
  let after = spotAfter(source, section.first);
  for (const entry of entries) {
    const { rank, numbers } = entry;
    if (!staying.includes(entry)) splices.push(insertion(after.offset, entryText(source, entry, after.endsLine)));
    else if (numbers) {
      splices.push(...setNumbers(scanned, pipeIndex(section, rank), numbers));
      after = spotAfter(source, pipeIndex(section, rank));
    } else if (mark) after = { offset: lineAround(source.text, mark.start).end, endsLine: true };
  }
  for (let pipe = 0; pipe < pipeCount(source.city); pipe++) {
    if (!staying.some(({ rank }) => rank === pipe))
      splices.push(...removal(source, pipeIndex(section, pipe), origins.includes(pipe)));
  }
  if (mark && staying.every(({ numbers }) => numbers)) splices.push(markRemoval(source, mark.start));
  return splices;
}

/** The longest subsequence of entries that keep their old order, and so need not move. A pipe counts twice the mark. */
function longestInOrder(entries: readonly Entry[]): Entry[] {
  const weightOf = (chain: Entry[]): number => chain.reduce((sum, { numbers }) => sum + (numbers ? 2 : 1), 0);
  const heaviest = (chains: Entry[][]): Entry[] =>
    chains.reduce((best, chain) => (weightOf(chain) > weightOf(best) ? chain : best), []);
  const chains: Entry[][] = [];
  for (const entry of entries.filter(({ rank }) => rank !== NONE)) {
    chains.push([...heaviest(chains.filter((chain) => chain[chain.length - 1].rank < entry.rank)), entry]);
  }
  return heaviest(chains);
}

const setNumbers = (scanned: Scan, index: number, numbers: readonly number[]): Splice[] =>
  numbers.flatMap((value, column) =>
    scanned.values[index + column] === value ? [] : setNumber(scanned, index + column, value),
  );

const BLOCK_COMMENT = /\/\*|\*\/|<!--|-->/;
const WHOLE_BLOCK_COMMENTS = /\/\*.*?\*\/|<!--.*?-->/g;

/** Whether a line holds only one end of a block comment. */
const isInComment = (line: string): boolean => BLOCK_COMMENT.test(line.replace(WHOLE_BLOCK_COMMENTS, ''));

/** The line of the three numbers from `index`, if nothing else needs that line, so it can be moved or removed whole. */
function ownLine({ text, scanned }: CityText, index: number): Span | null {
  const span = lineAround(text, scanned.starts[index]);
  const line = text.slice(span.start, span.end);
  return fillsLine(scanned, index) && !isInComment(line) && !line.includes(UNFINISHED_MARK) ? span : null;
}

/** The offset at which to insert text after the three numbers from `index`. */
function spotAfter({ text, scanned }: CityText, index: number): { offset: number; endsLine: boolean } {
  const { end } = numberSpan(scanned, index + 2);
  const lineEnd = lineAround(text, end).end;
  const endsLine = scanned.lines[index + 3] !== scanned.lines[index + 2] && !isInComment(text.slice(end, lineEnd));
  return { offset: endsLine ? lineEnd : end, endsLine };
}

/**
 * The text to insert for an entry. A moved pipe keeps its line and comment. A new pipe copies the last pipe's style.
 */
function entryText(source: CityText, { rank, numbers }: Entry, endsLine: boolean): string {
  const { text, scanned, section, lineBreak } = source;
  if (!numbers) return lineBreak + UNFINISHED_MARK + (endsLine ? '' : lineBreak);
  const index = rank === NONE ? section.end - 3 : pipeIndex(section, rank);
  const model = index > section.first && ownLine(source, index);
  const separator = separatorOf(scanned, section);
  if (!model) return (endsLine ? lineBreak : separator) + numbers.join(separator);
  const line = spliced(text.slice(0, model.end), setNumbers(scanned, index, numbers)).slice(model.start);
  const bare = line.replace(WHOLE_BLOCK_COMMENTS, '');
  return lineBreak + (rank === NONE ? bare.slice(0, commentStart(bare)).trimEnd() : line) + (endsLine ? '' : lineBreak);
}

/** Removes a pipe from its place. A deleted pipe leaves its comment behind, while a moved pipe takes it along. */
function removal(source: CityText, index: number, isMoved: boolean): Splice[] {
  const line = ownLine(source, index);
  const text = line ? source.text.slice(line.start, line.end) : '';
  if (line && (isMoved || !BLOCK_COMMENT.test(text))) {
    const end = line.start + commentStart(text);
    return [isMoved || end === line.end ? lineRemoval(source, line) : { ...line, end, text: '' }];
  }
  return [index, index + 1, index + 2].map((number) => {
    const { start, end } = numberSpan(source.scanned, number);
    return { start: start - (/[ \t,;]*$/.exec(source.text.slice(0, start))?.[0].length ?? 0), end, text: '' };
  });
}

/** Removes a line with the line break before it, since the last line may have no break after it. */
const lineRemoval = ({ text }: CityText, { start, end }: Span): Splice => ({
  start: start - (text.endsWith('\r\n', start) ? 2 : 1),
  end,
  text: '',
});

function markRemoval(source: CityText, lineStart: number): Splice {
  const line = lineAround(source.text, lineStart);
  if (source.text.slice(line.start, line.end).trim() === UNFINISHED_MARK) return lineRemoval(source, line);
  const start = source.text.indexOf(UNFINISHED_MARK, lineStart);
  return { start, end: start + UNFINISHED_MARK.length, text: '#' };
}
