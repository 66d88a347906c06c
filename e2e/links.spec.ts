import { deflateSync } from 'node:zlib';
import { LIMIT } from '../src/city/limits';
import { pointsOf } from '../src/city/positions';
import { App, SAMPLE_1, SAMPLE_2, expect, test } from './app';
import { downloadOf, fixture, swappedCity } from './cityFiles';
import { centres, dragBuilding, expectShape, goToStep } from './mapActions';
import { expectSaved, openNamed, reload, typeAndSave } from './storage';
import { press } from './tour';

/** Sample 2, on the step that accepts pipe 1–5. */
const LINK = fixture('formats/v1/link.txt').trim();

async function share(app: App) {
  await app.button('Share').click();
  await expect(app.page.getByText('Link copied')).toBeVisible();
  return app.page.evaluate(() => navigator.clipboard.readText());
}

/** Loads the page afresh, as from a message. Going straight there would change only the fragment. */
async function follow(app: App, link: string) {
  await app.page.goto('about:blank');
  await app.open(link);
}

test('a link opens on the same city, positions and step in another browser', async ({ app, browser }) => {
  await app.open();
  await app.type(SAMPLE_2);
  await dragBuilding(app, 4, -50, 40);
  await goToStep(app, 4);
  const link = await share(app);

  const reader = new App(await browser.newPage());
  await reader.open(link);
  await expect(reader.input).toHaveValue(SAMPLE_2);
  await expect(reader.slider).toHaveValue('4');
  await expect(reader.explanation).toHaveText((await app.explanation.textContent())!);
  await expectShape(reader, await centres(app));
  await reader.page.close();
});

test('a version 1 link opens', async ({ app }) => {
  await app.open(LINK);
  await expect(app.input).toHaveValue(SAMPLE_2);
  await expect(app.explanation).toContainText('Accept 1–5');
  await expectShape(app, pointsOf(Float32Array.of(0, 0, -160, -90, -160, 90, 160, -90, 240, 150)));
});

test('a lesson’s link opens the lesson, and Share gives the same link', async ({ app, page }) => {
  const link = fixture('formats/v1/lesson-link.txt').trim();
  await app.open(link);
  await expect(page.getByRole('heading', { name: 'Breaking ties' })).toBeVisible();
  expect(new URL(await share(app)).hash).toBe(link);
});

test.describe('with a city of the reader’s own', () => {
  test.beforeEach(async ({ app }) => {
    await app.open();
    await typeAndSave(app, SAMPLE_1);
  });

  test('reading a link leaves that city in place', async ({ app }) => {
    await follow(app, LINK);
    await app.button('Last step').click();
    await follow(app, './');
    await expect(app.input).toHaveValue(SAMPLE_1);
  });

  test('a link put in the address bar opens, and there is a way back', async ({ app, page }) => {
    await page.goto(LINK);
    await expect(app.explanation).toContainText('Accept 1–5');
    await app.button('Back to my work').click();
    await expect(app.input).toHaveValue(SAMPLE_1);
    await expect(page).not.toHaveURL(/#/);
  });

  test('a reload after editing a linked city keeps the edit, and the reader’s city is kept', async ({ app, page }) => {
    const edited = SAMPLE_2.replace('5 6 2', '5 6 4');
    await follow(app, LINK);
    await page.getByLabel('Enhancer D').fill('4');
    await expect(app.input).toHaveValue(edited);
    await expectSaved(app);
    await reload(app);
    await expect(app.input).toHaveValue(edited);
    await openNamed(app, 'My earlier work');
    await expect(app.input).toHaveValue(SAMPLE_1);
  });

  const BROKEN: Record<string, [link: () => string, alert: RegExp]> = {
    cut: [() => LINK.slice(0, -8), /cut short or damaged/],
    damaged: [() => `${LINK.slice(0, 40)}AAAA${LINK.slice(44)}`, /cut short or damaged/],
    newer: [() => LINK.replace('=1.', '=99.'), /newer Watermoo/],
    oversized: [() => `#city=1.${deflateSync(Buffer.alloc(LIMIT.bytes + 1, ' ')).toString('base64url')}`, /64 MB/],
  };
  for (const [kind, [link, alert]] of Object.entries(BROKEN)) {
    test(`a link that is ${kind} gets an alert, and that city opens`, { tag: '@sweep' }, async ({ app }) => {
      await follow(app, link());
      await expect(app.alert).toContainText(alert);
      await expect(app.input).toHaveValue(SAMPLE_1);
      await app.expectDays(1);
    });
  }
});

test('a city too large for a link is offered as a file', async ({ app, page }) => {
  const text = swappedCity(10_000);
  await app.open();
  await app.openFile(text);
  await app.expectDays(9999);
  await app.settled();
  await app.button('Share').click();
  await expect(page.getByRole('dialog', { name: 'Too large for a link' })).toBeVisible();
  expect((await downloadOf(app, () => app.button('Download the city').click())).text).toBe(text);
});

test('a link that the browser will not copy is shown to be copied by hand', async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    navigator.clipboard.write = navigator.clipboard.writeText = () =>
      Promise.reject(new DOMException('refused', 'NotAllowedError'));
  });
  await app.type(SAMPLE_1);
  await app.button('Share').click();
  const field = page.getByRole('textbox', { name: 'Link' });
  await expect(field).toBeFocused();
  await follow(app, await field.inputValue());
  await expect(app.button('Back to my work')).toBeVisible();
  await expect(app.input).toHaveValue(SAMPLE_1);
});

test('a link made in a what-if opens on that rule and step', async ({ app }) => {
  await app.open();
  await press(app, 'Ties', /^By building/, 'Watch Kruskal do it');
  await expect(app.button('End what-if')).toBeVisible();
  await goToStep(app, 6);
  await expect(app.explanation).toContainText('Accept 3–7');
  await follow(app, await share(app));
  await expect(app.page.getByText('What if: by building number')).toBeVisible();
  await expect(app.explanation).toContainText('Accept 3–7');
  await app.expectDays(2);
});

test('a link that was escaped and ends a sentence opens, and a garbled one gets an alert', async ({ app, page }) => {
  await app.open(`${LINK.replace('=', '%3D')}).`);
  await expect(app.explanation).toContainText('Accept 1–5');
  expect(new URL(page.url()).hash).toBe(LINK);
  await follow(app, '#city=');
  await expect(app.alert).toContainText('damaged');
});
