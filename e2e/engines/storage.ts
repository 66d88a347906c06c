import { fixture } from '../cityFiles';
import type { App } from './app';

/** A page of the app's origin on which the app does not run. */
const leaveApp = ({ browser, address }: App) => browser.goTo(`${address}icon.svg`);

export async function forgetCities(app: App) {
  await leaveApp(app);
  await app.browser.run(async () => {
    sessionStorage.clear();
    const request = indexedDB.deleteDatabase('watermoo');
    await new Promise((resolve) => (request.onsuccess = resolve));
  });
}

/** Stores long text as version 1 did, in a Blob. */
export async function storeVersion1(app: App, key: string, name: string, text: string) {
  const record = { ...JSON.parse(fixture('formats/v1/record.json')), name, positions: null };
  await leaveApp(app);
  await app.browser.run(
    async (key, record, text) => {
      const request = indexedDB.open('watermoo');
      await new Promise((resolve) => (request.onsuccess = resolve));
      const transaction = request.result.transaction('cities', 'readwrite');
      transaction.objectStore('cities').put({ ...record, source: new Blob([text]) }, key);
      await new Promise((resolve, reject) => Object.assign(transaction, { oncomplete: resolve, onabort: reject }));
      request.result.close();
    },
    key,
    record,
    text,
  );
}

/** The stored cities, each with the type of its text in place of the text. */
export const storedCities = ({ browser }: App) =>
  browser.run(async () => {
    const opening = indexedDB.open('watermoo');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const request = opening.result.transaction('cities').objectStore('cities').getAll();
    await new Promise((resolve) => (request.onsuccess = resolve));
    opening.result.close();
    return request.result
      .map(({ name, version, source, savedAt }) => ({ name, version, type: source.constructor.name, savedAt }))
      .sort((a, b) => a.name.localeCompare(b.name));
  });
