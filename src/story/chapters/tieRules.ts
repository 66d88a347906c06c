import type { TieRule, Trace } from '../../solver';

/** Each tie rule's wording: `name` for a heading, `phrase` inside a sentence, and `key` in the pseudocode's sort. */
export const TIE_RULE_WORDS: Record<TieRule, { readonly name: string; readonly phrase: string; readonly key: string }> =
  {
    'old-first': { name: 'Old first', phrase: 'old first', key: 'old first' },
    'new-first': { name: 'New first', phrase: 'new first', key: 'new first' },
    'by-building': { name: 'By building number', phrase: 'by building number', key: 'by building' },
    'input-order': { name: 'Input order', phrase: 'input order', key: 'input order' },
    reversed: { name: 'Reversed', phrase: 'reversed', key: 'reversed' },
    'by-name': { name: 'By name', phrase: 'by name', key: 'name' },
    shuffled: { name: 'Shuffled', phrase: 'shuffled', key: 'shuffled' },
  };

/** A run under a tie rule that the user chose. `truth` is the run under the default rule, for comparison. */
export interface WhatIf {
  readonly rule: TieRule;
  readonly truth: Trace;
}

export const ruleName = ({ rule }: WhatIf): string => `“${TIE_RULE_WORDS[rule].phrase}”`;
