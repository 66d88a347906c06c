import { contentLines } from '../contentLines';
import { type Line, isDigits, isNumeral } from '../listing/listing';
import { commentCuts } from '../tidy';
import { type Row, type Word, pairsOf, rowOf } from './line';

export interface List extends Row {
  readonly pairs: readonly (readonly Word[])[];
}

/** The lines of a text, grouped by kind. */
export interface Lists {
  readonly lists: readonly List[];
  /** What a line such as "Vertices: A, B, C" names. */
  readonly vertices: readonly Line[];
  readonly others: readonly Line[];
}

const VERTICES = /^(?:vertices|nodes)$/i;
const TITLE =
  /\b(?:graph|edges|adjacency|list|neighbou?rs|input|roads|weights?|exercise|example|figure|source|date|note|title|format|total)\b/i;
const PREFIX = /^.*\b(?:vertex|node) (?=\S+$)/i;

export const isWeighted = (pair: readonly Word[]): boolean =>
  pair.length === 2 && pair.some(({ text }) => isNumeral(text));

/** Cuts off a trailing comment. Here "--" may link a vertex to its neighbours, so it starts no comment. */
const withoutComment = (body: string): string =>
  commentCuts(body).find((cut) => !/--\s*$/.test(body.slice(0, cut.length + 2))) ?? body;

export function listsIn(text: string): Lists {
  const lines = contentLines(text).map((row) => ({ ...row, text: withoutComment(row.text) }));
  const all = lines.map(rowOf).filter((row) => row !== null);
  const mentioned = new Set<string>();
  const isMarked =
    2 * all.filter((row) => row.isMarked && row.words.length > 0).length >=
    all.filter(({ words }) => words.length > 1).length;
  const spelt = all.filter((row) => !VERTICES.test(row.owner) && (row.isMarked === isMarked || row.words.length === 0));
  for (const { words } of spelt) for (const word of words) mentioned.add(word.text);
  const rows = spelt.map((row) => (mentioned.has(row.owner) ? row : { ...row, owner: row.owner.replace(PREFIX, '') }));

  const owners = new Set(rows.map(({ owner }) => owner));
  const linked = rows.filter(
    ({ owner, words }) =>
      mentioned.has(owner) || words.some(({ text }) => owners.has(text) && (!isNumeral(text) || isNumeral(owner))),
  );
  const models = linked.length > 0 ? linked : rows.slice(-1);
  const areDigits = models.every(({ owner }) => isDigits(owner));
  const areShort = models.every(({ owner }) => owner.length <= 3);
  const isLinked = new Set(linked);
  /** A line that shares no name with the others is a title, unless its first name is in the same style as theirs. */
  function isList(row: Row): boolean {
    if (isLinked.has(row)) return row.isMarked || row.words.length > 0 || row.line > rows[0].line;
    if (!row.isMarked && row.words.length === 0 && (row.line < models[0].line || !areShort)) return false;
    if (row.words.length === 1 && isNumeral(row.words[0].text) && !areDigits) return false;
    if (areDigits || isDigits(row.owner)) return areDigits && isDigits(row.owner);
    return areShort ? row.owner.length <= 3 : !TITLE.test(row.owner);
  }

  const kept = rows.filter(isList);
  const seconds = kept.flatMap(({ words }) => words[1] ?? []);
  const areCommasInside = 2 * seconds.filter(({ gap }) => gap.includes(',')).length > seconds.length;
  const lists = kept.map((row) => ({ ...row, pairs: pairsOf(row, areCommasInside) }));
  const named = all.filter(({ owner, words }) => VERTICES.test(owner) && words.length > 1);
  const taken = new Set([...lists, ...named].map(({ line }) => line));
  return {
    lists,
    vertices: named.flatMap(({ line, words }) =>
      words.flatMap(({ text }) => (areShort ? text.split(' ') : text)).map((text) => ({ line, text })),
    ),
    others: lines.filter(({ line }) => !taken.has(line)),
  };
}
