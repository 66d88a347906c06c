import type { Page } from '@playwright/test';
import { readFileSync, readdirSync } from 'node:fs';
import { DIST } from '../../scripts/dist.js';
import { type App, SAMPLE_1, expect } from '../app';
import { type Host, test } from '../host';
import { dialog, press } from '../tour';

test.use({ serviceWorkers: 'allow' });

const assets = () => readdirSync(`${DIST}/app/assets`).map((name) => `assets/${name}`);
const script = (name: string) => assets().find((file) => file.startsWith(`assets/${name}-`) && file.endsWith('.js'))!;

/** The ways in which a host goes wrong while a version is being uploaded, or when it is set up badly. */
const FAULTS: Record<string, (host: Host) => Promise<unknown>> = {
  'the page of another version': async ({ faults, read }) =>
    faults.set('index.html', { body: (await read('index.html')).replace(script('index'), 'assets/index-gone.js') }),
  'a page in place of a script': async ({ faults, read }) =>
    faults.set(script('LessonsDialog'), { type: 'text/html', body: await read('index.html') }),
  'a script of the wrong type': async ({ faults, read }) =>
    faults.set(script('index'), { type: 'text/plain', body: await read(script('index')) }),
};

/** Installs the host's sw.js from a page that is not the app, and tells how that ended. */
async function install(page: Page, host: Host) {
  await page.goto(`${host.address}icon.svg`);
  return page.evaluate(async () => {
    const worker = (await navigator.serviceWorker.register('sw.js')).installing!;
    while (worker.state !== 'activated' && worker.state !== 'redundant')
      await new Promise((changed) => (worker.onstatechange = changed));
    return worker.state;
  });
}

const cachedFiles = (page: Page) =>
  page.evaluate(async () => {
    const lists = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return lists.flat().length;
  });

async function expectWorksOffline(app: App, host: Host) {
  host.stop();
  await app.open(host.address);
  await app.type(SAMPLE_1);
  await app.expectDays(1);
  await press(app, 'Help');
  await expect(dialog(app)).toBeVisible();
}

test('nothing is kept from a faulty host, and the app installs once it is mended', async ({ app, page, host }) => {
  for (const [name, spoil] of Object.entries(FAULTS)) {
    await spoil(host);
    expect(await install(page, host), name).toBe('redundant');
    expect(await cachedFiles(page), name).toBe(0);
    host.faults.clear();
  }
  expect(await install(page, host)).toBe('activated');
  await expectWorksOffline(app, host);
});

for (const name of ['the page of another version', 'a page in place of a script']) {
  test(`a worker that checked nothing and kept ${name} is replaced unasked`, async ({ app, page, host }) => {
    // The sw.js of version 1.0.0 as it was built, but for its list of files.
    const unchecked = readFileSync('e2e/fixtures/unchecked-sw.txt', 'utf8');
    const files = JSON.stringify(['index.html', ...assets()]);
    host.faults.set('sw.js', { body: unchecked.replace('APP_FILES', files).replace(/\b[0-9a-f]{16}\b/, 'old') });
    await FAULTS[name](host);
    expect(await install(page, host)).toBe('activated');

    host.faults.clear();
    await page.addInitScript(`navigator.serviceWorker.oncontrollerchange = () => (document.title = 'Replaced')`);
    await page.goto(host.address);
    await expect(page).toHaveTitle('Replaced');
    await expectWorksOffline(app, host);
  });
}

test('the app works offline though the host has no manifest or icons', async ({ app, page, host }) => {
  for (const file of ['manifest.webmanifest', 'icon-192.png', 'icon-512.png']) host.faults.set(file, { status: 404 });
  expect(await install(page, host)).toBe('activated');
  await expectWorksOffline(app, host);
});

test('an emptied cache fills again on the next visit', async ({ app, page, host }) => {
  await install(page, host);
  const all = await cachedFiles(page);
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  await app.open(host.address);
  await expect.poll(() => cachedFiles(page)).toBe(all);
  await expectWorksOffline(app, host);
});
