import { LIMIT, MAX_COST } from '../../city/limits';
import { num } from '../../city/words';
import type { Refusal } from '../reading';
import { refuse } from '../refuse';
import type { Field } from '../text/spelling';

/** Refuses a text for its missing or malformed N M D. */
export const refuseFirstLine = (line: number, cause: string): Refusal => ({
  ...refuse(line, cause),
  isAboutFirstLine: true,
});

export const FIELD = {
  buildings: { whole: 'N is a whole number', range: `N runs from 1 to ${num(LIMIT.buildings)}` },
  pipes: { whole: 'M is a whole number', range: `M runs from 0 to ${num(LIMIT.pipes)}` },
  strength: { whole: 'D is a whole number', range: `D runs from 0 to ${num(MAX_COST)}` },
  building: { whole: 'buildings are whole numbers', range: 'buildings are numbered from 1' },
  cost: { whole: 'costs are whole numbers', range: `costs run from 1 to ${num(MAX_COST)}` },
  unknown: { whole: 'a city has only whole numbers', range: 'a city has no negative numbers' },
} satisfies Record<string, Field>;

export const PAST_LIMIT = `past the size limit of ${num(LIMIT.buildings)} buildings and ${num(LIMIT.pipes)} pipes`;

export const REPAIR = {
  setPipes: (pipes: number) => ({ id: 'set-pipes', label: `Set M to ${num(pipes)}` }),
  addStrength: { id: 'add-strength', label: 'Use D = 0' },
  addHeader: { id: 'add-header', label: 'Add the first line' },
  completeHeader: { id: 'complete-header', label: 'Complete the first line' },
  renumber: { id: 'renumber', label: 'Renumber from 1' },
  choosePlan: { id: 'choose-plan', label: 'Choose a valid starting plan' },
  renumberAndPlan: { id: 'renumber-and-plan', label: 'Renumber from 1, and choose a valid starting plan' },
  uncomment: { id: 'uncomment', label: 'Remove the comment marks' },
  ungroup: { id: 'ungroup', label: 'Remove thousands separators' },
  expand: { id: 'expand', label: 'Write out every digit' },
} as const;
