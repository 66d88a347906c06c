import { type Edge, isNumeral } from '../listing/listing';
import { halfWidth } from '../tidy';

// An edge as people write it, without cells: "A B 4", "A–B: 4", "AB = 4", "Elm Bay to Fox Hill (12 km)".

const WORD =
  /(?:"[^"]*"){1,200}|'[^']*'(?![\p{L}\d])|“[^“”]*”|(?:(?<![^\s(,])=(?=\p{L}))?[^\s,;:=|()[\]{}、]+(?:(?<=\d),\d[\d.,]*(?<!,))?/gu;
const LINK = /^(?:[-–—−]{1,3}|<-+>|↔|to|and|-+>|→)$/;
const INNER_LINKS = [/<-{1,2}>|-{1,2}>|--|[–—↔→]/, /[-−]/, /,/];
const UNIT = /^(?:k?m|mi|miles?|min|mins|minutes|h|ms|[$€£])$/;
const KEYWORD = /^(?:weight|cost|length|distance|w|[-–—])$/i;
/** Longer than any edge with two names and a weight within their limits. */
const MOST_WORDS = 120;

export const unquoted = (word: string): string =>
  word.length > 1 && word.startsWith('"') && word.endsWith('"') ? word.slice(1, -1).replaceAll('""', '"') : word;

const bare = (word: string): string => (/^(?:'.*'|“.*”)$/.test(word) ? word.slice(1, -1) : unquoted(word));

function rawWords(phrase: string, most = MOST_WORDS): string[] {
  const words: string[] = [];
  WORD.lastIndex = 0;
  for (let match = WORD.exec(phrase); match && words.length < most; match = WORD.exec(phrase)) {
    words.push(/^["'“]/.test(match[0]) ? match[0] : halfWidth(match[0]));
  }
  return words;
}

export const wordsOf = (phrase: string): string[] => rawWords(phrase).map(bare);

/** The two names in words such as "A-B", "AB" or "Elm Bay – Fox Hill". */
function linkedEnds(words: readonly string[]): [string, string] | null {
  const link = words.findIndex((word, i) => i > 0 && i < words.length - 1 && LINK.test(word));
  if (link > 0) return [bare(words.slice(0, link).join(' ')), bare(words.slice(link + 1).join(' '))];
  const text = words.join(' ');
  if (/^(?:\p{Lu}{2}|\p{Ll}{2})$/u.test(text)) return [[...text][0], [...text][1]];
  if (words.length === 1 && bare(text) !== text) return null;
  const ends = INNER_LINKS.map((pattern) => text.split(pattern, 3)).find((parts) => parts.length > 1);
  return ends?.length === 2 && ends.every((end) => end.trim()) ? [bare(ends[0].trim()), bare(ends[1].trim())] : null;
}

export const endsIn = (cell: string): [string, string] | null => linkedEnds(rawWords(cell));

function endsOf(words: readonly string[]): [string, string] | null {
  const isDashed = (word: string): boolean => /^[^"'“]*[–—→↔]|^[-<]*[->]$/.test(word);
  if (words.length !== 2) return linkedEnds(words);
  return words.some(isDashed) ? linkedEnds(words) : [bare(words[0]), bare(words[1])];
}

function edgeOfWords(words: string[]): Edge | null {
  if (words.length > 2 && UNIT.test(words[words.length - 1]) && isNumeral(words[words.length - 2])) words.pop();
  const weight = bare(words.pop() ?? '').replace(/^[$€£]|(?<=\d)(?:km|[€.])$/g, '');
  if (!isNumeral(weight)) return null;
  if (words.length > 1 && KEYWORD.test(words[words.length - 1])) {
    const ends = endsOf(words.slice(0, -1));
    // In "to weight 4", both words are names.
    if (ends && (words.length > 2 || /[-–—]/.test(words.join('')))) return [...ends, weight];
  }
  const ends = words.length < MOST_WORDS - 1 && endsOf(words);
  return ends ? [...ends, weight] : null;
}

/** Drops a bullet, the w of "w(A, B) = 4", and all but the weight of networkx's attributes. */
function withoutExtras(phrase: string): string {
  const text = phrase
    .trim()
    .replace(/^(?:[-*•]|\d+[.)])\s+(?=\S+\s+\S+\s+\S|[^\s\d]{2,}\s)/, '')
    .replace(/^(?:w|c|d|weight|cost)(?=\()/i, '')
    .replace(/[，：；＝]/g, halfWidth);
  const brace = text.endsWith('}') ? text.indexOf(' {') : -1;
  if (brace < 0) return text;
  const weight = /['"]weight['"]: *(?:np\.\w+\()?([^,})]*)/.exec(text.slice(brace))?.[1] ?? '';
  return `${text.slice(0, brace)} ${weight}`;
}

export function edgeOf(phrase: string): Edge | null {
  const text = withoutExtras(phrase);
  const words = rawWords(text);
  if (words.length === 1) {
    const parts = bare(words[0]).split(/[-,;]/, 4);
    return parts.length === 3 && parts.every(Boolean) && !/^\d{4}-/.test(words[0]) ? edgeOfWords(parts) : null;
  }
  const columns = words.length > 3 && !/["'“]/.test(text) ? text.split(/\s{2,}|\t/, 4) : [];
  return edgeOfWords(words) ?? (columns.length === 3 ? edgeOfWords(columns) : null);
}

/** The phrases of a line that holds several edges: "AB 4, AC 3" or "AB=4 AC=3". */
export function phrasesOf(line: string): string[] {
  const parts = /["'{]/.test(line) ? [] : line.split(/(?<=[\d)])(?:[,;]\s+|[,;](?=\D)|;)/);
  if (parts.length > 1 && edgeOf(parts[0])) {
    // In "AB 4, AC, BC 4" a weight is missing, and AC is no name.
    return (parts[0].includes(',') ? parts : parts.flatMap((part) => part.split(', '))).filter((part) => part.trim());
  }
  const pairs = /^(?:\p{L}[-–]?\p{L}[ :=]+[-−]?[\d.]+\s+){2}/u.test(`${line.slice(0, 200)} `);
  return pairs ? line.split(/(?<=\d)\s+/) : [line];
}

/** Splits a phrase that is not a valid edge into its apparent names and weight, so that a refusal can explain it. */
export function cellsOfPhrase(phrase: string): string[] {
  const words = rawWords(withoutExtras(phrase));
  const linked = words.length === 1 || LINK.test(words[1] ?? '') ? endsOf(words.slice(0, 3)) : null;
  if (linked) return [...linked, ...words.slice(3).map(bare)];
  const dashed = /[-–—]|^\p{Lu}{2}$/u.test(words[0] ?? '') && words.length === 2 ? linkedEnds([words[0]]) : null;
  return dashed ? [...dashed, bare(words[1])] : words.map(bare);
}

export const hasArrow = (phrase: string): boolean =>
  /->|→/.test(phrase) && rawWords(phrase).some((word) => /^[^"'“<]*(?:->|→)/.test(word));
