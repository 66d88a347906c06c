import type { City } from '../../city/city';
import { isValidCity } from './flaws';
import type { Block, Scan } from './scan';
import { type SkippedText, nothingSkipped, isOutput } from './skippedText';

/** The numbers that were meant as one city: those from `first` up to `end` in the scan. */
export interface Section {
  readonly above: SkippedText;
  readonly first: number;
  end: number;
  /** Its blocks after the first. */
  readonly inner: Block[];
  below: SkippedText;
  /** The lone number of its output section. */
  output: Block | null;
}

export type NumberRange = Pick<Block, 'first' | 'end'>;

/** Where a pipe's first number is in the scan. */
export const pipeIndex = (run: NumberRange, pipe: number): number => run.first + 3 + 3 * pipe;

export const numbersIn = (run: NumberRange): number => run.end - run.first;

/** Where the city's numbers end, according to the M of the N M D at `first`. */
export const promisedEnd = ({ values }: Scan, first: number): number => first + 3 + 3 * values[first + 1];

/** Whether a connected city with no repeated pipe can have the N and M at `first`. */
export function isPossibleHeader({ values }: Scan, first: number): boolean {
  const buildings = values[first];
  const pipes = values[first + 1];
  return buildings >= 1 && pipes >= buildings - 1 && pipes <= (buildings * (buildings - 1)) / 2;
}

/** The pipes that a run of numbers spells out, not yet checked. */
export function pipesIn({ values }: Scan, run: NumberRange, lowest = 1): Pick<City, 'from' | 'to' | 'cost'> {
  const column = (offset: number, less: number): Int32Array => {
    const cells = new Int32Array(Math.floor(numbersIn(run) / 3));
    for (let pipe = 0; pipe < cells.length; pipe++) cells[pipe] = values[run.first + 3 * pipe + offset] - less;
    return cells;
  };
  return { from: column(0, lowest), to: column(1, lowest), cost: column(2, 0) };
}

export function cityIn(scan: Scan, { first, end }: NumberRange): City {
  const [buildings, , strength] = scan.values.subarray(first, first + 3);
  const pipes = pipesIn(scan, { first: first + 3, end });
  return { buildings, strength, oldPipes: Math.min(buildings - 1, pipes.cost.length), ...pipes };
}

/** A longer chain of tiny cities is hardly what anyone meant, and would be slow to check. */
const MOST_CITIES_IN_BLOCK = 1000;

/** Splits a block that holds several cities, one after another. If any of them is invalid, the block stays whole. */
function splitBlock(scan: Scan, block: Block): Block[] {
  const parts: Block[] = [];
  for (let first = block.first; first < block.end; first = promisedEnd(scan, first)) {
    const end = promisedEnd(scan, first);
    const endsWithLine = end === block.end || (end < block.end && scan.lines[end] !== scan.lines[end - 1]);
    if (!endsWithLine || !isPossibleHeader(scan, first) || parts.length === MOST_CITIES_IN_BLOCK) return [block];
    parts.push({ above: parts.length === 0 ? block.above : nothingSkipped(), first, end });
  }
  // "1 0 5" is a valid city, but is far more likely a pipe numbered from 0.
  const isCity = (part: Block): boolean => numbersIn(part) > 3 && isValidCity(cityIn(scan, part));
  return parts.length > 1 && parts.every(isCity) ? parts : [block];
}

/** Whether a block starts something new, rather than going on with the section before it. */
function opensSection(scan: Scan, blockEnds: ReadonlySet<number>, section: Section, block: Block): boolean {
  const size = numbersIn(section);
  const promised = promisedEnd(scan, section.first);
  const isComplete = promised === section.end;
  const isAwaited = promised >= block.end && blockEnds.has(promised);
  const isCity = isPossibleHeader(scan, block.first) && blockEnds.has(promisedEnd(scan, block.first));
  if (section.output) return true;
  if (block.above.textLines === 0) return isCity && !isAwaited && (isComplete || size < 3);
  if (isComplete ? block.above.role === 'output' : !isAwaited && isOutput(block.above)) return true;
  if (block.above.typo) return isCity && (isComplete || size < 3);
  // Text never interrupts a pipe, so a lone number below the text cannot complete a short pipe above it.
  if (numbersIn(block) < 3) return isComplete || size % 3 !== 0;
  const isTitled = block.above.role === 'input';
  return isAwaited ? isTitled && isCity : isCity || size === 1 || (isTitled && size > 3);
}

/** Groups the blocks of numbers into sections, whether or not they are cities. */
function allSections(scan: Scan): Section[] {
  const blocks = scan.blocks.flatMap((block) => splitBlock(scan, block));
  const blockEnds = new Set(blocks.map((block) => block.end));
  const sections: Section[] = [];
  blocks.forEach((block, index) => {
    const section = sections.at(-1);
    const below = blocks[index + 1]?.above ?? scan.below;
    if (section && !section.output && numbersIn(block) === 1 && block.above.role === 'output') {
      section.output = block;
    } else if (!section || opensSection(scan, blockEnds, section, block)) {
      sections.push({ ...block, inner: [], below, output: null });
    } else {
      section.inner.push(block);
      section.end = block.end;
      section.below = below;
    }
  });
  return sections;
}

/** Tells a city, valid or not, from numbers in the prose or the output around it. */
function isMeantAsCity(scan: Scan, section: Section, previous: Section | undefined): boolean {
  const size = numbersIn(section);
  const { role } = section.above;
  const isPossible = size >= 3 && isPossibleHeader(scan, section.first);
  if (isPossible && promisedEnd(scan, section.first) === section.end) return true;
  if (size <= 3) return isPossible && role === 'input';
  return !previous || role === 'input' || (role === null && (isPossible || !previous.output));
}

/** The cities of a text. If there is none, the longest section is returned, so that a refusal can point at it. */
export function sectionsOf(scan: Scan): Section[] {
  const sections = allSections(scan);
  const cities = sections.filter((section, index) => isMeantAsCity(scan, section, sections[index - 1]));
  if (cities.length > 0 || sections.length === 0) return cities;
  return [sections.reduce((largest, section) => (numbersIn(section) > numbersIn(largest) ? section : largest))];
}

/** The line of the unfinished mark, and how many pipes stand above it. */
export function markOf(section: Section): { line: number; start: number; oldPipes: number } | null {
  const { above, first } = section.inner.find((block) => block.above.mark) ?? {
    above: section.below,
    first: section.end,
  };
  const oldPipes = Math.max(0, Math.floor((first - section.first) / 3) - 1);
  return above.mark && { line: above.mark.line, start: above.mark.start, oldPipes };
}
