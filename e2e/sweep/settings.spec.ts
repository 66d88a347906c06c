import { SAMPLE_1, SAMPLE_2, expect, test } from '../app';
import { boxOf, dialog, openCity, press, shapedText } from '../tour';
import { translatePage } from '../translation';

test('under a simulated page translation the answer and the errors stay true, and names are left alone', async ({
  app,
  page,
}) => {
  await translatePage(page);
  await app.open();
  await expect(app.answer.locator('font').first()).toBeVisible();
  await app.type(SAMPLE_2);
  await expect(app.answer).toHaveText('2 days of work cut pipe costs from 20 to 10 a month');
  await press(app, 'Next step', 'Next step');
  await expect(app.explanation).toContainText('Accept 1–3');
  const translated = app.explanation
    .or(app.answer)
    .or(page.getByRole('list', { name: 'Pipes by cost' }))
    .locator('font');
  expect((await translated.allTextContents()).join(' ')).not.toMatch(/\d/);

  await app.type('2 1 0\n1 2 dear');
  await app.type('2 1 0\n1 3 4');
  await expect(app.alert.locator('p').first()).toHaveText('Line 2: building 3, but N is 2');
  await app.type('');
  await expect(app.alert).toHaveText('There is no input yet');
});

test('on simulated Russian and Greek keyboards the shortcuts work, and fields take full-width digits', async ({
  app,
  page,
}) => {
  const type = (key: string, code: string, ctrlKey = false) =>
    page.locator('body').dispatchEvent('keydown', { key, code, ctrlKey });
  await app.open();
  await app.type(SAMPLE_1);
  await page.getByLabel('Enhancer D').fill('１２');
  await expect(app.input).toHaveValue(/^4 4 12\n/);
  await type('я', 'KeyZ', true);
  await expect(app.input).toHaveValue(SAMPLE_1);
  await app.settled();
  await type('γ', 'KeyG');
  await expect(dialog(app)).toContainText('Go to');
});

test.describe('at 200% zoom, simulated by a window of half the size', () => {
  test.use({ viewport: { width: 683, height: 384 }, deviceScaleFactor: 2 });
  test('the opening map shows every cost', async ({ app }) => {
    await app.open();
    await expect(app.map.locator('[data-pipe]:not([data-crowded])')).toHaveCount(11);
  });
});

test('at 1024×768 with both panels open, every button of the map is whole', async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openCity(app, shapedText('random', 70, 100));
  const map = await boxOf(app.map);
  const last = await boxOf(app.button('Fit the map'));
  expect(last.x + last.width).toBeLessThanOrEqual(map.x + map.width);
});
