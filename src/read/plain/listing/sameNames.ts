import { count } from '../../../city/words';
import { quoted } from '../../text/lines';

/** A letter that does not follow the style in which each word has one capital, at its start. */
const OUT_OF_STYLE = /(?<=\p{L})\p{Lu}|(?<!\p{L})\p{Ll}/u;

/** Names in one style cannot differ only in case, and this test is much quicker than comparing them. */
const haveOneStyle = (all: string): boolean =>
  all === all.toLowerCase() || all === all.toUpperCase() || !OUT_OF_STYLE.test(all);

/** Points out names that differ only in case. They stay apart, as a and A may well be two vertices. */
export function caseNotices(names: readonly string[]): string[] {
  if (haveOneStyle(names.join('\n'))) return [];
  const spellings = new Map<string, string>();
  const pairs: string[][] = [];
  for (const name of names) {
    const other = spellings.get(name.toLowerCase());
    if (other) pairs.push([other, name]);
    else spellings.set(name.toLowerCase(), name);
  }
  if (pairs.length === 0) return [];
  const more = pairs.length > 1 ? ` The same goes for ${count(pairs.length - 1, 'more pair')}.` : '';
  return [`${pairs[0].map(quoted).join(' and ')} differ only in case, and are read as two vertices.${more}`];
}
