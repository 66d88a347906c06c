import { MAX_COST } from '../../city/limits';
import { quoted } from './lines';

const SCIENTIFIC = /^\d+(?:\.(\d+))?e\+?(\d+)$/i;

/** A whole number with an exponent, such as 1e9 or 1.00E+09. */
export const isScientific = (word: string): boolean =>
  SCIENTIFIC.test(word) && Number.isInteger(Number(word)) && Number(word) <= MAX_COST;

/** 7.15E+02 shows every digit down to the units, but 7.2E+02 may have been rounded for display. */
function isUnrounded(word: string): boolean {
  const [, fraction = '', exponent] = SCIENTIFIC.exec(word) ?? [];
  return fraction.length >= Number(exponent) && isScientific(word);
}

/** Whether a word can only mean one whole number. 40.0 and 40.00 are 40, but 40.000 may be forty thousand. */
export const isWhole = (word: string): boolean => /^\+?\d+(?:\.(?!000$)0+)?$/.test(word) || isUnrounded(word);

export const isGrouped = (word: string): boolean => /^[1-9]\d{0,2}([,.])\d{3}(?:\1\d{3}){0,3}$/.test(word);

/** The phrases with which a refusal says that one of a city's numbers must be whole, or must be in its range. */
export interface Field {
  readonly whole: string;
  readonly range: string;
}

/** Why a word cannot stand as a number of the city. */
export function whyNotWhole(word: string, field: Field): string {
  const text = quoted(word);
  if (/^[-−–—]\d[\d.,]*$|^\(\d+\)$/.test(word)) return `${field.range}, but this is ${text}`;
  if (isGrouped(word)) return `${text} may hold a thousands separator or a decimal mark; ${field.whole}`;
  if (/^\+?\d*[.,]\d+$/.test(word)) return `${field.whole}, but this is ${text}`;
  if (/^\d[\d.,]*e[-+]?\d+$/i.test(word)) return `${text} has an exponent and may be rounded; write out every digit`;
  return `${text} is not a number; ${field.whole}`;
}
