import type { FrameLocator, Page } from '@playwright/test';
import { Linter } from 'eslint';
import { pathToFileURL } from 'node:url';
import { DIST } from '../../scripts/dist.js';
import { expect } from '../app';
import { test } from '../host';

const SCRIPT = '**/assets/index-*.js';

/** The words on the screen, which leaves out the messages that are hidden. */
const expectToSay = (page: Page | FrameLocator, words: RegExp) =>
  expect(page.locator('body')).toHaveText(new RegExp(`^Watermoo has not started\\s+${words.source}`, 's'), {
    useInnerText: true,
  });

test('a normal load shows no message, a slow one says so, and the app then takes over', async ({ app, page }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(SCRIPT, (route) => held.then(() => route.continue()));
  await page.clock.install();
  await page.goto('./', { waitUntil: 'commit' });
  await expect(page.locator('#failed')).toBeAttached();
  await expect(page.locator('#trouble')).toBeHidden();
  await page.clock.fastForward(10_000);
  await expectToSay(page, /It is still loading/);
  release();
  await app.settled();
  await expect(page.locator('#trouble')).not.toBeAttached();
});

test('from a file, the page says how to serve it', async ({ page }) => {
  await page.goto(pathToFileURL(`${DIST}/app/index.html`).href);
  await expectToSay(page, /It cannot run from a file on disk. Run npm start/);
});

test('a sandboxed frame says what it lacks, and the sandbox that it asks for works', async ({ page, host }) => {
  const embed = async (sandbox: string) => {
    host.faults.set('course.html', { body: `<iframe src="./?embed" sandbox="${sandbox}"></iframe>` });
    await page.goto(`${host.address}course.html`);
    return page.frameLocator('iframe');
  };
  await expectToSay(await embed(''), /It needs JavaScript/);
  const frame = await embed('allow-scripts');
  await expectToSay(frame, /The frame around it .*http:\S+\?embed/);
  const advice = /sandbox="(.*)"/.exec(await frame.locator('#sandbox').innerText())![1];
  await expect((await embed(advice)).locator('.app')).toHaveAttribute('data-busy', 'false');
});

test('a script that is missing, is not a script or throws while starting leaves a message', async ({ page }) => {
  for (const reply of [{ status: 404 }, { contentType: 'text/html', body: '<!doctype html>' }]) {
    await page.route(SCRIPT, (route) => route.fulfill(reply), { times: 1 });
    await page.goto('./');
    await expectToSay(page, /Part of it did not load/);
  }
  await page.addInitScript(`history.replaceState = () => { throw new Error('Refused'); }`);
  await page.goto('./');
  await expectToSay(page, /Part of it did not load or could not run/);
});

test('a simulation of each browser just below the minimum is told which versions work', async ({ page }) => {
  await page.addInitScript(`
    if (location.search === '?firefox-114') delete Array.prototype.toSorted;
    if (location.search === '?chrome-110') CSS.supports = (_, value) => !value.includes('color-mix');
    if (location.search === '?safari-16.3') RegExp = new Proxy(RegExp, {
      construct: (Real, [source, flags]) => new Real(String(source).replace('(?<', '(?#'), flags),
    });`);
  for (const browser of ['firefox-114', 'chrome-110', 'safari-16.3']) {
    await page.goto(`./?${browser}`);
    await expectToSay(page, /This browser is too old.*Chrome or Edge 111, Firefox 115, Safari 16.4/);
    await expect(page.locator('html')).toHaveAttribute('data-start', 'old');
  }
  const check = (await page.locator('script:not([src])').textContent())!;
  expect(new Linter().verify(check, { languageOptions: { ecmaVersion: 5, sourceType: 'script' } })).toEqual([]);
});

test('Dark Reader is asked to leave the page alone', async ({ app, page }) => {
  await app.open();
  await expect(page.locator('head > meta[name=darkreader-lock]')).toBeAttached();
});
