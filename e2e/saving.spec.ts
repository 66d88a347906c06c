import { EXAMPLES } from '../src/city/examples';
import { pointsOf } from '../src/city/positions';
import { App, SAMPLE_1, SAMPLE_2, expect, test } from './app';
import { downloadOf, fixture, swappedCity } from './cityFiles';
import { centres, dragBuilding, expectShape } from './mapActions';
import { press } from './tour';
import { expectSaved, openNamed, openShelf, reload, storeRecord, typeAndSave } from './storage';

const RECORD = JSON.parse(fixture('formats/v1/record.json'));

const notSaved = ({ page }: App) => page.getByText('Not saved').filter({ visible: true }).first();

async function secondTab({ page }: App) {
  const tab = new App(await page.context().newPage());
  await tab.open();
  return tab;
}

test.describe('a reload', () => {
  test.beforeEach(({ app }) => app.open());

  test('keeps the city and its positions', async ({ app }) => {
    await app.type(SAMPLE_1);
    await dragBuilding(app, 2, 60, -40);
    const places = await centres(app);
    await expectSaved(app);
    await reload(app);
    await expect(app.input).toHaveValue(SAMPLE_1);
    await app.expectDays(1);
    await expectShape(app, places);
  });

  test('keeps a half-drawn city', async ({ app }) => {
    const text = fixture('formats/v1/half-drawn.in');
    await typeAndSave(app, text);
    await reload(app);
    await expect(app.input).toHaveValue(text);
    await expect(app.explanation).toContainText(
      'Buildings 4 and 5 are cut off from the plant. Pipe 1–3 closes a loop.',
    );
    await expect(app.answer).toHaveText('No answer yet');
  });

  test('keeps invalid text', async ({ app }) => {
    await typeAndSave(app, '2 1 0\n1 2 dear');
    await reload(app);
    await expect(app.input).toHaveValue('2 1 0\n1 2 dear');
    await expect(app.alert).toContainText('Line 2');
  });

  test('keeps a city of 4 MB', { tag: '@sweep' }, async ({ app }) => {
    const text = swappedCity(100_000);
    expect(text.length).toBeGreaterThan(4e6);
    await app.openFile(text);
    await app.expectDays(99_999);
    await expectSaved(app);
    await reload(app);
    await app.expectDays(99_999);
  });

  test('opens a version 1 record and version 1 preferences', async ({ app, page }) => {
    await storeRecord(app, 'current', RECORD);
    const preferences = fixture('formats/v1/preferences.json');
    await page.evaluate((json) => localStorage.setItem('watermoo.preferences', json), preferences);
    await reload(app);
    await expect(app.input).toHaveValue(SAMPLE_1);
    await expectShape(app, pointsOf(Float32Array.from(RECORD.positions)));
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await app.button('Help').click();
    await expect(page.getByLabel('one-character shortcuts')).not.toBeChecked();
  });

  const UNUSABLE = {
    'was damaged': { ...RECORD, positions: 'lost' },
    'came from a newer Watermoo': { ...RECORD, version: 3 },
  };
  for (const [why, record] of Object.entries(UNUSABLE)) {
    test(`sets aside a record that ${why}, where later work does not replace it`, async ({ app, page }) => {
      await storeRecord(app, 'current', record);
      await reload(app);
      await expect(page.getByText(`${why}, so it was set aside`)).toBeVisible();
      await expect(app.input).toHaveValue(EXAMPLES[0].text);

      await typeAndSave(app, SAMPLE_2);
      await reload(app);
      await openShelf(app);
      expect((await downloadOf(app, () => app.button('Download').click())).text).toBe(SAMPLE_1);
    });
  }
});

test('named cities are saved, renamed, opened, deleted and put back, and names stay text', async ({ app, page }) => {
  const name = '<b>Class</b> & "1e3" 水';
  await app.open();
  await app.type(SAMPLE_1);
  await dragBuilding(app, 3, 50, 50);
  const places = await centres(app);
  const shelf = await openShelf(app);
  await page.keyboard.type('007\n');
  await app.button('Rename 007').click();
  await shelf.getByLabel('New name').fill(name);
  await page.keyboard.press('Enter');
  await expect(shelf.getByRole('listitem')).toContainText([name]);
  await app.button('Close').click();

  await typeAndSave(app, SAMPLE_2);
  await reload(app);
  await openNamed(app, name);
  await expect(app.input).toHaveValue(SAMPLE_1);
  await expectShape(app, places);

  await openShelf(app);
  await app.button(`Delete ${name}`).click();
  await expect(shelf.getByRole('listitem')).toHaveCount(0);
  await app.button('Put it back').click();
  await expect(shelf.getByRole('listitem')).toContainText([name]);
});

