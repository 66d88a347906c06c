import { expect } from '@playwright/test';
import { swappedCity } from '../cityFiles';
import { type App, building } from './app';
import { KEY } from './driver/browser';
import { storeVersion1, storedCities } from './storage';
import { inEachBrowser } from './test';

const cityOf = (buildings: number) => ({ text: swappedCity(buildings), days: buildings - 1 });

type City = ReturnType<typeof cityOf>;

/** Both are over 30,000 characters, and have no layout to wait for. */
const LONG = cityOf(1500);
const OTHER = cityOf(1600);

/** A city keeps the name of the file that it came from. */
const FILE_NAME = 'opened';

const IN_BYTES = { version: 2, type: 'Uint8Array' };

async function openAndSave(app: App, { text, days }: City) {
  await app.openFile(text);
  await app.expectDays(days);
  await app.expectSaved();
}

/** Exporting reads the text again, so an answer left over from before cannot pass for it. */
async function expectWhole(app: App, { text, days }: City, name = FILE_NAME) {
  await app.expectDays(days);
  expect(String(await app.exported('Contest input', `${name}.in`))).toBe(text);
}

async function exampleAndUndo(app: App, city: City, fileName: string) {
  await app.openExample('Sample 2', 2);
  await app.expectSaved();
  await app.press('Undo');
  await expectWhole(app, city, fileName);
  await app.expectSaved();
}

/** Names the open city, or renames one that has a name. */
async function name(app: App, to: string, from?: string) {
  await app.press('My cities');
  if (from) await app.press(`Rename ${from}`);
  await app.expectPresent(`[aria-label="${from ? 'New name' : 'Name for this city'}"]:focus`);
  await app.browser.press(KEY.control, 'a');
  await app.browser.type(`${to}\n`);
  await app.expectPresent(`[aria-label="Rename ${to}"]`);
  await app.press('Close');
}

async function expectNamed(app: App, name: string, city: City) {
  await app.choose('My cities', `Open ${name}`);
  await expectWhole(app, city, name);
}

/** What destroyed a Blob in WebKit, once a restart had left the database as its only holder. */
async function expectToSurviveChanges(app: App, fileName = FILE_NAME) {
  await exampleAndUndo(app, LONG, fileName);
  await name(app, 'second', 'first');
  await app.restart();
  await expectWhole(app, LONG, fileName);
  await expectNamed(app, 'second', OTHER);
}

inEachBrowser((test) => {
  test('long cities survive a restart, an example and Undo, renaming, and another restart', async ({ app }) => {
    await openAndSave(app, OTHER);
    await name(app, 'first');
    await openAndSave(app, LONG);
    await app.restart();
    await app.expectDays(LONG.days);
    await expectToSurviveChanges(app);
  });

  test('so do version 1 records, whose Blobs become bytes', async ({ app }) => {
    await storeVersion1(app, 'current', '', LONG.text);
    await storeVersion1(app, 'named', 'first', OTHER.text);
    await app.restart();
    await app.expectDays(LONG.days);
    expect((await storedCities(app))[0]).toMatchObject({ name: '', ...IN_BYTES });
    await expectToSurviveChanges(app, 'city');
    expect(await storedCities(app)).toMatchObject([IN_BYTES, IN_BYTES]);
  });

  test('a long city survives a restart, with its buildings in place, and then Tidy', async ({ app }) => {
    const { browser } = app;
    // Long by its comments, since laying out a thousand buildings is slow.
    const city = cityOf(8);
    await openAndSave(app, { ...city, text: city.text + '# a remark\n'.repeat(3000) });
    const lastSave = async () => (await storedCities(app))[0].savedAt;
    const saving = async (change: () => Promise<unknown>) => {
      const before = await lastSave();
      await change();
      await expect.poll(lastSave).toBeGreaterThan(before);
      await app.expectSaved();
    };
    const bearing = async () => {
      const plant = await browser.find(building(1));
      const other = await browser.find(building(2));
      return Math.atan2(other.y - plant.y, other.x - plant.x);
    };
    const from = await browser.find(building(2));
    await saving(() => browser.drag(from, { x: from.x + 50, y: from.y - 30 }));
    const dragged = await bearing();

    await app.restart();
    await app.expectDays(city.days);
    expect(await bearing()).toBeCloseTo(dragged, 1.5);
    await saving(() => app.press('Tidy'));
    await expectWhole(app, city);
    await app.reopen();
    await expectWhole(app, city);
    expect(await storedCities(app)).toMatchObject([IN_BYTES]);
  });

  test('a private window keeps long cities through a reload', async ({ app }) => {
    await app.openExample('Sample 1', 1);
    await app.expectSaved();
    await app.restart({ isPrivate: true });
    expect(await storedCities(app), 'the window is private').toEqual([]);
    await openAndSave(app, OTHER);
    await name(app, 'first');
    await openAndSave(app, LONG);
    await app.reopen();
    await expectWhole(app, LONG);
    await expectNamed(app, 'first', OTHER);
  });
});
