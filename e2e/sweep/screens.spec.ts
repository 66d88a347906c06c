import { type App, SAMPLE_1, expect, test } from '../app';
import { PHONE, boxOf, openCity, press, shapedText, stepOf } from '../tour';

const typeSize = (app: App) =>
  app.explanation
    .getByRole('paragraph')
    .last()
    .evaluate((text) => parseFloat(getComputedStyle(text).fontSize));

test('presenting keeps the map, the explanation and the player, in large type, for a clicker', async ({
  app,
  page,
}) => {
  await app.open();
  const usual = await typeSize(app);
  await press(app, 'Present');
  await expect(app.input).toBeHidden();
  for (const part of [app.map, app.explanation, app.slider]) await expect(part).toBeInViewport({ ratio: 0.99 });
  expect(await typeSize(app)).toBeGreaterThan(1.2 * usual);
  for (const key of ['PageDown', 'PageDown', 'PageDown', 'PageUp']) await page.keyboard.press(key);
  await expect(app.slider).toHaveValue('2');
  await app.slider.press('PageDown');
  await expect(app.slider).toHaveValue('3');
  await page.keyboard.press('Escape');
  await expect(app.input).toBeVisible();
});

test('in a presented lesson a clicker turns the passages', async ({ app, page }) => {
  const passage = (number: number) => expect(page.getByRole('img', { name: `Passage ${number} of` })).toBeVisible();
  await app.open('./#lesson=ties');
  await press(app, 'Present');
  await passage(1);
  await page.keyboard.press('PageDown');
  await page.keyboard.press('PageDown');
  await passage(3);
  await page.keyboard.press('PageUp');
  await passage(2);
  await expect(app.button('Skip')).toBeInViewport();
});

test('an embedded page shows a linked city without controls, and never touches storage', async ({ app, page }) => {
  await openCity(app, SAMPLE_1);
  await press(app, 'Share');
  await expect(page.getByText('Link copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const touched: string[] = [];
  await page.exposeFunction('touched', (name: string) => touched.push(name));
  await page.addInitScript(`for (const name of ['indexedDB', 'localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { get: () => void touched(name) })`);
  await app.open(link.replace('#', '?embed#'));
  await expect(app.map.locator('[data-building]')).toHaveCount(4);
  await app.building(2).press('Shift+ArrowDown');
  await press(app, 'Next step');
  await expect(app.explanation).toContainText('Kruskal');
  for (const part of [app.input, app.button('Share'), app.button('Draw')]) await expect(part).toBeHidden();
  expect(touched).toEqual([]);
});

test('a resize in mid-play frames the whole city again, and play goes on', async ({ app, page }) => {
  await page.clock.install();
  await app.open();
  await press(app, 'Play');
  await page.setViewportSize({ width: 1000, height: 600 });
  for (const building of await app.map.locator('[data-building]').all()) {
    await expect(building).toBeInViewport({ ratio: 0.99 });
  }
  const step = await stepOf(app);
  await expect.poll(() => page.clock.runFor(2000).then(() => stepOf(app)), { intervals: [0] }).toBeGreaterThan(step);
});

test.describe('on a phone', () => {
  test.use({ ...PHONE, deviceScaleFactor: 3 });

  test('the answer, the map and the player come first, and a tap steps', async ({ app }) => {
    await app.open();
    for (const part of [app.answer, app.map, app.button('Play')]) await expect(part).toBeInViewport({ ratio: 0.99 });
    await app.button('Next step').tap();
    await expect(app.slider).toHaveValue('1');
    await app.button('Input').tap();
    await expect(app.input).toBeVisible();
  });

  test('Accept and Reject are in sight with the map, on a short screen', async ({ app, page }) => {
    await page.setViewportSize({ width: 390, height: 700 });
    await app.open();
    await press(app, 'Practice');
    for (const part of [app.map, app.button('Accept')]) await expect(part).toBeInViewport({ ratio: 0.99 });
  });

  for (const start of ['open ground', 'a building']) {
    test(`a pinch that starts on ${start} zooms the map and moves no building`, async ({ app, page }) => {
      await app.open();
      const gap = async () => (await boxOf(app.building(4))).x - (await boxOf(app.building(1))).x;
      const before = await gap();
      const box = await boxOf(start === 'a building' ? app.building(2) : app.map);
      const [x, y] =
        start === 'a building' ? [box.x + box.width / 2, box.y + box.height / 2] : [box.x + 150, box.y + 15];
      const touch = await page.context().newCDPSession(page);
      for (const spread of [0, 10, 20, 30, 40]) {
        const touchPoints = [
          { x: x - spread, y },
          { x: x + 60 + spread, y },
        ];
        await touch.send('Input.dispatchTouchEvent', { type: spread ? 'touchMove' : 'touchStart', touchPoints });
      }
      await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await expect.poll(gap).toBeGreaterThan(1.5 * before);
      await expect(app.button('Undo')).toBeDisabled();
    });
  }

  test('a medium city’s canvas has a pixel for each of the screen’s', async ({ app }) => {
    await openCity(app, shapedText('random', 100, 300));
    const canvas = app.map.locator('canvas').last();
    expect(await canvas.evaluate((it: HTMLCanvasElement) => it.width / it.clientWidth)).toBeCloseTo(3, 1);
  });
});
