import { type Decimal, decimalOf } from '../../../city/decimal';
import { WEIGHT_DIGITS } from '../../../city/limits';
import type { Choices, Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import { decimalMarkOf, decimalSetting, isAmbiguous, markIn, withPoint } from './decimalMark';
import type { Listing } from './listing';

export interface Weights {
  readonly decimals: Decimal[];
  /** The decimal mark, if any weight depends on it. */
  readonly settings: Setting[];
}

/** One spelling for all ways of writing a number, such as 999, 999.0 and 9.99e+02. Any other word is unchanged. */
export function canonical(word: string): string {
  const decimal = decimalOf(word.replace(',', '.'));
  return typeof decimal === 'string' ? decimal : word;
}

/** The listing's weights as exact decimals, or a refusal of the first weight that is not a number. */
export function weightsOf(listing: Listing, choices: Choices): Weights | Refusal {
  const { weights, lines } = listing;
  const chosen = choices.decimal;
  if (chosen !== undefined && chosen !== 'point' && chosen !== 'comma') {
    const cause = `the decimal mark is "point" or "comma", not ${quoted(chosen)}`;
    return { ...refuse(null, cause), settings: [decimalSetting(null)] };
  }
  const setting = decimalMarkOf(listing, choices);
  const settings = setting ? [setting] : [];
  const refusal = (edge: number, cause: string): Refusal => ({
    ...refuse(lines[edge], `${quoted(weights[edge])} ${cause}`),
    ...(setting && { settings }),
  });
  if (setting?.value === null) {
    return refusal(weights.findIndex(isAmbiguous), 'may hold a thousands separator or a decimal mark');
  }

  const mark = setting?.value;
  const decimals = new Array<Decimal>(weights.length);
  for (let edge = 0; edge < weights.length; edge++) {
    const word = weights[edge];
    // Unless the user has chosen, 2,5 and 2.5 may stand side by side: each can mean only one number.
    const number = mark ? withPoint(word, chosen ?? markIn(word) ?? mark) : word;
    if (number === null) return refusal(edge, `is not a weight with a decimal ${mark}`);
    const decimal = decimalOf(number);
    if (typeof decimal !== 'string') {
      const limit = `is past the limit of ${WEIGHT_DIGITS} digits on each side of the point`;
      return refusal(edge, decimal.fault === 'too long' ? limit : 'is not a weight');
    }
    decimals[edge] = decimal;
  }
  return { decimals, settings };
}
