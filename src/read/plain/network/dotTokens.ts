import { FormatError } from './network';

export interface Token {
  /** A keyword in lower case or a mark, as itself; "id" for any name or value; "" at the end. */
  readonly kind: string;
  readonly text: string;
  readonly start: number;
  readonly line: number;
}

const SKIPPED = /\s+|(?:\/\/|#)[^\r\n]*|\/\*[^]*?\*\//y;
const BARE = /[^\s!-@[-^`{-~\p{Cc}][^\s!-/:-@[-^`{-~\p{Cc}]*|-?(?:\.\d+|\d+\.?\d*)(?:e[-+]?\d+)?\w*/uy;
const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;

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

const ESCAPES: Partial<Record<string, string>> = { '"': '"', '\\': '\\', '\n': '', n: ' ', l: ' ', r: ' ', N: '' };

const stringIn = (written: string): string =>
  written.startsWith('<')
    ? written.slice(1, -1).replace(/<[^<>]*>/g, '')
    : written
        .slice(1, -1)
        .replaceAll('\xa0', ' ')
        .replace(/\\([^])/g, (all, escaped: string) => ESCAPES[escaped] ?? all);

/** Gives a function that takes the next token each time that it is called. */
export function tokensOf(text: string, from: number): () => Token {
  let [at, line, counted] = [from, 1, 0];
  const match = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0] ?? '';
  };
  return () => {
    for (let skipped = match(SKIPPED); skipped; skipped = match(SKIPPED)) at += skipped.length;
    for (; counted < at; counted++) if (text[counted] === '\n') line++;
    const start = at;
    if (text[at] === '"' || text[at] === '<') {
      at = closingOf(text, start) + 1;
      if (at === 0) throw new FormatError(line, `this ${text[start] === '<' ? '<' : 'quote'} is never closed`);
      return { kind: 'id', text: stringIn(text.slice(start, at)), start, line };
    }
    const bare = match(BARE);
    const written = bare || match(/-[->]|[^]/y);
    at += written.length;
    return { kind: bare && !KEYWORD.test(bare) ? 'id' : written.toLowerCase(), text: written, start, line };
  };
}
