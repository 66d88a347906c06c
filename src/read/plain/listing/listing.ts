import type { Refusal, Setting } from '../../reading';

/** One edge, as it was written. */
export type Edge = readonly [from: string, to: string, weight: string];

export interface Line {
  readonly line: number;
  readonly text: string;
}

/** A line that gave no edge. Whether it is a title, a note or a mistake is decided later, from the other lines. */
export interface Stray extends Line {
  /** What stands where the two names and the weight should, and anything after them. */
  readonly cells: readonly string[];
}

/** What a list says, before any of it is checked. The first four arrays have one entry per edge. */
export interface Listing {
  readonly from: string[];
  readonly to: string[];
  readonly weights: string[];
  readonly lines: number[];
  /** Vertices that are named alone, each with the number of edges above it. */
  readonly declared: { readonly name: string; readonly line: number; readonly edgesAbove: number }[];
  /** The numbers above the edges. `role` is set where the text says what one counts, as in `n = 5`. */
  readonly counts: { readonly value: number; readonly line: number; readonly role?: 'vertices' | 'edges' }[];
  readonly strays: Stray[];
  /** What follows the output's label, other than the answer. */
  readonly afterOutput: Line[];
  /** Comments that have the shape of an edge. */
  readonly remarks: Line[];
  /** The choices that the form has made, such as its columns. */
  readonly settings: Setting[];
  /** The weight that means "no edge". Lines with it still name their two vertices. */
  noEdge: string | null;
  /** Completes "Read as …". */
  form: string;
  /** The separator of the cells; a space for a list without cells. */
  separator: string;
  /** `isOwn` is true for exactly the heading that Watermoo writes. */
  heading: { readonly line: number; readonly isOwn: boolean } | null;
  /**
   * Whether an edge and its reverse always stay two edges. If false, a list that has every edge both ways is halved.
   */
  keepsReverseEdges: boolean;
  expected: string | null;
  /** The first edge whose two names are letters run together, as in "AB 4". */
  joined: Line | null;
  /** Whether some edge is written as a contest's pipe is: bare numbers, without dashes, keys or calls. */
  hasBareEdge: boolean;
  /** A mistake that is certain whatever the other lines say. */
  fault: Refusal | null;
}

export function emptyListing(form: string, separator: string): Listing {
  return {
    from: [],
    to: [],
    weights: [],
    lines: [],
    declared: [],
    counts: [],
    strays: [],
    afterOutput: [],
    remarks: [],
    settings: [],
    noEdge: null,
    form,
    separator,
    heading: null,
    keepsReverseEdges: false,
    expected: null,
    joined: null,
    hasBareEdge: false,
    fault: null,
  };
}

export function addEdge(listing: Listing, from: string, to: string, weight: string, line: number): void {
  listing.from.push(from);
  listing.to.push(to);
  listing.weights.push(weight);
  listing.lines.push(line);
}

export function dropFirstEdge({ from, to, weights, lines }: Listing): void {
  for (const column of [from, to, weights, lines]) column.shift();
}

export const isDigits = (word: string): boolean => /^\d+$/.test(word);

/** Whether a word is meant as a number. `weights.ts` decides which number, if any. */
export const isNumeral = (word: string): boolean => /^[-+−–]?[.,]?\d[\d.,]*(?:e[-+−]?\d+)?$/i.test(word);