const FAULTS = {
  full: () => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  },
  blocked: () => {
    const get = () => {
      throw new DOMException('blocked', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  },
  'never answering': () => {
    indexedDB.open = () => Object.setPrototypeOf(new EventTarget(), IDBOpenDBRequest.prototype);
  },
};

for (const [fault, arrange] of Object.entries(FAULTS)) {
  test(
    `a store that is ${fault} shows “Not saved”, and the app carries on`,
    { tag: '@sweep' },
    async ({ app, page }) => {
      await page.addInitScript(arrange);
      await app.open();
      await app.type(SAMPLE_1);
      await app.expectDays(1);
      await expect(notSaved(app)).toBeVisible();
      const shelf = await openShelf(app);
      await app.button('Save').click();
      await expect(shelf.getByRole('alert')).toContainText('Not saved');
    },
  );
}

test('“Not saved” is seen with the input panel folded', async ({ app, page }) => {
  await page.addInitScript(FAULTS.full);
  await app.open();
  await press(app, 'Hide the input panel');
  await dragBuilding(app, 2, 40, 40);
  await expect(notSaved(app)).toBeVisible();
});

test('a store held up by another tab does not leave the page blank', { tag: '@sweep' }, async ({ app, page }) => {
  await app.open();
  await page.evaluate(async () => {
    const request = indexedDB.open('watermoo');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const cities = request.result.transaction('cities', 'readwrite').objectStore('cities');
    const hold = () => void (cities.count().onsuccess = hold);
    hold();
  });
  const other = await secondTab(app);
  await other.type(SAMPLE_1);
  await other.expectDays(1);
  await expect(notSaved(other)).toBeVisible();
});

test('two tabs each keep their own work, and say where the other’s went', { tag: '@sweep' }, async ({ app }) => {
  await app.open();
  const other = await secondTab(app);
  await typeAndSave(app, SAMPLE_1);
  await typeAndSave(other, SAMPLE_2);
  await expect(other.page.getByText('“Work from another tab” is in My cities')).toBeVisible();

  await reload(app);
  await reload(other);
  await expect(app.input).toHaveValue(SAMPLE_1);
  await expect(other.input).toHaveValue(SAMPLE_2);
});

test('the work of a tab that has since closed is not written over', { tag: '@sweep' }, async ({ app }) => {
  await app.open();
  const other = await secondTab(app);
  await typeAndSave(other, SAMPLE_2);
  await other.page.close();
  await typeAndSave(app, SAMPLE_1);
  await openNamed(app, 'Work from another tab');
  await expect(app.input).toHaveValue(SAMPLE_2);
});

test('one tab alone leaves no copies behind as it reloads', { tag: '@sweep' }, async ({ app }) => {
  await app.open();
  for (const text of [SAMPLE_1, SAMPLE_2]) {
    await typeAndSave(app, text);
    await reload(app);
  }
  await expect(await openShelf(app)).toContainText('What you save is kept');
});

test('a stray key in the paste box leaves a long city as it is', async ({ app, page }) => {
  await app.open();
  await app.openFile(swappedCity(3000));
  await app.expectDays(2999);
  for (const key of ['x', 'Enter', 'Backspace']) await app.input.press(key);
  await expect(page.getByText('too long to type in')).toBeVisible();
  await expect(app.input).toHaveValue('');
  await expectSaved(app);
  await reload(app);
  await app.expectDays(2999);
});

test('long text opens from a version 1 Blob and from version 2 bytes, and is stored as bytes after', async ({
  app,
  page,
}) => {
  const record = JSON.parse(fixture('formats/v2/record.json'));
  await app.open();
  await storeRecord(app, 'current', { ...record, version: 1 });
  await storeRecord(app, 'named', { ...record, name: 'Bytes' });
  await reload(app);
  await app.expectDays(1);
  const stored = await page.evaluate(async () => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('watermoo'));
    const { version, source } = await done(database.transaction('cities').objectStore('cities').get('current'));
    database.close();
    return { version, source: [...source] };
  });
  expect(stored).toEqual({ version: 2, source: record.source });
  await app.type(SAMPLE_2);
  await openNamed(app, 'Bytes');
  await app.expectDays(1);
});

test('a named save asks for lasting storage and says what came of it; the cities go to a file and back', async ({
  app,
  page,
}) => {
  // Simulated, since a browser decides this by how much the site is used.
  await page.addInitScript('navigator.storage.persist = async () => globalThis.agrees === true');
  await app.open();
  const shelf = await openShelf(app);
  await page.keyboard.type('First\n');
  await expect(shelf).toContainText('may clear these');
  await page.evaluate('agrees = true');
  await page.keyboard.type('Second\n');
  await expect(shelf).toContainText('has agreed to keep');
  await expect(shelf.getByRole('listitem')).toHaveCount(2);

  const { name, bytes } = await downloadOf(app, () => app.button('Download all').click());
  await app.button('Delete First').click();
  await expect(shelf.getByRole('listitem')).toHaveCount(1);
  await shelf.getByLabel('Restore from a file').setInputFiles({ name, mimeType: 'application/json', buffer: bytes });
  await expect(shelf.getByRole('status')).toHaveText('1 restored and 1 here already.');
  await expect(shelf.getByRole('listitem')).toContainText(['Second', 'First']);
});

test(
  'with no Web Locks, simulating plain HTTP, a second tab keeps the first tab’s city, and a lone tab makes no copy',
  { tag: '@sweep' },
  async ({ app, page }) => {
    await page.context().addInitScript('delete Navigator.prototype.locks');
    await app.open();
    await typeAndSave(app, SAMPLE_2);
    await reload(app);
    await typeAndSave(app, SAMPLE_1);
    await expect(page.getByText('is in My cities')).toBeHidden();
    const other = await secondTab(app);
    await typeAndSave(other, SAMPLE_2);
    await reload(app);
    await expect(app.input).toHaveValue(SAMPLE_1);
  },
);
