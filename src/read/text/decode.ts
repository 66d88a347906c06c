import { LIMIT } from '../../city/limits';
import type { Refusal } from '../reading';
import { refuse } from '../refuse';
import { decodeAs } from './encodings';

/** How much of a file tells its encoding, and whether it is text at all. */
export const HEAD_BYTES = 4096;

const SIGNATURES: readonly (readonly [start: string, name: string])[] = [
  ['PK\x03\x04', 'an xlsx or ods workbook, a document or a zip archive'],
  ['\xd0\xcf\x11\xe0', 'an xls workbook or a document'],
  ['\x1f\x8b', 'a gzip archive'],
  ['%PDF-', 'a PDF'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
];

const startsWith = (bytes: Uint8Array, start: string): boolean =>
  [...start].every((character, i) => bytes[i] === character.charCodeAt(0));

/** Without a byte-order mark, UTF-16 shows in its digits and spaces: each has a zero byte, always on the same side. */
function evidentEncoding(bytes: Uint8Array): string | null {
  if (startsWith(bytes, '\xef\xbb\xbf')) return 'utf-8';
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, HEAD_BYTES);
  let zeroImbalance = 0;
  for (let i = 0; i + 1 < head.length; i += 2) zeroImbalance += Number(head[i + 1] === 0) - Number(head[i] === 0);
  if (Math.abs(zeroImbalance) <= Math.max(1, head.length / 16)) return null;
  return zeroImbalance > 0 ? 'utf-16le' : 'utf-16be';
}

/** The text of UTF-8 or UTF-16 bytes; null for any others. */
export function unicodeOf(bytes: Uint8Array): string | null {
  const evident = evidentEncoding(bytes);
  if (evident) return new TextDecoder(evident).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Whether the bytes are UTF-8 or UTF-16. Any others need an encoding to be chosen for them. */
export const isUnicode = (bytes: Uint8Array): boolean => unicodeOf(bytes) !== null;

export function isEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

/** The legacy encoding that an XML declaration names. */
export function declaredEncoding(bytes: Uint8Array): string | null {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1];
  return label && !/^utf/i.test(label) && isEncoding(label) ? label : null;
}

export const DEFAULT_ENCODING = 'windows-1252';

/**
 * The text of a file. The `encoding` is for bytes that are not Unicode. Legacy code pages agree on digits, so taking one
 * for another can garble only titles and names.
 */
export function decode(bytes: Uint8Array, encoding?: string): string {
  return unicodeOf(bytes) ?? decodeAs(bytes, encoding ?? declaredEncoding(bytes) ?? DEFAULT_ENCODING);
}

/** The text of a piece from the middle of a file, with any character that was cut in two replaced. */
export const decodePiece = (bytes: Uint8Array): string =>
  new TextDecoder(evidentEncoding(bytes) ?? 'utf-8').decode(bytes);

/** Text has few control characters besides white space, and the padding and marks at its end. */
function isText(text: string): boolean {
  const codes = Array.from(text, (character) => character.charCodeAt(0));
  const body = codes.slice(0, codes.findLastIndex((code) => code >= 32) + 1 || codes.length);
  const controls = body.filter((code) => code < 9 || (code > 13 && code < 32)).length;
  return controls <= Math.max(2, body.length / 50);
}

/** Refuses a file that is not text, going by its first few kB. */
export function binaryRefusal(head: Uint8Array): Refusal | null {
  const name = SIGNATURES.find(([start]) => startsWith(head, start))?.[1];
  if (!name && isText(decode(head.subarray(0, HEAD_BYTES)))) return null;
  const advice = name?.includes('workbook') ? 'save it as CSV, or paste the cells' : 'open plain text or CSV instead';
  return refuse(null, `this is a binary file${name ? ` (${name})` : ''}; ${advice}`);
}

export function sizeRefusal(bytes: number): Refusal | null {
  return bytes > LIMIT.bytes ? refuse(null, `the input is past the size limit of ${LIMIT.bytes / 2 ** 20} MB`) : null;
}
