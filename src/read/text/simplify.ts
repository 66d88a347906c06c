import { isBreak } from './lines';

const SPACE = 32;
const FULL_WIDTH_OFFSET = 0xfee0;

type Rewrite = readonly [pattern: RegExp, recode: (code: number) => number];

const blank = (code: number): number => (isBreak(code) ? code : SPACE);

/** Each rewrites what its first group matches. */
const REWRITES: readonly Rewrite[] = [
  [/([！-～]+)/g, (code) => code - FULL_WIDTH_OFFSET],
  // An unclosed comment is matched, though left alone, so that the search for its end happens only once.
  [/(\/\*[^]*?\*\/|<!--[^]*?-->)|(?:\/\*|<!--)[^]*/g, blank],
  [/\b(N ?= ?\d+[,; \t]+M ?= ?\d+(?:[,; \t]+D ?=)?)/gi, (code) => (code > '9'.charCodeAt(0) ? SPACE : code)],
  // The marks of a quotation in Markdown or e-mail.
  [/^(>[> ]*)/gm, blank],
  // A byte-order mark that some earlier program took for three letters.
  [/^(ï»¿)/g, blank],
];

/** Works on one array of code units, as millions of small replacement strings would exhaust the memory. */
function rewritten(text: string, [pattern, recode]: Rewrite): string {
  let codes: Uint16Array | undefined;
  for (const { index, 1: found } of text.matchAll(pattern)) {
    if (!found) continue;
    codes ??= new Uint16Array(text.length).map((_, i) => text.charCodeAt(i));
    for (let i = index; i < index + found.length; i++) codes[i] = recode(codes[i]);
  }
  return codes ? new TextDecoder('utf-16le', { ignoreBOM: true }).decode(codes) : text;
}

/**
 * Blanks block comments and rewrites rare forms as common ones. It goes character for character, so that repairs can
 * edit the original by offset.
 */
export const simplified = (text: string): string => REWRITES.reduce(rewritten, text);
