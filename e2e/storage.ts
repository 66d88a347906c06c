import { type App, expect } from './app';

export const expectSaved = ({ page }: App) => expect(page.getByText('Saved', { exact: true })).toBeVisible();

export async function reload(app: App) {
  await app.page.reload();
  await app.settled();
}

export async function typeAndSave(app: App, text: string) {
  await app.type(text);
  await expectSaved(app);
}

export async function openShelf(app: App) {
  await app.button('My cities').click();
  const shelf = app.page.getByRole('dialog', { name: 'My cities' });
  await expect(shelf).toBeVisible();
  return shelf;
}

/** Opens one of the named cities, which closes their dialog. */
export async function openNamed(app: App, name: string) {
  await (await openShelf(app)).getByRole('button', { name: `Open ${name}` }).click();
}

/** Writes behind the back of an open page. A list is stored as the typed array, or in version 1 the Blob, that it stands for. */
export async function storeRecord({ page }: App, key: string, record: unknown) {
  await page.evaluate(
    async ([key, record]) => {
      const { positions } = Object(record);
      const { source, version } = Object(record);
      const value = { ...Object(record) };
      if (Array.isArray(positions)) value.positions = Float32Array.from(positions);
      if (Array.isArray(source))
        value.source = version === 1 ? new Blob([Uint8Array.from(source)]) : Uint8Array.from(source);
      const request = indexedDB.open('watermoo');
      await new Promise((resolve) => (request.onsuccess = resolve));
      const transaction = request.result.transaction('cities', 'readwrite');
      transaction.objectStore('cities').put(value, key);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
      request.result.close();
    },
    [key, record] as const,
  );
}
