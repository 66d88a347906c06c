import type { Excerpt, Input } from '../reading';
import { decode } from './decode';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export const textOf = (input: Input): string => (typeof input === 'string' ? input : decode(input));

export const bytesOf = (input: Input): Uint8Array =>
  typeof input === 'string' ? new TextEncoder().encode(input) : input;

/** The kind of line break that a text uses, so that added lines can match it. */
export const lineBreakOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

export const isBreak = (code: number): boolean =>
  code === 10 || code === 13 || code === 0x85 || code === 0x2028 || code === 0x2029;

/** The line that holds an offset, without its line break. */
export function lineAround(text: string, offset: number): Span {
  let start = offset;
  let end = offset;
  while (start > 0 && !isBreak(text.charCodeAt(start - 1))) start--;
  while (end < text.length && !isBreak(text.charCodeAt(end))) end++;
  return { start, end };
}

/** Visits every line, numbered from 1, and returns their count. A break at the very end starts no line. */
export function eachLine(text: string, visit: (start: number, end: number, line: number) => void): number {
  let line = 0;
  let start = 0;
  do {
    const { end } = lineAround(text, start);
    visit(start, end, ++line);
    start = end + (text.startsWith('\r\n', end) ? 2 : 1);
  } while (start < text.length);
  return line;
}

/** Makes a function that gives the line of an offset. Offsets must be asked for in increasing order. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let next = text.indexOf('\n');
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}

function visible(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (character === '\t') return ' ';
  const CONTROL_PICTURES = 0x2400;
  if (code < 32) return String.fromCharCode(CONTROL_PICTURES + code);
  return `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
}

/** The user's text, shortened, with control and invisible characters made visible, so that it is safe in a terminal. */
export function shown(text: string, width: number): string {
  const short = text.length > width ? `${text.slice(0, width).replace(/\p{Cs}$/u, '')}…` : text;
  return short.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, visible);
}

export const quoted = (text: string): string => `"${shown(text.trim(), 40)}"`;

/** An edge as a refusal names it: "A–B". */
export const shownEdge = (from: string, to: string): string => `${shown(from, 40)}–${shown(to, 40)}`;

/** The lines within `radius` of a line, which is first brought within the text. */
export function excerpt(input: Input, line: number, radius: number): Excerpt {
  const text = textOf(input);
  const middle = Math.max(1, line);
  const lines: string[] = [];
  const totalLines = eachLine(text, (start, end, number) => {
    if (Math.abs(number - middle) <= radius) lines.push(shown(text.slice(start, end), 120));
  });
  if (middle > totalLines) return excerpt(text, totalLines, radius);
  return { firstLine: Math.max(1, middle - radius), lines, totalLines };
}
