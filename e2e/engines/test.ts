import { test as base } from '@playwright/test';
import { App } from './app';
import { Browser } from './driver/browser';
import { openDesktop } from './driver/desktop';
import { firefox } from './driver/firefox';
import { webkit } from './driver/webkit';
import { forgetCities } from './storage';

const ENGINES = { WebKit: webkit, Firefox: firefox };
const INSTALL_MS = 900_000;

/** Starting a browser takes longer than most tests, so they take turns in one. `app` is open, with nothing saved. */
const testIn = (engine: keyof typeof ENGINES) =>
  base.extend<{ app: App }, { realBrowser: Browser }>({
    realBrowser: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
      async ({}, use) => {
        ENGINES[engine].install();
        const desktop = await openDesktop();
        const browser = new Browser(ENGINES[engine], desktop);
        try {
          console.log(`${engine} ${await browser.start()}`);
          await use(browser);
        } finally {
          await browser.discard().finally(desktop.close);
        }
      },
      { scope: 'worker', timeout: INSTALL_MS },
    ],
    app: async ({ realBrowser: browser, baseURL }, use, info) => {
      const app = new App(browser, baseURL!);
      if (browser.isPrivate) await app.restart();
      await forgetCities(app);
      await app.open();
      await use(app);
      if (info.status !== info.expectedStatus) browser.desktop.screenshot(info.outputPath('failed.png'));
    },
  });

const TESTS = { WebKit: testIn('WebKit'), Firefox: testIn('Firefox') };

export const inFirefox = TESTS.Firefox;

export function inEachBrowser(declare: (test: ReturnType<typeof testIn>) => void) {
  for (const [name, test] of Object.entries(TESTS)) test.describe(name, () => declare(test));
}
