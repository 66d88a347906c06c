import type { PlainGraph } from '../../../city/city';
import { plainGraphOf } from '../../../city/plain';
import { writeEdgeList } from '../../../city/writePlain';
import { doubtsOf, hasChoices, withBlankChoices, withChoices } from '../../choices';
import { cityToRedraw } from '../../contest/redraw';
import type { PlainReading } from '../../reading';
import { anyListingOf, readAnyList } from '../anyList';
import type { Listing } from '../listing/listing';
import { editableListOf } from './editableList';
import { candidateTexts } from './editLines';
import { type NamedGraph, type PlainChange, applyChange, namedGraphOf, namesIn } from './graphChange';

// Applies an edit on the map to a plain graph's text. Each new text is read back, and used only if its graph is right.

export type { PlainChange };

export interface Redrawn {
  readonly text: string;
  /** What the text reads as. */
  readonly graph: PlainGraph;
  /** Per vertex: its number before the change, or the old number of vertices for one that the change added. */
  readonly origins: number[];
  /** Whether the text had to give up its form, and become an edge list. */
  readonly isRewritten: boolean;
}

/** The reading of a list, if it has the `wanted` vertices in any order, and the `wanted` edges in the same order. */
function readingIfEqual(text: string, wanted: NamedGraph): PlainReading | null {
  const reading = readAnyList(text);
  if (reading?.kind !== 'plain') return null;
  const contentOf = (each: NamedGraph): string =>
    JSON.stringify([namesIn(each).sort(), each.edges.map(({ from, to, weight }) => [from, to, weight])]);
  return contentOf(namedGraphOf(reading.graph)) === contentOf(wanted) ? reading : null;
}

/** A first edge that happens to be a true N M D makes a contest city, and three rows of three can be a table. */
function mayReadOtherwise(text: string): boolean {
  const { from, to, weights, heading } = anyListingOf(text) ?? {};
  const isTable = !heading && from?.length === 3 && to?.[0] === from[1] && weights?.[0] === from[2];
  return isTable || cityToRedraw(text) !== null;
}

const COMMENT = /^\s*(?:#(?!N\/A)|\/\/|%|(?:\/\*.*\*\/|<!--.*-->)\s*$)/;

/** The lines that are wholly comments, and a list's titles as comments. */
function commentsIn(text: string, listing: Listing | null): string {
  const titles = new Set(listing?.strays.map(({ line }) => line));
  const isDimacs = /^p \w+ \d+ \d+/m.test(text);
  // The choices were made for the old form, and would misread the new one.
  const rows = withBlankChoices(text).split(/\r\n?|[\n\x85\u2028\u2029]/);
  const remarks = rows.flatMap((row, i) => {
    if (listing?.lines.includes(i + 1)) return [];
    if (COMMENT.test(row)) return row.trim().replace(/^<!--(.*)-->$/, '#$1');
    if (isDimacs && row.startsWith('c ')) return `#${row.slice(1)}`;
    return titles.has(i + 1) ? `# ${row.trim()}` : [];
  });
  return remarks.map((row) => `${row.trimEnd()}\n`).join('');
}

function edgeListOf(wanted: NamedGraph): string {
  const names = namesIn(wanted);
  const [from, to] = (['from', 'to'] as const).map((end) => wanted.edges.map((edge) => names.indexOf(edge[end])));
  return writeEdgeList(plainGraphOf({ names, from, to, weights: wanted.edges.map(({ weight }) => weight) }));
}

/** The text after a change to the `graph` that it reads as, or a sentence on why the change is declined. */
export function redrawPlain(text: string, graph: PlainGraph, change: PlainChange): Redrawn | string {
  const before = namedGraphOf(graph);
  const after = applyChange(graph, change);
  if (typeof after === 'string') return after;
  const listed = readingIfEqual(text, before);
  const doubtsBefore = listed ? doubtsOf(listed).length : 0;
  const resultOf = (text: string, isRewritten: boolean): Redrawn | null => {
    const reading = readingIfEqual(text, after);
    // An edit must not raise a new doubt, as the weight 1.125 beside 950 would, except under Watermoo's own heading.
    if (!reading || (!isRewritten && doubtsOf(reading).length > doubtsBefore)) return null;
    const { graph } = reading;
    return { text, graph, origins: namedGraphOf(graph).names.map((name) => after.names.indexOf(name)), isRewritten };
  };

  // Editing lines ignores the user's "Read as" choices, so such a text is rewritten as an edge list, which needs none.
  const pipeLines = hasChoices(text) ? null : listed?.pipeLines;
  const listing = pipeLines ? anyListingOf(text) : null;
  const editable = pipeLines && listing && editableListOf(text, listing, pipeLines);
  for (const edited of new Set(editable ? candidateTexts(editable, before, after) : [])) {
    const result = resultOf(edited, false);
    if (result && !mayReadOtherwise(edited)) return result;
  }
  const list = edgeListOf(after);
  return (
    resultOf(commentsIn(withChoices(text, {}), listing) + list, true) ??
    resultOf(list, true) ??
    (change.kind === 'rename'
      ? "A vertex's name cannot hold control or invisible characters."
      : 'A name or a weight of this graph cannot be written in an edge list, so change the text instead.')
  );
}
