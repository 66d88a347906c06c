/** Text as typed or pasted, or the bytes of a file. */
export type Input = string | Uint8Array;

/** A city's text. Long text is a Blob, which stays out of the page's heap and reaches a worker without a copy. */
export type Source = string | Blob;

/** A text field takes seconds to lay out much more than this. */
export const LONGEST_EDITABLE = 30_000;

const unread = new WeakMap<Blob, Uint8Array>();

/** Caches the bytes for `handOver`, which may transfer them to a worker, so the caller must not use them again. */
export function blobOf(bytes: Uint8Array<ArrayBuffer>): Blob {
  const blob = new Blob([bytes]);
  unread.set(blob, bytes);
  return blob;
}

/** What to post to a worker. The first time, a new Blob's cached bytes go instead, which saves reading the Blob. */
export function handOver(source: Source): Source | Input {
  if (typeof source === 'string') return source;
  const bytes = unread.get(source);
  unread.delete(source);
  return bytes ?? source;
}

export function sourceOf(text: string): Source {
  if (text.length <= LONGEST_EDITABLE) return text;
  // A Blob encodes a string at less than half this speed, and nearly every long city is ASCII.
  const ascii = new Uint8Array(text.length);
  return new TextEncoder().encodeInto(text, ascii).read === text.length ? blobOf(ascii) : new Blob([text]);
}

/** Normalises line breaks to "\n", as a text field does. */
export const withPlainBreaks = (text: string): string => text.replace(/\r\n?/g, '\n');

export const sourceSize = (source: Source): number => (typeof source === 'string' ? source.length : source.size);

export const inputOf = async (source: Source | Input): Promise<Input> =>
  source instanceof Blob ? new Uint8Array(await source.arrayBuffer()) : source;
