import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import { uniqueId } from '../ids';
import { inform } from '../notices';
import type { Doc } from '../state';
import { type CityRecord, RECORD_VERSION, type Unusable, inBytes, isSameWrite, parseRecord } from './record';

/** A record that could not be used, kept just as it was found. */
export interface SetAside {
  readonly flaw: Unusable;
  readonly foundAt: number;
  readonly stored: unknown;
}

interface Schema extends DBSchema {
  cities: { key: string; value: unknown };
  aside: { key: number; value: SetAside };
}

/** The key of the city being worked on. Every other key in `cities` is a named city. */
export const CURRENT = 'current';

export const WRITER = uniqueId();

export type Transaction = IDBPTransaction<Schema, ['cities', 'aside'], 'readwrite'>;

/** A blocked database never answers, and the page must not wait for it. */
const PATIENCE_MS = 3000;

let connection: Promise<IDBPDatabase<Schema>> | null = null;

function connect(): Promise<IDBPDatabase<Schema>> {
  const disconnect = (): void => {
    void connection?.then((database) => database.close()).catch(() => {});
    connection = null;
  };
  connection ??= openDB<Schema>('watermoo', 1, {
    upgrade(database) {
      database.createObjectStore('cities');
      database.createObjectStore('aside', { autoIncrement: true });
    },
    blocking: disconnect,
    terminated: disconnect,
  });
  connection.catch(disconnect);
  return connection;
}

/** Runs `work` in one transaction. If the database does not start it in time, it fails and `work` never runs. */
export async function transact<T>(work: (transaction: Transaction) => Promise<T>): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>(
    (_, reject) => (timer = setTimeout(reject, PATIENCE_MS, new Error('storage did not answer'))),
  );
  try {
    const transaction = (await Promise.race([connect(), late])).transaction(['cities', 'aside'], 'readwrite');
    const hasTurn = Promise.race([transaction.objectStore('cities').count(CURRENT), late]);
    const allOrNothing = hasTurn
      .then(() => work(transaction))
      .catch((error: unknown) => {
        if (!transaction.error) transaction.abort();
        throw error;
      });
    return (await Promise.all([allOrNothing, transaction.done]))[0];
  } finally {
    clearTimeout(timer);
  }
}

export const recordOf = ({ source, positions }: Pick<Doc, 'source' | 'positions'>, name = ''): Promise<CityRecord> =>
  inBytes({ version: RECORD_VERSION, name, source, positions, savedAt: Date.now(), writer: WRITER });

/**
 * The record under a key, in bytes. One that holds a Blob is read while it is still stored, and then replaced in a single
 * write, so there is no moment at which the city is in neither form.
 */
export async function load(key: string): Promise<CityRecord | null> {
  const found = await transact((all) => readRecord(all, key));
  if (!(found?.source instanceof Blob)) return found;
  // A Blob that cannot be read now is left where it is, in case it can be later.
  const record = await inBytes(found).catch(() => found);
  if (record === found) return found;
  await transact(async (all) => {
    if (isSameWrite(found, await readRecord(all, key))) await all.objectStore('cities').put(record, key);
  }).catch(() => {});
  return record;
}

/** The record under a key. One that cannot be used is set aside, and the user is told. */
export async function readRecord(transaction: Transaction, key: string): Promise<CityRecord | null> {
  const stored = await transaction.objectStore('cities').get(key);
  if (stored === undefined) return null;
  const record = parseRecord(stored);
  if (typeof record !== 'string') return record;
  await transaction.objectStore('aside').add({ flaw: record, foundAt: Date.now(), stored });
  await transaction.objectStore('cities').delete(key);
  const why = record === 'newer' ? 'came from a newer Watermoo' : 'was damaged';
  inform(`Some saved work ${why}, so it was set aside. You can download it from My cities.`);
  return null;
}
