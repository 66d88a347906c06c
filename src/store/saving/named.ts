import { uniqueId } from '../ids';
import { placedDoc } from '../result';
import { now } from '../state';
import { CURRENT, type SetAside, readRecord, recordOf, transact } from './database';
import type { CityRecord } from './record';

export interface NamedCity extends CityRecord {
  readonly key: string;
}

export interface Shelf {
  /** Newest first. */
  readonly cities: readonly NamedCity[];
  readonly aside: readonly SetAside[];
}

export const readShelf = (): Promise<Shelf> =>
  transact(async (all) => {
    const cities: NamedCity[] = [];
    for (const key of await all.objectStore('cities').getAllKeys()) {
      const record = key === CURRENT ? null : await readRecord(all, key);
      if (record) cities.push({ ...record, key });
    }
    return { cities: cities.sort((a, b) => b.savedAt - a.savedAt), aside: await all.objectStore('aside').getAll() };
  });

export const saveAs = (name: string): Promise<unknown> =>
  transact((all) => all.objectStore('cities').put(recordOf(placedDoc(now()), name), uniqueId()));

/** Also puts a deleted city back. The key is new, so no tab will later write over a city that the user has named. */
export const rename = ({ key, ...record }: NamedCity, name: string): Promise<unknown> =>
  transact(async (all) => {
    await all.objectStore('cities').delete(key);
    return all.objectStore('cities').put({ ...record, name }, uniqueId());
  });

export const remove = ({ key }: NamedCity): Promise<unknown> =>
  transact((all) => all.objectStore('cities').delete(key));
