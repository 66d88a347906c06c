import { lineCounter } from '../../text/lines';
import { isValue } from './cells';
import type { Block, Row } from './grid';
import { MOST_CELLS } from './lines';

// The arrays of a program: [[0, 6], [6, 0]] with any brackets and line breaks, MATLAB's [0 6; 6 0] and R's matrix(c(…)).

/** A text with more bracketed groups than this is a long list, and not a table. */
const MOST_GROUPS = 3 * MOST_CELLS;
const STRING_OR_COMMENT = /("[^"\n]*"|'[^'\n]*')|(?:\/\/|#|%(?!\w)).*/g;
/** Calls that give infinity. Their brackets would pass for those of a row. */
const INFINITY_CALL =
  /float\(\s*["']\+?inf(?:inity)?["']\s*\)|(?:std::)?numeric_limits<[\w ]+>::\w+\(\)|math\.Inf\(1\)|\.Machine\$integer\.max/gi;
const GROUP = /[[{(]([^[\]{}()]*)[\]})]/g;
/** What may stand between two rows: a comma, the row's name as a key, and words such as `new int[]` or `g[1] =`. */
const BETWEEN_ROWS = /^[\s,;]*(?:[\w\p{L}.!<> =:"']|\[\w*\])*$/u;
const KEY = /(?:"([^"]+)"|'([^']+)'|([\p{L}\d_]+))\s*: *$/u;
const CELL = /"([^"]*)"|'([^']*)'|[^\s,]+/g;

export interface Program {
  readonly arrays: readonly Block[];
  /** Lists of strings, which may name the vertices. */
  readonly lists: readonly Row[];
}

function rowOf(text: string, line: number): Row {
  const words = Array.from(
    text.replace(/ ?(\*\*|<<) ?/g, '$1').matchAll(CELL),
    (match) => match[1] ?? match[2] ?? match[0],
  );
  return { line, text: text.trim(), cells: words.map((word) => word.replace(/^(-?[\d.]+)[fl]+$/i, '$1')) };
}

/** The rows of a matrix that has only one pair of brackets; null for any other group. */
function flatRows(before: string, body: string, line: number): Row[] | null {
  if (/matrix\(\s*(?:data\s*=\s*)?c\($/.test(before)) {
    const whole = rowOf(body, line);
    const size = Math.round(Math.sqrt(whole.cells.length));
    if (size * size !== whole.cells.length) return null;
    return Array.from({ length: size }, (_, i) => ({ ...whole, cells: whole.cells.slice(i * size, (i + 1) * size) }));
  }
  if (!/(?:^|[=(])\s*\[$/.test(before) || !/\S\s*[;\n]\s*\S/.test(body) || /["']/.test(body)) return null;
  const rows = body
    .split('\n')
    .flatMap((text, i) => text.split(';').map((part) => rowOf(part.replace(/\.{3}\s*$/, ''), line + i)));
  return rows.filter(({ cells }) => cells.length > 0);
}

export function programOf(source: string): Program {
  const text = source.replace(INFINITY_CALL, 'inf').replace(STRING_OR_COMMENT, '$1');
  const lineAt = lineCounter(text);
  const arrays: Row[][] = [];
  const lists: Row[] = [];
  let open: Row[] | null = null;
  let end = 0;
  let groups = 0;
  for (const { 0: group, 1: body, index } of text.matchAll(GROUP)) {
    if (++groups > MOST_GROUPS) return { arrays: [], lists: [] };
    const before = text.slice(Math.max(0, index - 200), index + 1);
    const isIndex = /^\s*\w*\s*$/.test(body) && (body.trim() === '' || /[\w\]].$/.test(before));
    if (isIndex) continue;
    const gap = text.slice(end, index);
    end = index + group.length;
    const flat = flatRows(before, body, lineAt(index));
    if (flat) {
      arrays.push(flat);
      open = null;
      continue;
    }
    const row = rowOf(body, lineAt(index));
    if (/^\s*["']/.test(body) && !/[:=]/.test(body)) lists.push(row);
    // `g[1] = …` goes on with an array, but `seen = …` starts another.
    const goesOn = gap.length < 200 && BETWEEN_ROWS.test(gap) && !/\p{L}\s*=/u.test(gap);
    if (!open || !goesOn) {
      open = [];
      arrays.push(open);
    }
    const key = KEY.exec(before.slice(0, -1))?.slice(1).find(Boolean);
    open.push(key !== undefined && row.cells.some(isValue) ? { ...row, cells: [key, ...row.cells] } : row);
  }
  return { arrays: arrays.filter((rows) => rows.length > 1).map((rows) => ({ rows, isSpaced: true })), lists };
}

/** The value of each constant that a program defines, as `#define INF 9999` or `INF = 9999` does. */
export function constantsIn(source: string): Map<string, string> {
  const definitions = source
    .replace(INFINITY_CALL, 'inf')
    .matchAll(/(?:#define[ \t]+(\w+)[ \t]+|\b([a-z_]\w{0,40})(?:: ?\w+)? *(?::?=|<-) *)\(?(-?[\w.:*<+]+)/gi);
  return new Map(Array.from(definitions, (match) => [match[1] ?? match[2], match[3]]));
}
