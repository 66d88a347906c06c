import { type Positions, isPositions } from '../../city/positions';
import type { Source } from '../../city/source';

export const RECORD_VERSION = 2;

/** A city as it is stored. */
export interface CityRecord {
  readonly version: typeof RECORD_VERSION;
  readonly name: string;
  /** Long text is bytes. Version 1 kept it as a Blob, and differs in nothing else. */
  readonly source: string | Uint8Array<ArrayBuffer> | Blob;
  readonly positions: Positions | null;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** The id of the page load that wrote the record. */
  readonly writer: string;
}

export type Unusable = 'damaged' | 'newer';

/** The record, or why it cannot be used. */
export function parseRecord(stored: unknown): CityRecord | Unusable {
  const { version, name, source, positions, savedAt, writer }: Record<string, unknown> = Object(stored);
  if (typeof version === 'number' && version > RECORD_VERSION) return 'newer';
  const isWhole =
    (version === 1 || version === RECORD_VERSION) &&
    typeof name === 'string' &&
    (typeof source === 'string' || source instanceof (version === 1 ? Blob : Uint8Array)) &&
    isPositions(positions) &&
    typeof savedAt === 'number' &&
    !Number.isNaN(new Date(savedAt).getTime()) &&
    typeof writer === 'string';
  return isWhole
    ? { version: RECORD_VERSION, name, source: source as CityRecord['source'], positions, savedAt, writer }
    : 'damaged';
}

/**
 * The record with no Blob in it. In WebKit a Blob that was read from the database dies with its record, and a private
 * window cannot store one at all.
 */
export async function inBytes(record: CityRecord): Promise<CityRecord> {
  const { source } = record;
  return source instanceof Blob ? { ...record, source: new Uint8Array(await source.arrayBuffer()) } : record;
}

/** A record's text, as the page holds it. */
export const sourceIn = ({ source }: CityRecord): Source =>
  source instanceof Uint8Array ? new Blob([source]) : source;

export const isSameWrite = (a: CityRecord, b: CityRecord | null): boolean =>
  a.writer === b?.writer && a.savedAt === b.savedAt;
