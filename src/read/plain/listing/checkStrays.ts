import { count } from '../../../city/words';
import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shownEdge } from '../../text/lines';
import { type Line, type Listing, type Stray, dropFirstEdge, isDigits, isNumeral } from './listing';

const TITLE =
  /^(?:exercise|question|problem|figure|fig\.|example|sample|chapter|week|lesson|homework|worksheet|sheet|table|graph|tree|exam)$/i;

const isShort = (name: string): boolean => name.length <= 2 || isDigits(name);

/** Turns the first edge into a stray if it is a title, such as "Problem set 4", whose words are in no other edge. */
export function dropTitle(listing: Listing): void {
  const { from, to, weights, lines } = listing;
  if (listing.separator !== ' ' || listing.heading || listing.counts.length > 0) return;
  if (from.length < 2 || lines[0] === lines[1]) return;
  const ends = [from[0], to[0]];
  const areNumbered = from.length > 2 && from.every((name, i) => i === 0 || (isDigits(name) && isDigits(to[i])));
  if (!ends.some((end) => TITLE.test(end) || (areNumbered && /\p{L}{3}/u.test(end)))) return;
  if (ends.some((end) => from.includes(end, 1) || to.includes(end, 1))) return;
  listing.strays.push({ line: lines[0], text: [...ends, weights[0]].join(' '), cells: [] });
  listing.strays.sort((a, b) => a.line - b.line);
  dropFirstEdge(listing);
}

export const opensQuote = (text: string): boolean => text.replace(/[^"]+/g, '').length % 2 === 1;

const isEllipsis = (text: string): boolean => /^[\s,;|]*(?:\.\.|[…⋮])[.…⋮\s,;|]*$/.test(text);

export function whyNoEdge({ text, cells }: Pick<Stray, 'text' | 'cells'>): string {
  const [from, to, weight] = cells;
  if (isEllipsis(text)) return `${quoted(text)} stands for edges that were left out; give the whole list`;
  if (opensQuote(text)) return `${quoted(text)} opens a quote that does not close`;
  const needs = 'an edge needs two names and a weight';
  if (cells.length > 3) {
    const hint = cells.slice(0, -1).some(isNumeral) ? '' : '; put a name with spaces in double quotes';
    return `${needs}, but ${quoted(text)} has more${hint}`;
  }
  if (!from || !to || (!weight && isNumeral(to) && !isNumeral(from))) return `${needs}, but this is ${quoted(text)}`;
  return weight ? `${quoted(weight)} is not a weight` : `${shownEdge(from, to)} has no weight`;
}

/** Blames the first stray line that was meant as an edge. */
export function strayRefusal(listing: Listing): Refusal | null {
  const { strays, lines, heading, separator, counts } = listing;
  // In a list with longer names, "TX 4" is an edge with a name missing, and not the edge T–X.
  const { joined, from, to } = listing;
  if (joined && [from, to].some((ends) => ends.some((name) => /\p{L}{2}/u.test(name)))) {
    return refuse(joined.line, whyNoEdge({ ...joined, cells: [] }));
  }
  if (strays.length === 0) return null;
  const names = new Set([...listing.from, ...listing.to]);
  const areNumbers = [...names].every(isDigits);
  const areShort = [...names].every(isShort);
  function fits(name: string): boolean {
    if (areNumbers) return isNumeral(name);
    return areShort ? isShort(name) : names.has(name);
  }
  const edgeLines = new Set(lines);
  const top = heading?.line ?? counts.at(-1)?.line ?? lines[0];
  const bottom = lines.at(-1) ?? Infinity;
  const isComplete = counts.length > 1 && counts.at(-1)?.value === lines.length;

  function isMeantAsEdge({ line, text, cells }: Stray): boolean {
    const ends = cells.slice(0, 2).filter(Boolean);
    // Judges end a file with zeros, or go on to a start vertex or queries.
    if (line > bottom && isComplete && cells.length < 3 && cells.every(isDigits)) return false;
    if (isEllipsis(text)) return line > top && !isComplete;
    const isInside = line > top && line < bottom;
    if (edgeLines.has(line) || (isInside && opensQuote(text))) return true;
    const hasWeight = cells.length > 2 && isNumeral(cells[cells.length - 1]);
    if (isInside && !text.endsWith(':') && (/\d/.test(text) || ends.some((end) => names.has(end)))) return true;
    // A row of cells with a malformed or missing weight is not a title, even if its names appear nowhere else.
    const lacksWeight =
      cells.length === 3
        ? /^(?:\W?\d\S*|\?|#?n\/?a|nan|null)$/i.test(cells[2])
        : line > top && text.endsWith(separator);
    if (separator !== ' ' && ends.length === 2 && lacksWeight) return true;
    if (ends.length < 2) return line > top && ends.some((end) => names.has(end) || isNumeral(end));
    if (line > top && separator !== ' ' && text.includes(separator) && (isInside || heading)) return true;
    if (isInside && cells.length <= 3 && !text.endsWith(':') && !areShort) return true;
    if (ends.every(fits)) return cells.length <= 5 || hasWeight;
    if (!areShort && hasWeight && cells.length <= 6 && cells.some((cell) => names.has(cell))) return true;
    return cells.length <= 3 && (hasWeight || !areShort) && ends.some((end) => names.has(end));
  }
  const stray = strays.find(isMeantAsEdge);
  return stray ? refuse(stray.line, whyNoEdge(stray)) : null;
}

function skipped(rows: readonly Line[], place: string): string[] {
  if (rows.length === 0) return [];
  const more = rows.length > 1 ? ` and ${count(rows.length - 1, 'more line')}` : '';
  return [`Skipped ${quoted(rows[0].text)}${more} ${place} the graph.`];
}

export function strayNotices({ strays, afterOutput, remarks, lines }: Listing): string[] {
  const top = lines[0] ?? Infinity;
  const bottom = lines.at(-1) ?? Infinity;
  const between = (from: number, to: number): Line[] => strays.filter(({ line }) => line > from && line < to);
  return [
    ...skipped(between(0, top), 'above'),
    ...skipped(between(top, bottom), 'inside'),
    ...skipped([...between(bottom, Infinity), ...afterOutput], 'after'),
    ...skipped(remarks, 'as a comment on'),
  ];
}
