import { expect, test } from 'vitest';
import { below, seededRandom } from '../../city/random';
import { binaryRefusal, decode } from './decode';

const TEXT = 'Città\u00a01\r\n2 1 0\r\n1 2 5\r\n';
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', utf16(TEXT)],
  ['UTF-16 LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(TEXT).swap16()],
  ['UTF-16 BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['a legacy code page', Buffer.from(TEXT, 'latin1')],
])('%s is text', (_, bytes) => {
  expect(binaryRefusal(bytes)).toBeNull();
  expect(decode(bytes)).toBe(TEXT);
});

test('padding after the text does not make it UTF-16 or binary', () => {
  const bytes = Buffer.from(`1 0 0\n\x1a${'\0'.repeat(121)}`);
  expect(binaryRefusal(bytes)).toBeNull();
  expect(decode(bytes)).toMatch(/^1 0 0/);
});

const random = seededRandom(1);
test.each([
  ['a workbook', Buffer.from('PK\x03\x04 and so on')],
  ['a PDF', Buffer.from('%PDF-1.7\n1 0 0\n')],
  ['zeros', new Uint8Array(100)],
  ['noise', Uint8Array.from({ length: 5000 }, () => below(random, 256))],
  ['raw integers', new Uint8Array(Int32Array.of(3, 2, 0, 1, 2, 50, 2, 3, 50).buffer)],
])('%s is named as binary', (_, bytes) => expect(binaryRefusal(bytes)?.cause).toContain('binary file'));
