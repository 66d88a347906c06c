// Makes the README's moving picture from a film that the built app saves. It needs ffmpeg, and `npm run build` first.
import { chromium } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { preview } from 'vite';
import { launchOptions } from './browser.js';
import { DIST } from './dist.js';

const PICTURE = 'docs/kruskal.gif';
const MOST_BYTES = 2_000_000;
/** Twice as fast as the film, and with one palette for all frames, so that only what moves is stored. */
const FILTERS = [
  'setpts=PTS/2,fps=15,scale=800:-1:flags=area,split[frames][sample]',
  '[sample]palettegen=max_colors=48[palette]',
  '[frames][palette]paletteuse=dither=none:diff_mode=rectangle',
].join(';');

const server = await preview({
  configFile: false,
  build: { outDir: `${DIST}/app` },
  preview: { host: '127.0.0.1', port: 0 },
});
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage();
  const press = (name) => page.getByRole('button', { name }).first().click();
  await page.goto(server.resolvedUrls.local[0]);
  await press(/^Examples/);
  await press(/^Riverside/);
  await press(/^Export/);
  await press(/^Film/);
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Chapter').selectOption('Kruskal');
  await dialog.getByLabel('Words').uncheck();
  const [film] = await Promise.all([page.waitForEvent('download', { timeout: 0 }), press('Save film')]);
  execFileSync('ffmpeg', ['-v', 'error', '-y', '-i', await film.path(), '-filter_complex', FILTERS, PICTURE]);
} finally {
  await browser.close();
  await server.close();
}

const { size } = statSync(PICTURE);
if (size >= MOST_BYTES) throw new Error(`${PICTURE} has ${size} bytes, and must have under ${MOST_BYTES}.`);
console.log(`${PICTURE}: ${size} bytes`);
