import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { SAMPLE_1, expect, test } from './app';
import { dialog, figure, openCity, press } from './tour';

const WORKER = '**/assets/worker-*.js';

/** Runs some code in every worker started from now on, after the worker's own. */
const tamper = (page: Page, code: string) =>
  page.route(WORKER, async (route) =>
    route.fulfill({ contentType: 'text/javascript', body: `${await (await route.fetch()).text()};${code}` }),
  );

const WORKER_FAULTS: [string, RegExp, (page: Page) => Promise<unknown>][] = [
  ['fails to load', /could not be loaded/, (page) => page.route(WORKER, (route) => route.abort())],
  ['crashes', /crashed/, (page) => tamper(page, 'self.onmessage = () => { throw new Error("broken") }')],
  [
    'runs out of memory',
    /out of memory/,
    (page) => tamper(page, 'self.Int32Array = function () { throw new RangeError("Array buffer allocation failed") }'),
  ],
];

for (const [fault, message, cause] of WORKER_FAULTS) {
  test(
    `a solver that ${fault} says so, keeps the input, and can be retried`,
    { tag: '@sweep' },
    async ({ app, page }) => {
      await cause(page);
      await app.open();
      await app.type(SAMPLE_1);
      await expect(app.alert).toContainText(message);
      await expect(app.input).toHaveValue(SAMPLE_1);
      await page.unrouteAll({ behavior: 'wait' });
      await press(app, 'Retry');
      await app.expectDays(1);
      await expect(app.alert).toHaveCount(0);
    },
  );

  test(`a lab’s worker that ${fault} says so and can be retried`, { tag: '@sweep' }, async ({ app, page }) => {
    await openCity(app, SAMPLE_1);
    await cause(page);
    await press(app, 'Ties', 'Every, some, none');
    await expect(app.alert).toContainText(message);
    await page.unrouteAll({ behavior: 'wait' });
    await press(app, 'Retry');
    await expect(figure(app, 'In every')).toHaveText('3');
  });
}

test('an error in drawing the map stays in the map, which can be tried again', async ({ app, page }) => {
  await app.open();
  await page.evaluate(`document.createElementNS = function (space, name) {
    if (name === 'text') throw new Error('no text');
    return Document.prototype.createElementNS.call(this, space, name);
  }`);
  await app.type('9 8 0\n1 2 1\n2 3 1\n3 4 1\n4 5 1\n5 6 1\n6 7 1\n7 8 1\n8 9 1\n');
  await expect(app.alert).toContainText('map could not be shown');
  await app.expectDays(0);
  await press(app, 'Next step');
  await expect(app.explanation).toContainText('Kruskal');
  await page.evaluate('delete document.createElementNS');
  await press(app, 'Try again');
  await expect(app.building(9)).toBeVisible();
});

test('an error that takes the whole page leaves the text to download', async ({ app, page }) => {
  await openCity(app, SAMPLE_1);
  await page.evaluate(
    `Object.defineProperty(Intl.NumberFormat.prototype, 'format', { value() { throw new Error('no numbers') } })`,
  );
  // Any render may be the one that fails, so the button may be gone already.
  await page.keyboard.press('PageDown');
  await expect(app.alert).toContainText('page could not be shown');
  const [download] = await Promise.all([page.waitForEvent('download'), press(app, 'Download the text')]);
  expect(await readFile(await download.path(), 'utf8')).toBe(SAMPLE_1);
  await press(app, 'Reload');
  await expect(app.input).toHaveValue(SAMPLE_1);
});

test('a dialog that fails to load says so, and the first remedy offered brings it back', async ({ app, page }) => {
  await openCity(app, SAMPLE_1);
  await page.route('**/assets/LessonsDialog-*.js', (route) => route.abort());
  await press(app, 'Lessons');
  await expect(app.alert).toBeInViewport();
  await page.unrouteAll();
  await app.alert.getByRole('button').first().click();
  await expect(app.alert).toHaveCount(0);
  await expect(app.input).toHaveValue(SAMPLE_1);
  if (await dialog(app).isHidden()) await press(app, 'Lessons');
  await expect(dialog(app)).toBeVisible();
});
