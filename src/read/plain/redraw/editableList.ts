import { NONE } from '../../../city/city';
import { anyListingOf } from '../anyList';
import type { Edge, Listing } from '../listing/listing';
import { type Slots, PROBE, filled, guessSlots } from './edgeLine';

/** A list with one edge a line, ready to be edited. A row is an edge as listed, so an edge listed both ways has two. */
export interface EditableList {
  readonly listing: Listing;
  /** The text of a line, counted from 1. */
  readonly lineAt: (line: number) => string;
  /** Per row: the edge that it gives, and whether it only repeats that edge backwards. */
  readonly rows: readonly { readonly pipe: number; readonly isReverse: boolean }[];
  /** Null if the row's words cannot be found in its line. */
  readonly slotsOf: (row: number) => Slots | null;
  /** The text with some lines replaced, each by any number of lines. */
  readonly withLines: (replacements: ReadonlyMap<number, readonly string[]>) => string;
}

function rowsOf({ from, to, weights, lines }: Listing, pipeLines: Int32Array): EditableList['rows'] {
  const unpaired = Array.from(pipeLines, (line) => lines.indexOf(line));
  return lines.map((line, row) => {
    if (pipeLines.includes(line)) return { pipe: pipeLines.indexOf(line), isReverse: false };
    const pipe = unpaired.findIndex((i) => from[i] === to[row] && to[i] === from[row] && weights[i] === weights[row]);
    if (pipe !== NONE) unpaired[pipe] = NONE;
    return { pipe, isReverse: true };
  });
}

/** Null unless every edge has a line to itself, and every such line is an edge. */
export function editableListOf(text: string, listing: Listing, pipeLines: Int32Array): EditableList | null {
  const { from, to, weights, lines } = listing;
  if (new Set(lines).size < lines.length || listing.noEdge !== null) return null;
  // Lines and their breaks, in turn.
  const parts = text.split(/(\r\n?|[\n\x85\u2028\u2029])/);
  const lineBreak = parts[1] ?? '\n';
  const lineAt = (line: number): string => parts[2 * line - 2];

  function withLines(replacements: ReadonlyMap<number, readonly string[]>): string {
    const result = [...parts];
    for (const [line, rows] of replacements) {
      result[2 * line - 2] = rows.join(lineBreak);
      if (rows.length === 0) result[2 * line - 1] = '';
    }
    return result.join('');
  }

  /** Tests guessed slots by writing the probe edge into them, and checking that the reader then finds that edge. */
  function isRight(row: number, slots: Slots): boolean {
    const fillings = PROBE.map((word) => (quote: string) => quote + word + quote);
    const probed = anyListingOf(withLines(new Map([[lines[row], [filled(lineAt(lines[row]), slots, fillings)]]])));
    return probed !== null && [probed.from, probed.to, probed.weights].every((words, i) => words[row] === PROBE[i]);
  }

  const found = new Map<number, Slots | null>();
  function slotsOf(row: number): Slots | null {
    if (!found.has(row)) {
      const edge: Edge = [from[row], to[row], weights[row]];
      const guesses = guessSlots(lineAt(lines[row]), edge);
      found.set(row, guesses.find((slots) => guesses.length === 1 || isRight(row, slots)) ?? guesses[0] ?? null);
    }
    return found.get(row) ?? null;
  }

  return { listing, lineAt, rows: rowsOf(listing, pipeLines), slotsOf, withLines };
}
