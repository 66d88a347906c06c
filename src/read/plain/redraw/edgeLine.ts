import type { Span } from '../../text/lines';
import { type Splice, spliced } from '../../text/splice';
import type { Edge } from '../listing/listing';

// Finds and replaces the names and the weight within an edge's line. The reader records no offsets, so this searches.

/** Where the two names and the weight stand, each with its quotation marks. */
export type Slots = readonly [from: Span, to: Span, weight: Span];

/** Gives a slot's new text, from the quotation mark that the slot had, or "". Null leaves the slot as it is. */
export type Filling = ((quote: string) => string) | null;

/** An edge to write into guessed slots, to test them. Single capitals are valid in any form of list, even "AB 4". */
export const PROBE: Edge = ['Q', 'Z', '987'];

const MOST_GUESSES = 40;

function spansOf(row: string, word: string, neighbour: RegExp): Span[] {
  const spans: Span[] = [];
  for (const written of new Set([word, word.replaceAll('"', '""')])) {
    for (let start = row.indexOf(written); start >= 0 && spans.length < 8; start = row.indexOf(written, start + 1)) {
      const end = start + written.length;
      const before = row.charAt(start - 1);
      const after = row.charAt(end);
      if (/^(?:""|''|“”)$/.test(before + after)) spans.push({ start: start - 1, end: end + 1 });
      else if (!neighbour.test(before + after)) spans.push({ start, end });
    }
  }
  return spans;
}

const areApart = (a: Span, b: Span): boolean => a.end <= b.start || b.end <= a.start;

/** Every way in which the row may hold the edge. A word can come twice, as in "1 2 1" or beside an id. */
export function guessSlots(row: string, [from, to, weight]: Edge): Slots[] {
  const [froms, tos] = [from, to].map((name) => spansOf(row, name, /[\p{L}\d]/u));
  const ends = froms.flatMap((a) => tos.filter((b) => areApart(a, b)).map((b) => [a, b]));
  for (const { start, end } of spansOf(row, from + to, /[\p{L}\d]/u)) {
    const middle = start + from.length;
    ends.push([
      { start, end: middle },
      { start: middle, end },
    ]);
  }
  const weights = spansOf(row, weight, /\d/);
  return ends
    .flatMap(([a, b]) => weights.filter((w) => areApart(a, w) && areApart(b, w)).map((w): Slots => [a, b, w]))
    .slice(0, MOST_GUESSES);
}

export function filled(row: string, slots: Slots, fillings: readonly Filling[]): string {
  const splices = slots.flatMap((slot, i): Splice[] => {
    const quote = /^(["']).*\1$/.exec(row.slice(slot.start, slot.end))?.[1] ?? '';
    const fill = fillings[i];
    return fill ? [{ ...slot, text: fill(quote) }] : [];
  });
  return spliced(
    row,
    splices.sort((a, b) => a.start - b.start),
  );
}

/** The text that shares a line with an edge, and must be kept when the edge is deleted. */
export interface Surroundings {
  /** The `edges = [` that opens a program's list, or a comment. */
  readonly opening: string;
  /** The bracket that closes that list. */
  readonly closing: string;
  readonly comment: string;
}

export function surroundingsOf(row: string, slots: Slots): Surroundings {
  const first = Math.min(...slots.map(({ start }) => start));
  const last = Math.max(...slots.map(({ end }) => end));
  const opening = /^(?:[^[{]*[[{](?=\s*[[({])|\s*\/\*.*\*\/)/.exec(row.slice(0, first))?.[0] ?? '';
  const comment = /\s*(?:#|\/[/*]|<!--|\s(?:%|--)\s).*/.exec(row.slice(last))?.[0] ?? '';
  const tail = row.slice(last, row.length - comment.length);
  return { opening, comment, closing: /(?<=[)\]}],?)\s*[\]}];?\s*$/.exec(tail)?.[0] ?? '' };
}
