import { type Browser, type Page, chromium } from '@playwright/test';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { launchOptions } from '../../scripts/browser.js';
import { COMMAND } from '../../scripts/dist.js';
import type { Subject } from '../cities';
import { installProbes } from './probes';

let site: { readonly server: ChildProcess; readonly address: string; readonly browser: Browser } | undefined;

async function openSite() {
  const browser = await chromium.launch(launchOptions());
  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  process.on('exit', () => server.kill());
  const [greeting] = await once(server.stdout, 'data');
  return { server, browser, address: /http:\S+/.exec(String(greeting))![0] };
}

export async function closeSite(): Promise<void> {
  site?.server.kill();
  await site?.browser.close();
}

export const browserVersion = (): string | undefined => site && `Chromium ${site.browser.version().split('.')[0]}`;

/** A first visit to the production build, in a profile of its own. */
export async function visit<T>(use: (page: Page) => Promise<T>, prepare?: (page: Page) => void): Promise<T> {
  site ??= await openSite();
  const page = await site.browser.newPage({
    viewport: { width: 1366, height: 768 },
    permissions: ['clipboard-read', 'clipboard-write'],
    serviceWorkers: 'block',
  });
  try {
    prepare?.(page);
    await page.addInitScript(installProbes);
    await page.goto(site.address);
    await page.evaluate(() => probes.settled());
    return await use(page);
  } finally {
    await page.close();
  }
}

/** How long to wait, after the screen has settled, for the debounced save to finish. */
export const AFTERMATH_MS = 1200;

/** Opens a city's file, and gives the time until its answer was on screen. */
export async function load(page: Page, { file, days }: Subject): Promise<number> {
  await page.evaluate((days) => probes.watchAnswer('change', days), days);
  await page.getByLabel('Open file').setInputFiles(file);
  return page.evaluate(() => probes.answered());
}

export const visitWith = <T>(city: Subject, use: (page: Page) => Promise<T>): Promise<T> =>
  visit(async (page) => {
    await load(page, city);
    await page.waitForTimeout(AFTERMATH_MS);
    return use(page);
  });

export async function useAlgorithm(page: Page, name: string): Promise<void> {
  await page.getByLabel('Algorithm').selectOption({ label: name });
  await page.locator('.stretch').getByText(name).waitFor();
}
