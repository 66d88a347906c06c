import { lineCounter } from '../../text/lines';
import type { Block, Row } from './grid';

// The tables and matrices of a LaTeX document.

const MOST_ENVIRONMENTS = 50;
const GROUP = String.raw`\{(?:[^{}]|\{[^{}]*\})*\}`;
/** A tabular or an array has arguments that lay out its columns, and a matrix has none. */
const BEGIN = new RegExp(
  String.raw`\\begin\{(?:(?:tabular[x*]?|longtable|array)\}(?:\[\w\])?(?:\s*${GROUP}){1,2}|[pbv]?(?:small)?matrix\})|\\k?bordermatrix\s*\{`,
  'gi',
);
const RULE = /\\(?:hline|(?:top|mid|bottom)rule|c(?:line|midrule)(?:\(\w+\))?\{[^}]*\}|(?:row|cell)color\{[^}]*\})/g;

const textOf = (cell: string): string =>
  cell
    .replace(new RegExp(String.raw`\\multicolumn\{1\}${GROUP}`), '')
    .replace(/\\infty/g, '∞')
    .replace(/\\(?:times|cdot|text(?:en|em)dash)\b/g, '-')
    .replace(/\\[a-z]+\s*|\\[,;! ()]|[{}$]|(?<!\\)_/gi, '')
    .replace(/\\(?=[&_#%])/g, '')
    .replace(/[~\s]+/g, ' ')
    .trim();

export const isLatexTable = (text: string): boolean =>
  /\\begin\{|bordermatrix/.test(text) || (text.includes(' & ') && /\\\\ *$/m.test(text));

export function blocksOfLatex(source: string): Block[] {
  const body = source.replace(/(?<!\\)%.*/g, '').replace(RULE, '');
  // Rows may be copied without their environment.
  const text = body.search(BEGIN) < 0 ? `\\begin{matrix}${body}` : body;
  const lineAt = lineCounter(text);
  const begins = [...text.matchAll(BEGIN)].slice(0, MOST_ENVIRONMENTS);
  return begins.map((begin, i) => {
    let offset = begin.index + begin[0].length;
    const rest = text.slice(offset, begins.at(i + 1)?.index);
    const end = rest.search(begin[0].includes('border') ? /\}\s*(?:\$|\\\]|\\end|$)/ : /\\end\{/);
    const rows: Row[] = [];
    for (const part of rest.slice(0, end < 0 ? undefined : end).split(/(\\\\(?:\[[^\]]*\])?|\\cr\b)/)) {
      const cells = part.split(/(?<!\\)&/).map(textOf);
      const line = lineAt(offset + Math.max(0, part.search(/\S/)));
      if (!/^\\(?:\\|cr)/.test(part) && cells.some(Boolean)) rows.push({ line, text: part.trim(), cells });
      offset += part.length;
    }
    return { rows, isSpaced: false };
  });
}
