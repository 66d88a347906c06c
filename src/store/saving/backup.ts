import { LIMIT } from '../../city/limits';
import { LONGEST_EDITABLE } from '../../city/source';
import { decode } from '../../read/text/decode';
import { type CityRecord, RECORD_VERSION, inBytes, parseRecord } from './record';

// My cities as one JSON file.

const VERSION = 1;

async function entryOf(record: CityRecord): Promise<string> {
  const { name, savedAt, positions, source } = await inBytes(record);
  const text = source instanceof Uint8Array ? decode(source) : source;
  return JSON.stringify({ name, savedAt, positions: positions && [...positions], text });
}

export async function backupOf(records: readonly CityRecord[]): Promise<Blob> {
  const entries = (await Promise.all(records.map(entryOf))).flatMap((entry, index) => [
    index > 0 ? ',\n' : '\n',
    entry,
  ]);
  return new Blob([`{"watermoo":"cities","version":${VERSION},"cities":[`, ...entries, '\n]}\n'], {
    type: 'application/json',
  });
}

export interface Backup {
  /** The cities that are not in My cities already. */
  readonly fresh: readonly CityRecord[];
  readonly known: number;
  readonly damaged: number;
}

/** The cities of a file, or a sentence on why it has none. One damaged city spoils no other. */
export async function readBackup(json: string, shelf: readonly CityRecord[]): Promise<Backup | string> {
  let file: Record<string, unknown>;
  try {
    file = Object(JSON.parse(json));
  } catch {
    return json.startsWith('{"watermoo"') ? 'That file is cut short or damaged.' : NOT_OURS;
  }
  if (file.watermoo === 'cities' && Number(file.version) > VERSION)
    return 'That file was made by a newer Watermoo. Reload the page to update.';
  if (file.watermoo !== 'cities' || !Array.isArray(file.cities)) return NOT_OURS;

  const whole = file.cities.map(recordIn).filter((record) => record !== null);
  const seen = new Set(await Promise.all(shelf.map(entryOf)));
  const entries = await Promise.all(whole.map(entryOf));
  const fresh = whole.filter((_, index) => !seen.has(entries[index]));
  return { fresh, known: whole.length - fresh.length, damaged: file.cities.length - whole.length };
}

const NOT_OURS = 'That file did not come from “Download all”. Any other file opens with Open file.';

function recordIn(entry: unknown): CityRecord | null {
  const { name, savedAt, positions, text }: Record<string, unknown> = Object(entry);
  if (typeof text !== 'string' || text.length > LIMIT.bytes) return null;
  const record = parseRecord({
    version: RECORD_VERSION,
    name,
    savedAt,
    positions: Array.isArray(positions) ? Float32Array.from(positions) : positions,
    source: text.length > LONGEST_EDITABLE ? new TextEncoder().encode(text) : text,
    writer: '',
  });
  return typeof record === 'string' ? null : record;
}
