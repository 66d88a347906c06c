import * as fake from 'fake-indexeddb';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { encodeLink } from '../../link/format';
import { CITY } from '../../link/fragment';
import { MemoryStorage, stubLocalStorage } from '../../testing/storage';

// Autosave and My cities. Each tab has its own copy of the modules and its own session, and they share one database.

const city = (cost) => `2 1 0\n1 2 ${cost}\n`;

/** The Web Locks that open tabs hold. */
let held;

beforeEach(stubLocalStorage);
beforeEach(() => {
  for (const [name, value] of Object.entries(fake)) if (name.startsWith('IDB')) vi.stubGlobal(name, value);
  vi.stubGlobal('indexedDB', new fake.IDBFactory());
  held = [];
  vi.stubGlobal('navigator', {
    locks: { request: async (name) => held.push({ name }), query: async () => ({ held }) },
  });
  // Writes are told apart by their time, and a test can make two within a millisecond.
  let time = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => ++time);
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.resetModules();
});

async function openTab(session = new MemoryStorage()) {
  vi.resetModules();
  vi.stubGlobal('sessionStorage', session);
  const app = {
    ...(await import('../state')),
    ...(await import('../work')),
    ...(await import('../links')),
    ...(await import('../notices')),
    ...(await import('./autosave')),
    ...(await import('./database')),
    ...(await import('./named')),
  };
  await app.restore();
  app.useApp.subscribe(app.saveChange);
  const close = () => held.pop();
  return {
    ...app,
    close,
    reload() {
      close();
      return openTab(session);
    },
    async write(text) {
      vi.stubGlobal('sessionStorage', session);
      app.replaceCity(text);
      await app.saved();
    },
    async visit(text) {
      await app.arrive('visit', CITY + (await encodeLink({ text, positions: null, step: 0 })));
      expect(app.openDoc(app.now()).source).toBe(text);
    },
    text: () => app.openDoc(app.now()).source,
    myCities: async () => (await app.readMyCities()).cities.map(({ name, source }) => [name, source]),
  };
}

async function tabWith(text) {
  const tab = await openTab();
  await tab.write(text);
  return tab;
}

describe('one tab', () => {
  test('a reload brings back the text and a change of positions alone, and makes no spare copies', async () => {
    const tab = await (await tabWith(city(1))).reload();
    await tab.write(city(2));
    tab.setPositions(Float32Array.of(0, 0, 30, 40));
    await tab.saved();
    const reloaded = await tab.reload();
    expect(reloaded.now().work.present).toMatchObject({ source: city(2), positions: Float32Array.of(0, 0, 30, 40) });
    expect(await reloaded.myCities()).toEqual([]);
  });

  test.each([false, true])('editing a linked city keeps the user’s own, once (after a reload: %s)', async (reloads) => {
    const first = await tabWith(city(1));
    const tab = reloads ? await first.reload() : first;
    await tab.visit(city(2));
    await tab.saved();
    expect(await tab.myCities()).toEqual([]);
    await tab.write(city(3));
    await tab.write(city(4));
    expect(await tab.myCities()).toEqual([['My earlier work', city(1)]]);
    expect(tab.useNotices.getState().news).toContain('“My earlier work”');
  });

  test('a failed write is shown, and the next one still keeps the earlier work', async () => {
    const tab = await tabWith(city(1));
    await tab.visit(city(2));
    vi.spyOn(fake.IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
      throw new DOMException('full', 'QuotaExceededError');
    });
    await tab.write(city(3));
    expect(tab.useSaving.getState().status).toBe('failed');
    await tab.write(city(4));
    expect(tab.useSaving.getState().status).toBe('saved');
    expect(await tab.myCities()).toEqual([['My earlier work', city(1)]]);
  });

  test.each([
    ['damaged', { version: 2, source: city(1) }],
    ['newer', { version: 99 }],
  ])('a %s record is set aside as it was found, and not written over', async (flaw, stored) => {
    const before = await openTab();
    await before.transact((all) => all.objectStore('cities').put(stored, before.CURRENT));
    const tab = await before.reload();
    await tab.write(city(2));
    expect(await tab.readMyCities()).toMatchObject({ cities: [], aside: [{ flaw, stored }] });
    expect(tab.useNotices.getState().news).toContain('set aside');
  });
});

describe('two tabs', () => {
  test('each keeps its own city through a reload', async () => {
    const first = await tabWith(city(1));
    const second = await tabWith(city(2));
    expect(await second.myCities()).toEqual([['Work from another tab', city(1)]]);
    expect((await first.reload()).text()).toBe(city(1));
    expect((await second.reload()).text()).toBe(city(2));
  });

  test('the work of a tab that has closed is kept by one that never showed it', async () => {
    const first = await tabWith(city(1));
    (await tabWith(city(2))).close();
    await first.write(city(3));
    expect(await first.myCities()).toEqual([['Work from another tab', city(2)]]);
  });
});

describe('My cities', () => {
  test('lists the newest first, and renames or deletes only the chosen city', async () => {
    const tab = await openTab();
    for (const cost of [1, 2, 3]) {
      await tab.write(city(cost));
      await tab.saveAs(`Cost ${cost}`);
    }
    const [, middle, oldest] = (await tab.readMyCities()).cities;
    await tab.remove(middle);
    await tab.rename(oldest, 'Cheapest');
    expect(await tab.myCities()).toEqual([
      ['Cost 3', city(3)],
      ['Cheapest', city(1)],
    ]);
  });

  test.each([
    ['deleting', (tab, listed) => tab.remove(listed), []],
    ['renaming', (tab, listed) => tab.rename(listed, 'Named'), [['Named', city(1)]]],
  ])('%s from a list that is out of date spares the other tab’s newer work', async (_, change, named) => {
    const first = await tabWith(city(1));
    const second = await tabWith(city(2));
    const [listed] = (await second.readMyCities()).cities;
    await first.write(city(3));
    await second.write(city(4));
    await change(second, listed);
    expect(await second.myCities()).toEqual([['Work from another tab', city(3)], ...named]);
  });
});
