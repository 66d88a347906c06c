import { EXAMPLES } from '../src/city/examples';
import { SAMPLE_1, SAMPLE_2, expect, test } from './app';
import { swappedCity } from './cityFiles';
import { buildingsOf, choose } from './mapActions';

test.beforeEach(({ app }) => app.open());

test('opens paused on an example, with the goal and the answer in view', async ({ app }) => {
  await expect(app.input).toHaveValue(EXAMPLES[0].text);
  await expect(app.explanation).toContainText('the cheapest pipes that connect every building');
  await expect(app.button('Play')).toBeInViewport();
  await expect(app.slider).toHaveValue('0');
  await expect(app.answer).toBeInViewport();
  await app.expectDays(2);
});

test('solves a city typed key by key', async ({ app }) => {
  await app.input.clear();
  await app.input.pressSequentially(SAMPLE_2);
  await expect(app.input).toHaveValue(SAMPLE_2);
  await expect(app.answer).toHaveText('2 days of work cut pipe costs from 20 to 10 a month');
  await expect(app.alert).toHaveCount(0);
  await expect(buildingsOf(app)).toHaveCount(5);
});

test('solves a city pasted into the field, or anywhere else on the page', async ({ app, page }) => {
  await app.paste(SAMPLE_1);
  await app.expectDays(1);

  await page.evaluate((text) => navigator.clipboard.writeText(text), SAMPLE_2);
  await app.explanation.press('ControlOrMeta+v');
  await expect(app.input).toHaveValue(SAMPLE_2);
  await app.expectDays(2);
});

test('solves a file dropped on the map', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'city.in'));
    return transfer;
  }, SAMPLE_1);
  await app.map.dispatchEvent('drop', { dataTransfer });
  await expect(app.input).toHaveValue(SAMPLE_1);
  await app.expectDays(1);
});

test('offers the three samples and more examples, each with its answer', async ({ app }) => {
  const days = { 'Sample 1': 1, 'Sample 2': 2, 'Sample 3': 0, 'All tied': 0, 'The rescue': 2, Riverside: 2 };
  for (const [name, expected] of Object.entries(days)) {
    await choose(app, 'Examples', name);
    await expect(app.input).toHaveValue(EXAMPLES.find((example) => example.name === name)!.text);
    await app.settled();
    await app.expectDays(expected);
  }
});

test('keeps bad text and the last good city, marked as out of date, until the text is mended', async ({ app }) => {
  await app.type(SAMPLE_2);
  const bad = SAMPLE_2.replace('1 4 5', '1 4 five');
  await app.type(bad);
  await expect(app.alert).toContainText(/Line 4.*five/);
  await expect(app.input).toHaveValue(bad);
  await expect(app.answer).toHaveText(/^2 days.*Out of date/);
  await expect(app.map).toHaveAttribute('data-stale', 'true');
  await expect(buildingsOf(app)).toHaveCount(5);

  await app.type(SAMPLE_2);
  await app.expectDays(2);
  await expect(app.alert).toHaveCount(0);
  await expect(app.map).toHaveAttribute('data-stale', 'false');
});

test('answers a full-size city', { tag: '@sweep' }, async ({ app }) => {
  await app.paste(swappedCity(100_000));
  await app.expectDays(99_999);
  await app.settled();
  await app.button('Last step').click();
  await expect(app.explanation).toContainText('Done in 99,999 days');
});

test('ends on the small city when it follows a large one at once', { tag: '@sweep' }, async ({ app }) => {
  // Both go in one task, so the large city cannot be answered first on any machine.
  await app.explanation.evaluate(
    (target, texts) => {
      for (const text of texts) {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        target.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      }
    },
    [swappedCity(100_000), SAMPLE_1],
  );
  await app.expectDays(1);
  await app.settled();
  await expect(app.input).toHaveValue(SAMPLE_1);
  await expect(buildingsOf(app)).toHaveCount(4);

  await app.button('Undo').click();
  await app.expectDays(99_999);
  await app.button('Redo').click();
  await app.settled();
  await app.expectDays(1);
});

test('tells the whole story of one building with no pipes', async ({ app }) => {
  await app.type('1 0 0');
  await expect(app.answer).toHaveText('0 days are needed: pipe costs stay at 0 a month');
  await expect(app.building(1)).toBeInViewport();
  for (const title of ['Only the plant', 'Nothing to connect', 'No enhancer']) {
    await expect(app.explanation).toContainText(title);
    await app.button('Next step').click();
  }
  await expect(app.explanation).toContainText('Done in 0 days');
  await expect(app.button('Next step')).toBeDisabled();
});
