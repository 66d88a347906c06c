import type { Refusal } from '../reading';
import { refuse } from '../refuse';
import { HEAD_BYTES } from '../text/decode';
import { roleOf } from '../text/labels';
import { eachLine, quoted } from '../text/lines';

// Recognises other kinds of graph. Read as a city, such a text would get a misleading refusal and a harmful repair.

const NAMED_PIPE = /^(\p{L}[\p{L}\d_]*)[\s,;–-]+(\p{L}[\p{L}\d_]*)[\s,;:]+-?\d+(?:[.,]\d+)?$/u;

const OTHER_KINDS: readonly (readonly [mark: RegExp, cause: string])[] = [
  [/^(?:strict )?(?:di)?graph\b[^{]*\{|^\d+ ?-- ?\d+ ?(?:$|[[;])/, 'this is a graph in the DOT language, not a city'],
  [/^(?:graph|flowchart) +(?:TB|TD|BT|RL|LR)\b/, 'this is a Mermaid flowchart, not a city'],
  [/^(?:NODE_COORD|EDGE_WEIGHT)_SECTION/, 'this is a TSPLIB file, not a city'],
];

/** Blames the first pipe of a list whose buildings have names, as in "A B 4". Counts may stand above it. */
function namedRefusal(rows: readonly string[]): Refusal | null {
  const pipes = rows.map((row) => (roleOf(row) ? null : NAMED_PIPE.exec(row)?.slice(1)));
  const first = pipes.findIndex(Boolean);
  const ends = pipes.flatMap((pipe) => pipe ?? []);
  const buildings = new Set(ends).size;
  const numberRows = rows.filter((row) => /^\d[\d\s,;]*$/.test(row)).length;
  if (buildings <= 2 || buildings === ends.length || numberRows > 2) return null;
  return refuse(first + 1, `buildings are numbered from 1, but this one is ${quoted(ends[0])}`);
}

/** Refuses text whose first few kB show that it was never meant as a city. */
export function kindRefusal(text: string): Refusal | null {
  const rows: string[] = [];
  eachLine(text.slice(0, HEAD_BYTES), (start, end) => rows.push(text.slice(start, Math.min(end, start + 250)).trim()));
  for (const [mark, cause] of OTHER_KINDS) {
    const row = rows.findIndex((row) => mark.test(row));
    if (row >= 0) return refuse(row + 1, cause);
  }
  return namedRefusal(rows);
}

/** An edge that no city can have: a vertex's name starts with a letter, or the weight has a fraction. */
const LIST_ROW = /^[ "'([]*\p{L}[^:]*[\s,;–-][^:]*:?[\s,;]-?[\d.]+[)\],]*$|^\d+[\s,;]\d+[\s,;]-?\d+\.\d*[1-9]\d*$/u;

/** Whether most of the whole lines in a piece of text are edges that a city cannot have. */
export function isListPiece(piece: string): boolean {
  const rows = piece.split(/[\r\n]+/).slice(1, -1);
  const areEdges = rows.map((row) => row.length < 250 && LIST_ROW.test(row));
  return rows.length > 10 && areEdges.filter(Boolean).length > 0.75 * rows.length;
}

/**
 * Whether the text is DOT or Mermaid with `--` links. In a city `--` starts a comment, so the numbers that are left
 * could make a valid city by chance.
 */
export const hasLinks = (text: string): boolean =>
  /^[ \t]*(?:(?:strict )?graph\b[^{=\n]*\s*\{|(?:graph|flowchart) +(?:TB|TD|BT|RL|LR)\b)[^]*--/im.test(
    text.slice(0, HEAD_BYTES),
  );
