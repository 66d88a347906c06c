import { count } from '../../../city/words';
import { quoted } from '../../text/lines';

/** Points out names that differ only in case. They stay apart, as a and A may well be two vertices. */
export function caseNotices(names: readonly string[]): string[] {
  // Two names of one spelling cannot both be in lower case, so only the others need a place in the map.
  const spellings = new Map<string, string>();
  const pairs: string[][] = [];
  const lower: string[] = [];
  for (const name of names) {
    const key = name.toLowerCase();
    const other = key === name ? undefined : spellings.get(key);
    if (key === name) lower.push(name);
    else if (other) pairs.push([other, name]);
    else spellings.set(key, name);
  }
  for (const name of spellings.size > 0 ? lower : []) {
    const other = spellings.get(name);
    if (other) pairs.push([other, name]);
  }
  if (pairs.length === 0) return [];
  const more = pairs.length > 1 ? ` The same goes for ${count(pairs.length - 1, 'more pair')}.` : '';
  return [`${pairs[0].map(quoted).join(' and ')} differ only in case, and are read as two vertices.${more}`];
}
