import type { Page } from '@playwright/test';
import { SAMPLE_2, expect, test } from './app';
import { swappedCity } from './cityFiles';
import { choose, menuItem } from './mapActions';
import { openCity, press } from './tour';

/** From now on a worker's results are held back, though not its reports, until the returned function is called. */
async function holdResults(page: Page) {
  await page.evaluate('held = []');
  return () => page.evaluate('{ const all = held; held = null; all.forEach((deliver) => deliver()) }');
}

test.beforeEach(({ page }) =>
  page.addInitScript(`globalThis.held = null;
    const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, 'onmessage');
    Object.defineProperty(Worker.prototype, 'onmessage', { set(take) {
      set.call(this, (event) => held && event.data.kind === 'result' ? held.push(() => take(event)) : take(event));
    } })`),
);

test('while a long text is solved the player shows no other city, and keeps a press on Last step', async ({
  app,
  page,
}) => {
  await app.open();
  const release = await holdResults(page);
  await app.paste(swappedCity(3000));
  await app.expectDays(2999);
  await expect(page.getByRole('group', { name: 'Timeline' })).not.toContainText(' of ');
  await press(app, 'Last step');
  await release();
  await expect(app.explanation).toContainText('Done in 2,999 days');
});

test('a cancelled city is not described or exported as the one before it', async ({ app, page }) => {
  await openCity(app, swappedCity(3000));
  await holdResults(page);
  await app.openFile(swappedCity(9000));
  await press(app, 'Cancel');
  await expect(app.answer).toHaveText('No answer yet');
  await expect(page.getByRole('main')).not.toContainText('3,000');
  await press(app, 'Export');
  for (const format of ['CSV', 'JSON', 'SVG']) await expect(menuItem(app, format)).toBeDisabled();
});

test('Tidy works after a Tidy that was cancelled', async ({ app, page }) => {
  await app.open();
  const release = await holdResults(page);
  await press(app, 'Tidy', 'Cancel');
  await release();
  await expect(app.button('Undo')).toBeDisabled();
  await press(app, 'Tidy');
  await expect(app.button('Undo')).toBeEnabled();
});

test('two exports both arrive, and each job shows its progress until it is over', async ({ app, page }) => {
  await openCity(app, SAMPLE_2);
  const names: string[] = [];
  page.on('download', (download) => names.push(download.suggestedFilename()));
  const release = await holdResults(page);
  for (const format of ['.in', 'CSV', 'JSON']) await choose(app, 'Export', `(${format})`);
  await expect(page.getByRole('progressbar')).toHaveCount(3);
  await app.button('Cancel').last().click();
  await expect(page.getByRole('progressbar')).toHaveCount(2);
  await release();
  await expect.poll(() => names).toEqual(['city.in', 'schedule.csv']);
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});
