// Opens the built app in a browser, for the scripts that make the docs' pictures.
import { chromium } from '@playwright/test';
import { statSync } from 'node:fs';
import { preview } from 'vite';
import { launchOptions } from './browser.js';
import { DIST } from './dist.js';

/** Opens the app as on a first visit, with these options for Playwright's page, and lets `use` drive it. */
export async function withBuiltApp(pageOptions, use) {
  const server = await preview({
    configFile: false,
    build: { outDir: `${DIST}/app` },
    preview: { host: '127.0.0.1', port: 0 },
  });
  let browser;
  try {
    browser = await chromium.launch(launchOptions());
    const page = await browser.newPage(pageOptions);
    const press = (name) => page.getByRole('button', { name }).first().click();
    await page.goto(server.resolvedUrls.local[0]);
    await use({ page, press });
  } finally {
    await browser?.close();
    await server.close();
  }
}

/** Pictures are kept in the repository, so each has a limit. */
export function checkSize(picture, mostBytes) {
  const { size } = statSync(picture);
  if (size >= mostBytes) throw new Error(`${picture} has ${size} bytes, and must have under ${mostBytes}.`);
  console.log(`${picture}: ${size} bytes`);
}
