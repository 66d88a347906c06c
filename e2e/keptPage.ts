import { type Page, test as base } from '@playwright/test';
import { isDeepStrictEqual } from 'node:util';

// A new page spends most of a short test compiling the app. So a page is kept for the next test, with its storage
// cleared and its size and media reset, unless a test has done something to it that cannot be undone.

interface Kept {
  page?: Page;
  options?: string;
  isSpoilt?: boolean;
}

const LASTING = ['addInitScript', 'route', 'exposeFunction'];

function watch(target: object, methods: string[], kept: Kept) {
  for (const name of methods) {
    const method = Reflect.get(target, name).bind(target);
    Reflect.set(target, name, (...args: unknown[]) => ((kept.isSpoilt = true), method(...args)));
  }
}

async function wipe(page: Page, origin: string) {
  if (page.url().startsWith(origin)) await page.evaluate(() => sessionStorage.clear());
  await page.goto('about:blank');
  await page.mouse.move(0, 0);
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb,local_storage' });
  await session.detach();
}

export const test = base.extend<object, { kept: Kept }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  kept: [({}, use) => use({}), { scope: 'worker' }],

  page: async (
    {
      kept,
      browser,
      baseURL,
      viewport,
      isMobile,
      hasTouch,
      deviceScaleFactor,
      colorScheme,
      forcedColors,
      reducedMotion,
      serviceWorkers,
    },
    use,
  ) => {
    const options = JSON.stringify([viewport, isMobile, hasTouch, deviceScaleFactor, reducedMotion, serviceWorkers]);
    if (!kept.page || kept.isSpoilt || kept.options !== options) {
      await kept.page?.context().close();
      const page = await (await browser.newContext()).newPage();
      Object.assign(kept, { page, options, isSpoilt: serviceWorkers === 'allow' });
      watch(page, LASTING, kept);
      watch(page.clock, ['install'], kept);
      watch(page.context(), ['newPage', 'addInitScript'], kept);
    } else {
      await wipe(kept.page, new URL(baseURL!).origin);
      // Only if need be, since a window that is still leaving full screen cannot be resized.
      if (!isDeepStrictEqual(kept.page.viewportSize(), viewport)) await kept.page.setViewportSize(viewport!);
      await kept.page.emulateMedia({ media: null, colorScheme, forcedColors, reducedMotion });
    }
    await use(kept.page!);
    for (const event of ['pageerror', 'request', 'download']) kept.page!.removeAllListeners(event);
  },

  context: ({ page }, use) => use(page.context()),
});
