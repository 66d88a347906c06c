import { type Line, isNumeral } from '../listing/listing';

// One line of a neighbour list, in any of its spellings: "A: B 4, D 7", "A -> B(4) D(7)", "0 -> [(1, 4), (3, 7)]".

export interface Word {
  readonly text: string;
  /** The punctuation before it, without spaces. */
  readonly gap: string;
}

export interface Row extends Line {
  /** The vertex whose neighbours the line lists. */
  readonly owner: string;
  /** Whether a colon, an arrow or the like follows the owner. */
  readonly isMarked: boolean;
  /** Neighbours and weights in turn, if the line is right. */
  readonly words: readonly Word[];
}

const MARKED = /^(?:[-*•] +)?("[^"]+"|'[^']+'|\w*\[\w+\]|[^:=|→,;()[\]{}"\t]{1,120}?)\s*(?::|[-=]+>|→|\||=)(.*)$/;
const UNMARKED = /^("[^"]+"|[^\s:=|,;()[\]{}"]{1,120})((?:\s.*)?)$/;
const PART = String.raw`(?:[^\s,;:=|/()[\]{}→"<>-]|-(?![->\s]))`;
const wordPattern = (number: string): RegExp =>
  new RegExp(
    String.raw`"([^"]*)"|'([^']*)'|(${number}(?!${PART})|${PART}{1,200}(?: (?=\p{L})${PART}{1,200}){0,20})`,
    'gu',
  );
const WORD = wordPattern(String.raw`[-−+]?[\d.]+`);
/** Where vertices are not numbers, a comma between digits belongs to the weight. */
const WORD_WITH_COMMAS = wordPattern(String.raw`[-−+]?[\d.]+(?:,\d[\d.]*)*`);
/** Words that only say what a number is, or that the list has ended. */
const FILLER =
  /(?<=[(,[]\s?|\d\s)(?:(?:weight|cost|dist|distance|wt)\s?[:=]?|w\s?[:=](?=\s?[\d.]+\)))\s?(?=-?\d)|(?<=\d)\s?(?:km|mi|miles|min)\b|(?:^|->|→)\s*\(?(?:null|nil|none|∅|[-–—/])\)?\s*$|\.$/gi;

const unquoted = (name: string): string => name.replace(/^(["'])(.*)\1$|^\w*\[(\w+)\]$/, '$2$3');

function wordsIn(written: string, pattern: RegExp): Word[] {
  const isDashed = /^(?:[\s,;]*[^\s,;-]+-[\d.]+(?![^\s,;]))+\s*$/.test(written.slice(0, 2000));
  const text = (isDashed ? written.replaceAll('-', ':') : written).replace(FILLER, '');
  let end = 0;
  return Array.from(text.matchAll(pattern)).flatMap((match) => {
    if (/^[–—]$/.test(match[0])) return [];
    const gap = text.slice(end, match.index).replace(/\s/g, '');
    end = match.index + match[0].length;
    return { text: match[1] ?? match[2] ?? match[3].replace(/ [–—]$/, ''), gap };
  });
}

/** Null if the line does not start with a vertex. */
export function rowOf({ line, text }: Line): Row | null {
  const marked = MARKED.exec(text.trim());
  // In "A B:4 D:7", the first colon is a neighbour's.
  const isMarked =
    marked !== null &&
    !(/\s/.test(marked[1]) && /^\s?[\d.]+(?:[\s,;]|$)/.test(marked[2]) && !/^(?:vertex|node)\b/i.test(text));
  const [, owner, rest] = (isMarked ? marked : UNMARKED.exec(text.trim())) ?? [];
  if (owner === undefined) return null;
  const words = wordsIn(rest, isNumeral(unquoted(owner).split(' ').at(-1) ?? '') ? WORD : WORD_WITH_COMMAS);
  return { line, text, owner: unquoted(owner), isMarked, words };
}

/** A row's words, two by two. A word whose partner is missing stands alone. */
export function pairsOf({ words }: Row, areCommasInside: boolean): (readonly Word[])[] {
  const pairs: Word[][] = [];
  for (const word of words) {
    const last = pairs.at(-1);
    const isApart = /[;|)\]}>→]/.test(word.gap) || (!areCommasInside && word.gap.includes(','));
    if (last?.length === 1 && !isApart) last.push(word);
    else pairs.push([word]);
  }
  return pairs;
}
