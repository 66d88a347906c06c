import { alternatives } from '../../../city/words';
import type { Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import { isNumeral } from '../listing/listing';
import { type Row, keyOf, weightKeyAmong } from './row';

const IDENTIFIER = /^(?:id|key|index|.*_id)$/i;
const MOST_KEYS = 50;

export interface Keyed {
  /** Null if no key can hold the weight. */
  readonly key: string | null;
  readonly setting: Setting | null;
}

/** Decides which one key holds the weight of every edge. */
export function weightKey(rows: readonly Row[], choice?: string): Keyed | Refusal {
  const values = new Map<string, Set<string>>();
  for (const field of rows.flatMap(({ fields }) => fields)) {
    const seen = values.get(keyOf(field)) ?? new Set();
    if (values.size < MOST_KEYS) values.set(keyOf(field), seen);
    if (seen.size < 2 && isNumeral(field.text)) seen.add(field.text);
  }
  const isWeightWord = (key: string): boolean => weightKeyAmong([key]) === 0;
  const keys = [...values].filter(([key, seen]) => seen.size > 0 || isWeightWord(key)).map(([key]) => key);
  const options = keys.map((key) => ({ value: key, label: key }));
  const settingOf = (value: string | null, doubt: Setting['doubt']): Setting => ({
    key: 'weight',
    value,
    options,
    doubt,
  });
  const either = (some: readonly string[]): string => alternatives(some.slice(0, 6).map(quoted));
  if (keys.length === 0) return { key: null, setting: null };
  if (choice !== undefined) {
    if (keys.includes(choice)) return { key: choice, setting: settingOf(choice, null) };
    return {
      ...refuse(null, `the weight cannot be ${quoted(choice)}; choose ${either(keys)}`),
      settings: [settingOf(null, null)],
    };
  }

  const words = keys.filter(isWeightWord);
  if (words.length === 0) {
    const others = keys.filter((key) => !IDENTIFIER.test(key));
    if (others.length === 0) return { key: null, setting: null };
    // The one number after two names needs no key to say what it is.
    if (others.length === 1 && isNumeral(others[0])) return { key: others[0], setting: settingOf(others[0], null) };
    const doubt = { reason: `The weight may be ${either(others)}.`, likely: others[0] };
    return {
      ...refuse(rows[0].source.line, `no key is named "weight"; it may be ${either(others)}`),
      settings: [settingOf(null, doubt)],
    };
  }
  const key = words.find((word) => /^weight$/i.test(word)) ?? words[weightKeyAmong(words)];
  const varies = (word: string): boolean => values.get(word)?.size === 2;
  const rivals = words.filter((word) => word !== key && values.get(word)?.size);
  const isSettled = rivals.length === 0 || (/^weight$/i.test(key) && (varies(key) || !rivals.some(varies)));
  const likely = [key, ...rivals].find(varies) ?? key;
  const doubt = isSettled ? null : { reason: `The weight may be ${either([key, ...rivals])}.`, likely };
  return { key, setting: settingOf(key, doubt) };
}
