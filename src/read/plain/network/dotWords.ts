import { textOfHtml } from './entities';
import type { Scanner } from './scanner';

// What DOT calls an ID: a bare word, a number, a quoted string or an HTML string.

export const SKIPPED = /\s+|(?:\/\/|#).*|\/\*[^]*?\*\//y;

const WORD_PART = String.raw`[^\s!-/:-@[-^\x60{-~\p{Cc}]`;

export const keyword = (words: string): RegExp => new RegExp(`(?:${words})(?!${WORD_PART})`, 'iuy');

const KEYWORD = keyword('strict|graph|digraph|subgraph|node|edge');
const BARE = new RegExp(String.raw`-?(?:\.\d+|\d+\.?\d*)(?:e[-+]?\d+)?\w*|${WORD_PART}+`, 'uy');

/** Stands for `\N`, which in a label is the name of the vertex. */
export const OWN_NAME = '\ufffc';

const ESCAPES: Partial<Record<string, string>> = {
  '"': '"',
  '\\': '\\',
  '\n': '',
  n: ' ',
  l: ' ',
  r: ' ',
  N: OWN_NAME,
};

/** The offset of the mark that closes a quoted string or an HTML string, or -1. */
function closingOf(text: string, start: number): number {
  for (let i = start + 1, depth = 1; i < text.length; i++) {
    if (text[start] === '<') depth += Number(text[i] === '<') - Number(text[i] === '>');
    else if (text[i] === '\\') i++;
    else if (text[i] === '"') depth = 0;
    if (depth === 0) return i;
  }
  return -1;
}

function takeString(scanner: Scanner): string | null {
  scanner.skip();
  const { text, at } = scanner;
  if (text[at] !== '"' && text[at] !== '<') return null;
  const end = closingOf(text, at);
  if (end < 0) scanner.refuse(`this ${text[at] === '<' ? '<' : 'quote'} is never closed`);
  scanner.at = end + 1;
  const inside = text.slice(at + 1, end);
  if (text[at] === '<') return textOfHtml(inside);
  return inside.replaceAll('\xa0', ' ').replace(/\\([^])/g, (all, escaped: string) => ESCAPES[escaped] ?? all);
}

export function takeWord(scanner: Scanner): string | null {
  let word = takeString(scanner);
  if (word === null) return scanner.peek(KEYWORD) ? null : (scanner.take(BARE)?.[0] ?? null);
  while (scanner.take(/\+/y)) word += takeString(scanner) ?? scanner.fail('a quoted string');
  return word;
}
