import type { Choices, Doubt, Setting } from '../../reading';
import { quoted } from '../../text/lines';
import type { Listing } from './listing';

export type Mark = 'point' | 'comma';

const GROUPED_BY_COMMAS = /^[-+−]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;
const GROUPED_BY_POINTS = /^[-+−]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/;

/** "1,250" is a thousand and more in London, and one and a quarter in Paris. */
export const isAmbiguous = (word: string): boolean => /^[-+−]?[1-9]\d{0,2}[,.]\d{3}$/.test(word);

/** The decimal mark that a number shows by itself. Null if it has none, or is ambiguous. */
export function markIn(word: string): Mark | null {
  if (!/[.,]/.test(word) || isAmbiguous(word)) return null;
  if (GROUPED_BY_COMMAS.test(word)) return 'point';
  return GROUPED_BY_POINTS.test(word) || word.includes(',') ? 'comma' : 'point';
}

/** The number with a decimal point and no separators; null if it cannot be written with this mark. */
export function withPoint(word: string, mark: Mark): string | null {
  const grouping = mark === 'point' ? ',' : '.';
  const grouped = mark === 'point' ? GROUPED_BY_COMMAS : GROUPED_BY_POINTS;
  if (word.includes(grouping) && !grouped.test(word)) return null;
  return word.replaceAll(grouping, '').replace(',', '.');
}

export interface DecimalSetting extends Setting {
  readonly value: Mark | null;
}

export const decimalSetting = (value: Mark | null, doubt: Doubt | null = null): DecimalSetting => ({
  key: 'decimal',
  value,
  options: [
    { value: 'point', label: 'Point (1,234.5)' },
    { value: 'comma', label: 'Comma (1.234,5)' },
  ],
  doubt,
});

/** A doubt that proposes reading the mark in an ambiguous number as a thousands separator. */
const asThousands = (word: string): Doubt => ({
  reason: `${quoted(word)} may hold a thousands separator or a decimal mark.`,
  likely: word.includes(',') ? 'point' : 'comma',
});

type Numbers = Pick<Listing, 'weights' | 'separator' | 'keepsReverseEdges'>;

/** Whether numbers such as 1.200 look like thousands, as they do beside 950. No weight shows the decimal mark. */
function mayBeThousands({ weights, separator, keepsReverseEdges }: Numbers, ambiguous: readonly string[]): boolean {
  const wholes = weights.filter((word) => !isAmbiguous(word)).map((word) => Math.abs(Number(word)));
  if (wholes.some((value) => value >= 1000)) return false;
  // Files with semicolons between cells usually come from countries that use the decimal comma.
  if (separator === ';' && ambiguous[0].includes('.')) return true;
  // A program that padded 1.2 to 1.200 would also have padded 950 to 950.000.
  const isPadded = ambiguous.some((word) => word.endsWith('0'));
  if (isPadded) return wholes.some((value) => value > 0);
  return !keepsReverseEdges && wholes.some((value) => value >= 100);
}

/** Settles the decimal mark once for all the weights. Null if no weight depends on it. */
export function decimalMarkOf(numbers: Numbers, { decimal }: Choices): DecimalSetting | null {
  if (decimal === 'point' || decimal === 'comma') return decimalSetting(decimal);
  const { weights, separator } = numbers;
  const shows = (mark: Mark): boolean => weights.some((word) => markIn(word) === mark);
  const hasCommas = weights.some((word) => word.includes(','));
  const showsComma = hasCommas ? shows('comma') : weights.some((word) => word.indexOf('.') < word.lastIndexOf('.'));
  const showsPoint = shows('point');
  if (showsPoint && !showsComma) return hasCommas ? decimalSetting('point') : null;

  const ambiguous = weights.filter(isAmbiguous);
  if (ambiguous.length === 0) return showsComma ? decimalSetting('comma') : null;
  if (showsComma && !showsPoint) return decimalSetting('comma');
  const [first] = ambiguous;
  const isAlike = ambiguous.every((word) => word.includes(',') === hasCommas);
  if (!isAlike || (hasCommas ? separator !== ';' : showsComma)) return decimalSetting(null, asThousands(first));
  const doubt = showsPoint || mayBeThousands(numbers, ambiguous) ? asThousands(first) : null;
  return decimalSetting(hasCommas ? 'comma' : 'point', doubt);
}
