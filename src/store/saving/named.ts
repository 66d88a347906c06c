import { uniqueId } from '../ids';
import { placedDoc } from '../result';
import { now } from '../state';
import { CURRENT, type SetAside, type Transaction, load, readRecord, recordOf, transact } from './database';
import { type CityRecord, inBytes, isSameWrite } from './record';

export interface NamedCity extends CityRecord {
  readonly key: string;
}

export interface StoredCities {
  /** Newest first. */
  readonly cities: readonly NamedCity[];
  readonly aside: readonly SetAside[];
}

export async function readMyCities(): Promise<StoredCities> {
  const cities: NamedCity[] = [];
  for (const key of await transact((all) => all.objectStore('cities').getAllKeys())) {
    const record = key === CURRENT ? null : await load(key);
    if (record) cities.push({ ...record, key });
  }
  const aside = await transact((all) => all.objectStore('aside').getAll());
  return { cities: cities.sort((a, b) => b.savedAt - a.savedAt), aside };
}

/** Asks the browser not to clear the site's storage by itself, and says whether it has agreed. */
export const askToKeep = async (): Promise<boolean> =>
  (await navigator.storage?.persist?.().catch(() => false)) ?? false;

export const isKept = async (): Promise<boolean> =>
  (await navigator.storage?.persisted?.().catch(() => false)) ?? false;

export const add = (records: readonly CityRecord[]): Promise<unknown> =>
  transact((all) => Promise.all(records.map((record) => all.objectStore('cities').put(record, uniqueId()))));

export const saveAs = async (name: string): Promise<unknown> => add([await recordOf(placedDoc(now()), name)]);

/** Also puts a deleted city back. The key is new, so no tab will later write over a city that the user has named. */
export async function rename({ key, ...record }: NamedCity, name: string): Promise<unknown> {
  const renamed = await inBytes({ ...record, name });
  return transact(async (all) => {
    await removeIfUnchanged(all, { key, ...record });
    return all.objectStore('cities').put(renamed, uniqueId());
  });
}

/** Another tab may have put newer work under the key since the list was read. */
async function removeIfUnchanged(all: Transaction, city: NamedCity): Promise<void> {
  if (isSameWrite(city, await readRecord(all, city.key))) await all.objectStore('cities').delete(city.key);
}

export const remove = (city: NamedCity): Promise<unknown> => transact((all) => removeIfUnchanged(all, city));
