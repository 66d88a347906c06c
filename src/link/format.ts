import { LIMIT } from '../city/limits';
import { type Positions, isPositions } from '../city/positions';
import type { Source } from '../city/source';
import { type Method, PLAIN_TIE_RULES, TIE_RULES, type TieRule, isAlgorithm } from '../solver';

// A link's fragment is `city=`, a version and a point, and then, deflated and in URL-safe base 64, a line of JSON and the city's text.

/** Version 2 adds `method`. A link without it is still written as version 1, which every release can open. */
const VERSION = 2;

/** Browsers take more, but mail and chat programs cut long links. */
const LONGEST_LINK = 100_000;

export interface TieChoice {
  readonly rule: TieRule;
  /** Of the shuffled rule. */
  readonly seed: number;
}

export interface Shared<Text> {
  readonly text: Text;
  readonly positions: Positions | null;
  readonly step: number;
  /** The step is one of this what-if's. */
  readonly whatIf?: TieChoice;
  /** The step is one of this method's. */
  readonly method?: Method;
}

/** Null if the city is too large for a link. */
export async function encodeLink({ text, positions, step, whatIf, method }: Shared<Source>): Promise<string | null> {
  const heading = JSON.stringify({ step, positions: positions && Array.from(positions, Math.round), whatIf, method });
  const deflated = new Blob([heading, '\n', text]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = await collect(deflated, (LONGEST_LINK * 3) / 4);
  if (!bytes) return null;
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${method ? VERSION : 1}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export const DAMAGED = 'This link is cut short or damaged. Ask for the whole link again.';

type Unchecked<T> = { readonly [Key in keyof T]?: unknown };

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

const isTieChoice = (value: unknown): value is TieChoice => {
  const { rule, seed }: Unchecked<TieChoice> = Object(value);
  return [...TIE_RULES, ...PLAIN_TIE_RULES].some((known) => known === rule) && Number.isSafeInteger(seed);
};

const isMethod = (value: unknown): value is Method => {
  const { algorithm, start, isCareless }: Unchecked<Method> = Object(value);
  return isAlgorithm(algorithm) && isCount(start) && typeof isCareless === 'boolean';
};

function headingOf({
  step,
  positions: listed,
  whatIf,
  method,
}: Unchecked<Shared<never>>): Omit<Shared<never>, 'text'> | null {
  const positions = Array.isArray(listed) ? Float32Array.from(listed) : listed;
  if (!isCount(step) || !isPositions(positions)) return null;
  if (!(whatIf === undefined || isTieChoice(whatIf)) || !(method === undefined || isMethod(method))) return null;
  return {
    positions,
    step,
    ...(whatIf && { whatIf: { rule: whatIf.rule, seed: whatIf.seed } }),
    ...(method && { method }),
  };
}

/** The shared city, or a sentence on why the link cannot be opened. */
export async function decodeLink(code: string): Promise<Shared<Uint8Array<ArrayBuffer>> | string> {
  const [, version, payload] = /^(\d+)\.([\w-]+)$/.exec(code) ?? [];
  if (Number(version) > VERSION) return 'This link was made by a newer Watermoo. Reload the page to update.';
  if (!(Number(version) >= 1)) return DAMAGED;
  try {
    const bytes = await collect(inPieces(payload).pipeThrough(new DecompressionStream('deflate')), LIMIT.bytes);
    if (!bytes) return 'This link holds more than the limit of 64 MB, so it was not opened.';
    const end = bytes.indexOf('\n'.charCodeAt(0));
    const heading = headingOf(JSON.parse(new TextDecoder().decode(bytes.subarray(0, Math.max(0, end)))));
    return heading ? { ...heading, text: bytes.subarray(end + 1) } : DAMAGED;
  } catch {
    return DAMAGED;
  }
}

/** Deflate expands a piece a thousandfold at most, so small pieces let a huge city be stopped early. */
function inPieces(base64: string): ReadableStream<BufferSource> {
  const PIECE = 4096;
  let start = 0;
  return new ReadableStream({
    pull(stream) {
      if (start >= base64.length) return stream.close();
      const piece = base64.slice(start, (start += PIECE));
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
