import { LIMIT } from '../city/limits';
import type { Source } from '../city/source';

// A link's code is `<version>.<payload>`. The payload is a line of JSON and a city's text, deflated and in URL-safe
// base 64.

/** Browsers accept longer links, but mail and chat programs truncate them. */
const LONGEST_LINK = 100_000;

export const DAMAGED = 'This link is cut short or damaged. Ask for the whole link again.';

/** The code, or null if it is too long for a link. */
export async function pack(version: number, heading: object, text: Source): Promise<string | null> {
  const json = JSON.stringify(heading, (_, value) =>
    value instanceof Float32Array ? Array.from(value, Math.round) : value,
  );
  const deflated = new Blob([json, '\n', text]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = await collect(deflated, (LONGEST_LINK * 3) / 4);
  if (!bytes) return null;
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${version}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export interface Unpacked {
  readonly version: number;
  readonly heading: Record<string, unknown>;
  readonly text: Uint8Array<ArrayBuffer>;
}

/** Decompresses a code without validating its fields. A string is the error message for the user. */
export async function unpack(code: string, newest: number): Promise<Unpacked | string> {
  const [, version, payload] = /^(\d+)\.([\w-]+)$/.exec(code) ?? [];
  if (Number(version) > newest) return 'This link was made by a newer Watermoo. Reload the page to update.';
  if (!(Number(version) >= 1)) return DAMAGED;
  try {
    const bytes = await collect(inPieces(payload).pipeThrough(new DecompressionStream('deflate')), LIMIT.bytes);
    if (!bytes) return 'This link holds more than the limit of 64 MB, so it was not opened.';
    const end = bytes.indexOf('\n'.charCodeAt(0));
    const heading = Object(JSON.parse(new TextDecoder().decode(bytes.subarray(0, Math.max(0, end)))));
    const positions = Array.isArray(heading.positions) ? Float32Array.from(heading.positions) : heading.positions;
    return { version: Number(version), heading: { ...heading, positions }, text: bytes.subarray(end + 1) };
  } catch {
    // A dash or underscore typed after a link is also valid base 64, so retry without the last character.
    return /\.[\w-]+[_-]$/.test(code) && !/[_-]{4}$/.test(code) ? unpack(code.slice(0, -1), newest) : DAMAGED;
  }
}

/** Deflate expands data at most a thousandfold, so feeding it small pieces lets an oversized city be stopped early. */
function inPieces(base64: string): ReadableStream<BufferSource> {
  const PIECE = 4096;
  let start = 0;
  return new ReadableStream({
    pull(stream) {
      if (start >= base64.length) return stream.close();
      const piece = base64.slice(start, start + PIECE);
      start += PIECE;
      stream.enqueue(Uint8Array.from(atob(piece.replaceAll('-', '+').replaceAll('_', '/')), (c) => c.charCodeAt(0)));
    },
  });
}

/** All of a stream, or null as soon as it passes `limit` bytes. */
async function collect(
  stream: ReadableStream<Uint8Array<ArrayBuffer>>,
  limit: number,
): Promise<Uint8Array<ArrayBuffer> | null> {
  const reader = stream.getReader();
  const pieces = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    pieces.push(next.value);
    limit -= next.value.length;
    if (limit < 0) return reader.cancel().then(() => null);
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}
