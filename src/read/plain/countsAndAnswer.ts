import { type Listing, isNumeral } from './listing/listing';
import { halfWidth } from './tidy';

// Reads the lines above and below a graph: its counts of vertices and edges, and a judge's answer.

const NAMED_COUNT =
  /\b(n|v|vertices|nodes|num_?(?:vertices|nodes)|(m|e|edges|num_?edges)|(d))\s?[=:]\s?(\d+)(?![\d.])/gi;

/** Counts that say what they count: "n = 5", "Edges: 7". */
const namedCounts = (text: string, line: number): Listing['counts'] =>
  Array.from(text.matchAll(NAMED_COUNT), ([, , edges, strength, value]) => {
    const role = edges ? 'edges' : 'vertices';
    return { value: Number(value), line, role: strength ? undefined : role };
  });

/** The numbers of a line that has up to three whole numbers and nothing else, but perhaps a label. */
export function countsIn(row: string, line: number): Listing['counts'] | null {
  if (row.length > 200) return null;
  const text = halfWidth(row).replace(/^input\s?:/i, '');
  if (/^[\s,;]*$/.test(text.replace(NAMED_COUNT, ''))) return /\d/.test(text) ? namedCounts(text, line) : null;
  const numbers = /^[\d\s,;|"]*$/.test(text) ? (text.match(/\d+/g) ?? []) : [];
  return numbers.length > 0 && numbers.length <= 3 ? numbers.map((value) => ({ value: Number(value), line })) : null;
}

/** The number in "18", "Output: 18" or "Answer = 18", but not in "Sample Output 1". */
export function answerIn(row: string): string | null {
  const answer = halfWidth(row.slice(0, 200))
    .replace(/^[^:=]*[:=]|^(?:output|answer) (?=.*\d\d)/i, '')
    .replace(/^[\s"*`|]+|(?<![\s",;*`|])[\s",;*`|]+$/g, '');
  return isNumeral(answer) ? answer : null;
}
