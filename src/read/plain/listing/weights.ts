import { type Decimal, decimalOf } from '../../../city/decimal';
import { WEIGHT_DIGITS } from '../../../city/limits';
import { refuse } from '../../contest/refusals';
import type { Refusal } from '../../reading';
import { quoted } from '../../text/lines';
import type { Listing } from './listing';
import { LIST_REPAIR } from '../offers';

const GROUPED_BY_COMMAS = /^[-+−]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;
const GROUPED_BY_POINTS = /^[-+−]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/;

/** "1,250" is a thousand and more in London, and one and a quarter in Paris. */
export const isAmbiguous = (word: string): boolean => /^[-+−]?[1-9]\d{0,2}[,.]\d{3}$/.test(word);

/** The mark that a word, taken alone, shows to be the decimal one. */
function markIn(word: string): '.' | ',' | null {
  if (isAmbiguous(word)) return null;
  if (GROUPED_BY_COMMAS.test(word)) return '.';
  if (GROUPED_BY_POINTS.test(word) || word.includes(',')) return ',';
  return word.includes('.') ? '.' : null;
}

function withPoint(word: string, mark: string | null): string {
  if ((markIn(word) ?? mark) !== ',') return word.replaceAll(',', '');
  return (GROUPED_BY_POINTS.test(word) ? word.replaceAll('.', '') : word).replace(',', '.');
}

/** The exact weights. The other weights, or semicolons between the cells, settle what a comma means. */
export function weightsOf({ weights, lines, separator }: Listing): Decimal[] | Refusal {
  const hasCommas = weights.some((word) => word.includes(','));
  const marks = new Set(hasCommas ? weights.map(markIn) : []);
  const mark = marks.has('.') === marks.has(',') ? (separator === ';' ? ',' : null) : marks.has('.') ? '.' : ',';
  const decimals = new Array<Decimal>(weights.length);
  for (let edge = 0; edge < weights.length; edge++) {
    const word = weights[edge];
    if (hasCommas && isAmbiguous(word) && (mark === null || (mark === ',' && word.includes('.')))) {
      const cause = `${quoted(word)} may hold a thousands separator or a decimal mark`;
      return refuse(lines[edge], cause, LIST_REPAIR.thousands, LIST_REPAIR.decimals);
    }
    const decimal = decimalOf(hasCommas ? withPoint(word, mark) : word);
    if (typeof decimal !== 'string') {
      const limit = `is past the limit of ${WEIGHT_DIGITS} digits on each side of the point`;
      return refuse(lines[edge], `${quoted(word)} ${decimal.fault === 'too long' ? limit : 'is not a weight'}`);
    }
    decimals[edge] = decimal;
  }
  return decimals;
}
