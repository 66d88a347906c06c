import { HEAD_BYTES } from '../text/decode';
import { isDecoration } from '../text/labels';

/** Joiners and variation selectors are not here: they belong to the spelling of a name. */
const INVISIBLE = /[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
/** Group 1 is a block comment. A quoted name and an unclosed comment are matched only so that they are skipped. */
const BLOCK_COMMENT = /"[^"\n]*"|(\/\*[^]*?\*\/|<!--[^]*?-->)|(?:\/\*|<!--)[^]*/g;
const COMMENT = /"[^"]*"|'[^']*'|(?<![^\s\d,;)\]}])(#(?!N\/A|[A-Z/0]{3,5}[!?])|\/\/|(?<=\s)(?:%|--)(?=\s))/g;
const PADDING = '\0\x04\x1a\n';

/** The text with plain line breaks, and without padding or invisible marks. Lines keep their numbers. */
export function cleaned(original: string): string {
  const text = original.replace(/\r\n?|[\x85\u2028\u2029]/g, '\n').replace(INVISIBLE, '');
  let end = text.length;
  while (end > 0 && PADDING.includes(text[end - 1])) end--;
  return text.slice(text.startsWith('ï»¿') ? 3 : 0, end);
}

/** The cleaned start of a text, which is where a file format names itself. */
export const cleanedHead = (text: string): string => cleaned(text.slice(0, 4 * HEAD_BYTES));

/** The cleaned text with its block comments blanked. Lines keep their numbers. */
export function tidied(original: string): string {
  const text = cleaned(original);
  if (!text.includes('/*') && !text.includes('<!--')) return text;
  return text.replace(BLOCK_COMMENT, (all, comment?: string) => comment?.replace(/[^\n]+/g, ' ') ?? all);
}

/**
 * A line without leading ">" marks or outer spaces, or "" for a rule, a code fence or an empty row. A line with tabs is
 * not trimmed, since tabs separate cells.
 */
export function bodyOf(line: string): string {
  const body = line.replace(/^>[> ]*/, '');
  if (/^(?:[\s,;|]*|sep=.)$/.test(body) || isDecoration(body)) return '';
  return body.includes('\t') ? body : body.trim();
}

export const isComment = (body: string): boolean => /^\s*(?:#(?!N\/A)|\/\/|%|--\s)/.test(body);

/**
 * The line cut at each mark that may start a comment, and lastly the whole line. Callers try each in turn, since the
 * marks in `A -- B 4` and `Gate #2,B,4` start no comment.
 */
export function commentCuts(body: string): string[] {
  const cuts: string[] = [];
  for (const { index, 1: mark } of /[#/%]|--/.test(body) ? body.matchAll(COMMENT) : []) {
    const isLink = mark === '--' && !/\S[\s,;]+[^\s,;]/.test(body.slice(0, Math.min(index, 300)));
    if (mark && !isLink) cuts.push(body.slice(0, index));
    if (cuts.length === 3) break;
  }
  return [...cuts, body];
}

/** Converts the full-width digits and punctuation of East Asian keyboards to ASCII. */
export const halfWidth = (text: string): string =>
  text.replace(/[０-９＋，－．：；＝]/g, (wide) => wide.normalize('NFKC'));

/** A cell's number, without the currency, the unit or the spaces between digits that a spreadsheet shows. */
export const numberIn = (cell: string): string =>
  halfWidth(cell).replace(/^[$€£] ?|(?<=\d)\s?(?:km|[$€£])$|(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');

/** The name of a spreadsheet's last row or column, which sums up the others. */
export const TOTAL = /^(?:(?:grand|row|column) )?(?:totals?|sum|summe|average|avg|mean|all|Σ):?$/i;
