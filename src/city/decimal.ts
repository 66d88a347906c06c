import { WEIGHT_DIGITS } from './limits';

/** An exact number in canonical form: "-0.5", "22", "0". It has no exponent, no plus and no needless zero. */
export type Decimal = string;

const SPELT = /^(?:-?(?:[1-9]\d*(?:\.\d*[1-9])?|0\.\d*[1-9])|0)$/;
/** As a program prints to a fixed number of places: 7.70. */
const PADDED = /^(?:-?[1-9]\d*|0)\.\d*0$/;
const WRITTEN = /^([-+−–]?)(\d*)(?:\.(\d*))?(?:e([-+−]?)(\d+))?$/i;

/** Reads `7.70`, `+3`, `−1`, `.5`, `1e-3` and full-width digits. */
export function decimalOf(written: string): Decimal | { readonly fault: 'not a number' | 'too long' } {
  if (written.length <= WEIGHT_DIGITS && SPELT.test(written)) return written;
  if (written.length <= WEIGHT_DIGITS && PADDED.test(written)) return written.replace(/\.?0+$/, '');
  if (written.length > 8 * WEIGHT_DIGITS) return { fault: /^[-+]?[\d.]+$/.test(written) ? 'too long' : 'not a number' };
  const plain = written.replace(/[＋－．０-９]/g, (wide) => wide.normalize('NFKC'));
  const [, sign, whole = '', fraction = '', exponentSign, exponent = '0'] = WRITTEN.exec(plain) ?? [];
  if (whole + fraction === '') return { fault: 'not a number' };
  const digits = (whole + fraction).replace(/0+$/, '');
  const significant = digits.replace(/^0+/, '');
  if (significant === '') return '0';
  const shift = Number(exponent) * (exponentSign && exponentSign !== '+' ? -1 : 1);
  const places = digits.length - whole.length - shift;
  if (places > WEIGHT_DIGITS || significant.length - places > WEIGHT_DIGITS) return { fault: 'too long' };
  const size = pointed(significant + '0'.repeat(Math.max(0, -places)), Math.max(0, places));
  return sign && sign !== '+' ? `-${size}` : size;
}

function pointed(digits: string, places: number): Decimal {
  if (places === 0) return digits;
  const padded = digits.padStart(places + 1, '0');
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`.replace(/\.?0+$/, '');
}

export const placesOf = (value: Decimal): number => (value.includes('.') ? value.length - value.indexOf('.') - 1 : 0);

/** The value times ten to the power of `places`, which must be at least the value's own number of decimal places. */
export const scaled = (value: Decimal, places: number): bigint =>
  BigInt(value.replace('.', '') + '0'.repeat(places - placesOf(value)));

export const unscaled = (units: bigint, places: number): Decimal =>
  units < 0n ? `-${pointed(String(-units), places)}` : pointed(String(units), places);

export function compareDecimals(a: Decimal, b: Decimal): number {
  const places = Math.max(placesOf(a), placesOf(b));
  return Math.sign(Number(scaled(a, places) - scaled(b, places)));
}

const MOST_DIGITS_UNROUNDED = 15;
const ROUNDED_DIGITS = 7;

/** Shortens a value for a headline. Decimals are dropped first, and an exponent is used only if that is not enough. */
export function rounded(value: Decimal): string {
  const fits = (text: string): boolean => text.replace(/\D/g, '').length <= MOST_DIGITS_UNROUNDED;
  if (fits(value)) return value;
  const places = placesOf(value);
  const size = scaled(value.replace('-', ''), places);
  const dropped = Math.min(places, Math.max(0, String(size).length - ROUNDED_DIGITS));
  const unit = 10n ** BigInt(dropped);
  const kept = (size + unit / 2n) / unit;
  const short = unscaled(value.startsWith('-') ? -kept : kept, places - dropped);
  return fits(short)
    ? short
    : Number(value)
        .toExponential(ROUNDED_DIGITS - 1)
        .replace(/\.?0*e\+?/, 'e');
}

export const mostPlaces = (values: readonly Decimal[]): number =>
  values.reduce((most, value) => Math.max(most, placesOf(value)), 0);

export function sumOf(values: readonly Decimal[]): Decimal {
  const places = mostPlaces(values);
  return unscaled(
    values.reduce((sum, value) => sum + scaled(value, places), 0n),
    places,
  );
}
