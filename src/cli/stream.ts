import { createReadStream } from 'node:fs';
import { LIMIT } from '../city/limits';
import { headRefusal, readCity } from '../read';
import type { Refusal } from '../read/reading';
import { binaryRefusal, sizeRefusal } from '../read/text/decode';
import { tell } from './terminal';

const PLAIN_HEADER = /^\s*(\d+) (\d+) \d+ *\r?\n/;
const ON_WINDOWS = process.platform === 'win32';
const CTRL_Z = 0x1a;
const END_OF_INPUT = ON_WINDOWS ? 'Ctrl+Z and Enter' : 'Ctrl+D';

/** Streams input that may never end, such as a pipe or a device. A `file` of null is standard input. */
export function streamed(file: string | null, size: number): Promise<Buffer | Refusal> {
  if (file !== null) return take(createReadStream(file), size);
  if (!process.stdin.isTTY) return take(process.stdin, 0);
  tell(`Type or paste a city, then press ${END_OF_INPUT} on a new line.`);
  return take(ON_WINDOWS ? untilCtrlZ(process.stdin) : process.stdin, 0);
}

/** Node passes a Windows console's Ctrl+Z on as a byte, and leaves the stream open. */
async function* untilCtrlZ(typed: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  for await (const chunk of typed) {
    const end = chunk.indexOf(CTRL_Z);
    yield end < 0 ? chunk : chunk.subarray(0, end);
    if (end >= 0) return;
  }
}

/** Gathers a stream's bytes, but stops as soon as they are sure to be past a limit. */
async function take(stream: AsyncIterable<Buffer>, knownSize: number): Promise<Buffer | Refusal> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    const tooLarge = sizeRefusal(Math.max(size, knownSize));
    if (tooLarge) return binaryRefusal(chunks[0]) ?? tooLarge;
    const refusal = chunks.length === 1 && (headRefusal(chunk) ?? headerRefusal(chunk));
    if (refusal) return refusal;
  }
  return Buffer.concat(chunks);
}

/** `headRefusal` needs a few kilobytes. A plain first line that promises too much is refused without waiting for them. */
function headerRefusal(head: Buffer): Refusal | null {
  const header = PLAIN_HEADER.exec(head.toString('latin1', 0, 100));
  if (!header || (Number(header[1]) <= LIMIT.buildings && Number(header[2]) <= LIMIT.pipes)) return null;
  const reading = readCity(header[0]);
  return reading.kind === 'refused' ? reading : null;
}
