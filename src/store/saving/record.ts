import type { Positions } from '../../city/positions';
import { MEDIUM } from '../../city/size';
import type { Source } from '../../city/source';

export const RECORD_VERSION = 1;

/** A city as it is stored. */
export interface CityRecord {
  readonly version: typeof RECORD_VERSION;
  readonly name: string;
  readonly source: Source;
  readonly positions: Positions | null;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** Names the visit to the page that wrote it. */
  readonly writer: string;
}

const FARTHEST = 1e7;

export function isPositions(value: unknown): value is Positions | null {
  if (value === null) return true;
  if (!(value instanceof Float32Array) || value.length % 2 !== 0 || value.length > 2 * MEDIUM.buildings) return false;
  return value.every((coordinate) => Math.abs(coordinate) <= FARTHEST);
}

export type Unusable = 'damaged' | 'newer';

/** The record, or why it cannot be used. */
export function parseRecord(stored: unknown): CityRecord | Unusable {
  const { version, name, source, positions, savedAt, writer }: Record<string, unknown> = Object(stored);
  if (typeof version === 'number' && version > RECORD_VERSION) return 'newer';
  const isWhole =
    version === RECORD_VERSION &&
    typeof name === 'string' &&
    (typeof source === 'string' || source instanceof Blob) &&
    isPositions(positions) &&
    typeof savedAt === 'number' &&
    !Number.isNaN(new Date(savedAt).getTime()) &&
    typeof writer === 'string';
  return isWhole ? { version, name, source, positions, savedAt, writer } : 'damaged';
}
