import type { Claim } from '../form';
import { isDigits, isNumeral } from '../listing/listing';
import { type List, type Lists, isWeighted } from './rows';

/** Whether all the words have the same separator, so that only their order shows which are weights. */
const isFlat = (lists: readonly List[]): boolean =>
  new Set(lists.flatMap(({ words }) => words.slice(1).map(({ gap }) => gap))).size <= 1 &&
  lists.every(({ words }) => words.every(({ gap }, i) => (i === 0 ? !/\(|../.test(gap) : !/[(:=/]/.test(gap))));

/** Whether every word is a vertex with a list of its own, as in an adjacency list without weights. */
export function isUnweighted(lists: readonly List[]): boolean {
  const mentions = new Set(lists.flatMap(({ owner, words }) => words.map(({ text }) => `${owner}\n${text}`)));
  const owners = new Set(lists.map(({ owner }) => owner));
  const isMutual = lists.every(({ owner, words }) =>
    words.every(({ text }) => text !== owner && mentions.has(`${text}\n${owner}`)),
  );
  const areOwners = lists.every(({ words }) =>
    words.every(({ text }) => text.split(' ').every((name) => owners.has(name))),
  );
  const isPaired = lists.every(({ pairs }) => pairs.every(isWeighted));
  return (
    mentions.size > 1 &&
    lists.every(({ isMarked }) => isMarked) &&
    isFlat(lists) &&
    (isMutual || (areOwners && !isPaired))
  );
}

/** How strongly the lines are lists of neighbours, rather than edges, rows of a table or part of a program. */
export function claimOf({ lists, others }: Lists): Claim | null {
  const pairs = lists.flatMap((list) => list.pairs);
  if (others.some(({ text }) => /[[{]\s*$|^\s*[\]}]|(?:^|=)\s*[[{].*:/.test(text)) || others.length > lists.length + 5)
    return null;
  if (lists.some(({ text }) => /^\w+\s*=\s*[[({]\s*[[({]/.test(text))) return null;
  // A row of a table may name its own vertex by chance; a list of neighbours does not.
  const namesItself = ({ owner, words }: List): boolean => words.some(({ text }) => text === owner);
  if (isUnweighted(lists)) return lists.some(namesItself) ? 'possible' : 'sure';
  if (pairs.length === 0 || 3 * pairs.filter(isWeighted).length < 2 * pairs.length) return null;
  const isMarked = lists.some((list) => list.isMarked);
  const hasSeveral = lists.some((list) => list.pairs.filter(isWeighted).length > 1);
  const hasLone = lists.some((list) => list.isMarked && list.words.length === 0);
  const isBracketed = isMarked && pairs.every(([{ gap }]) => /[([{]/.test(gap));
  // With one neighbour a line, it is an edge list.
  if (!hasSeveral && !hasLone && !isBracketed) return null;

  const owners = new Set(lists.map(({ owner }) => owner));
  const areDigits = [...owners].every(isDigits);
  if (
    !pairs.every((pair) => pair.length < 2 || pair.some(({ text }) => (areDigits ? isDigits(text) : !isNumeral(text))))
  )
    return null;
  const linked = pairs.filter((pair) => pair.some(({ text }) => owners.has(text))).length;
  const isShort = (name: string): boolean => name.length === 1 || isNumeral(name);
  const areShort = [...owners].every(isShort) && pairs.flat().every(({ text }) => isShort(text));
  if (areDigits && isFlat(lists)) {
    const isSquare = lists.every(({ words }) => words.length === lists.length);
    return isMarked && !isSquare ? 'possible' : null;
  }
  if (isMarked) return linked > 0 || areShort ? 'sure' : 'possible';
  const isSpeltAlike = new Set(pairs.map((pair) => pair[1]?.gap)).size === 1;
  return isSpeltAlike && lists.length > 1 && 2 * linked >= pairs.length && owners.size === lists.length ? 'sure' : null;
}
