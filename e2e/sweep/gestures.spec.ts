import type { Point } from '../../src/city/positions';
import { type App, expect, test } from '../app';
import { buildingsOf, centreOf, centres, gap, openWithStoppedClock, shifted, spot } from '../mapActions';
import { PHONE, press } from '../tour';

const span = async (app: App) => gap(await centreOf(app.building(1)), await centreOf(app.building(7)));
const scrolled = ({ page }: App) => page.evaluate(() => scrollY);

test('in a frame the wheel scrolls the page around it, with a hint, and zooms with Ctrl', async ({ page, baseURL }) => {
  await page.route('**/host', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<iframe src="${baseURL}?embed" width=900 height=560></iframe><p style="height:200vh">`,
    }),
  );
  await page.goto('./host');
  const frame = page.frameLocator('iframe');
  const building = frame.locator('[data-building="3"]');
  const place = () => frame.locator('[data-building="1"]').evaluate((it: SVGGElement) => it.getScreenCTM()!.e);
  await building.hover();
  const before = await place();
  await page.mouse.wheel(0, 20);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(20);
  await expect(frame.getByText('Hold Ctrl and scroll')).toBeVisible();
  expect(await place()).toBe(before);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect.poll(place).toBeLessThan(before - 20);
  expect(await page.evaluate(() => scrollY)).toBe(20);
});

test.describe('on a phone', () => {
  test.use({ ...PHONE, viewport: { width: 390, height: 600 } });

  async function swipe({ page }: App, fingers: Point[], down: number) {
    const screen = await page.context().newCDPSession(page);
    for (const share of [0, 0.25, 0.5, 0.75, 1]) {
      const touchPoints = fingers.map((finger) => shifted(finger, 0, share * down));
      await screen.send('Input.dispatchTouchEvent', { type: share ? 'touchMove' : 'touchStart', touchPoints });
    }
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  test('two fingers move the map, and one scrolls the page, with a hint', async ({ app, page }) => {
    await app.open();
    const ground = await spot(app, 0.03, 0.9);
    const plant = await centreOf(app.building(1));
    await swipe(app, [ground, shifted(ground, 150, 0)], -40);
    await expect.poll(async () => (await centreOf(app.building(1))).y).toBeCloseTo(plant.y - 40, -1);
    expect(await scrolled(app)).toBe(0);
    await swipe(app, [ground], -80);
    await expect.poll(() => scrolled(app)).toBeGreaterThan(20);
    await expect(page.getByText('Use two fingers')).toBeVisible();
  });

  test('a double tap while drawing adds a building, and does not zoom', async ({ app, page }) => {
    await app.open();
    await app.button('Draw').click();
    const before = await span(app);
    const place = await spot(app, 0.07, 0.93);
    for (let taps = 0; taps < 2; taps++) await page.touchscreen.tap(place.x, place.y);
    await expect(buildingsOf(app).nth(7)).toBeVisible();
    expect(await span(app)).toBeCloseTo(before);
  });
});

test('nothing sticks to a pointer whose release is lost, or taken by a Mac’s Ctrl+click menu (both simulated)', async ({
  app,
  page,
}) => {
  await app.open();
  const mouse = await page.context().newCDPSession(page);
  const home = await centres(app);
  for (const start of [home[2], await spot(app, 0.05, 0.05)]) {
    for (const modifiers of [0, 2]) {
      await mouse.send('Input.dispatchMouseEvent', {
        type: 'mousePressed',
        ...start,
        button: 'left',
        buttons: 1,
        clickCount: 1,
        modifiers,
      });
      // A Mac goes on reporting the button as held.
      const buttons = modifiers ? 1 : 0;
      await mouse.send('Input.dispatchMouseEvent', {
        type: 'mouseMoved',
        ...shifted(start, 60, 60),
        button: buttons ? 'left' : 'none',
        buttons,
      });
      expect(await centres(app)).toEqual(home);
      await mouse.send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...start, button: 'left' });
    }
  }
});

test('a tab that wakes from a simulated sleep plays on from the step that it was at', async ({ app, page }) => {
  await openWithStoppedClock(app);
  await press(app, 'Play');
  await page.clock.fastForward('10:00');
  await expect(app.slider).toHaveValue('1');
  await expect.poll(() => page.clock.runFor(1000).then(() => app.slider.inputValue()), { intervals: [0] }).toBe('2');
  await expect(app.button('Pause')).toBeVisible();
});
