import { fstatSync, readFileSync, statSync } from 'node:fs';
import { LIMIT } from '../city/limits';
import type { Refusal } from '../read/reading';
import { reasonFor } from './errors';
import { quote } from './terminal';

/** Reads a file, or standard input for null. */
export async function inputOf(file: string | null): Promise<Buffer | Refusal> {
  try {
    const stats = file === null ? fstatSync(0) : statSync(file);
    // A pipe or a device may never end, and some system files claim to be empty.
    if (stats.isFile() && stats.size > 0 && stats.size <= LIMIT.bytes) return readFileSync(file ?? 0);
    return await (await import('./stream')).streamed(file, stats.size);
  } catch (error) {
    const what = file === null ? 'standard input' : quote(file);
    throw new Error(`Cannot read ${what}: ${reasonFor(error)}.`, { cause: error });
  }
}
