import type { TieRule, Trace } from '../../solver';

/** Each rule as a heading, inside a sentence, and as the second key of the pseudocode's sort. */
export const RULES: Record<TieRule, { readonly name: string; readonly phrase: string; readonly key: string }> = {
  'old-first': { name: 'Old first', phrase: 'old first', key: 'old first' },
  'new-first': { name: 'New first', phrase: 'new first', key: 'new first' },
  'by-building': { name: 'By building number', phrase: 'by building number', key: 'by building' },
  'input-order': { name: 'Input order', phrase: 'input order', key: 'input order' },
  reversed: { name: 'Reversed', phrase: 'reversed', key: 'reversed' },
  'by-name': { name: 'By name', phrase: 'by name', key: 'name' },
  shuffled: { name: 'Shuffled', phrase: 'shuffled', key: 'shuffled' },
};

/** Marks a run that follows a tie rule of the user's choice. `truth` is the run under the solver's own. */
export interface WhatIf {
  readonly rule: TieRule;
  readonly truth: Trace;
}

export const ruleName = ({ rule }: WhatIf): string => `“${RULES[rule].phrase}”`;
