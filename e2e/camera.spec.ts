import { type App, SAMPLE_1, WITH_MOTION, expect, test } from './app';
import { swappedCity } from './cityFiles';
import { centreOf, centres, drag, gap, shifted, spot, surfaceOf, unreadable } from './mapActions';
import { LONG_WORK, boxOf, goTo, openCity, press } from './tour';

const span = async (app: App) => gap(await centreOf(app.building(1)), await centreOf(app.building(7)));

/** What a medium map's canvas shows of the pipes that no step changes, which only the camera can alter. */
const haze = ({ map }: App) =>
  map
    .locator('canvas')
    .first()
    .evaluate(async (canvas: HTMLCanvasElement) => {
      const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(canvas.toDataURL()));
      return new Uint8Array(digest).join();
    });

async function resize(app: App, width: number, height: number) {
  await app.page.setViewportSize({ width, height });
  // The first frame measures the map, and the next has drawn it.
  for (let frames = 0; frames < 3; frames++) await app.page.evaluate(() => new Promise(requestAnimationFrame));
}

test.use(WITH_MOTION);

test('a resize refits a map that is at home, and keeps the zoom and centre of one that was moved', async ({ app }) => {
  await app.open();
  const atHome = await span(app);
  await resize(app, 1200, 640);
  await expect.poll(() => span(app)).toBeLessThan(0.95 * atHome);
  expect(await unreadable(app)).toEqual([]);

  await press(app, 'Zoom in');
  await drag(app, await spot(app, 0.02, 0.02), await spot(app, 0.1, 0.1));
  const fromMiddle = async () => {
    const middle = await spot(app, 0.5, 0.5);
    return shifted(await centreOf(app.building(1)), -middle.x, -middle.y);
  };
  const zoomed = await span(app);
  const place = await fromMiddle();
  await resize(app, 1366, 768);
  expect(await span(app)).toBeCloseTo(zoomed);
  expect(gap(await fromMiddle(), place)).toBeLessThan(1);
});

test('the zoom has limits, and Ctrl with the wheel does not zoom the page beyond them', async ({ app, page }) => {
  await app.open();
  const atHome = await span(app);
  for (let presses = 0; presses < 5; presses++) await press(app, 'Zoom out');
  expect(await span(app)).toBeCloseTo(atHome / 3);
  const isLeftToBrowser = await page
    .locator('.map-surface')
    .evaluate((map) => map.dispatchEvent(new WheelEvent('wheel', { deltaY: 100, ctrlKey: true, cancelable: true })));
  expect(isLeftToBrowser).toBe(false);
  expect(await span(app)).toBeCloseTo(atHome / 3);
});

test('a double press zooms in, and a pan goes on from where the buttons left the map', async ({ app, page }) => {
  await app.open();
  const atHome = await span(app);
  const ground = await spot(app, 0.02, 0.02);
  await page.mouse.dblclick(ground.x, ground.y);
  await expect.poll(() => span(app)).toBeCloseTo(2 * atHome);
  await press(app, 'Fit the map');
  const home = await centres(app);
  await drag(app, ground, shifted(ground, 30, 20));
  await expect.poll(() => centres(app)).toEqual(home.map((point) => shifted(point, 30, 20)));
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a pan goes on after the label under the finger has left the map', async ({ app, page }) => {
    await app.open();
    const screen = await page.context().newCDPSession(page);
    const finger = await centreOf(app.pipe(11));
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [finger] });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [shifted(finger, 30, 0)] });
    await app.type(SAMPLE_1);
    await expect(app.pipe(11)).toHaveCount(0);
    const before = await centres(app);
    await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [shifted(finger, 70, 0)] });
    await expect.poll(() => centres(app)).toEqual(before.map((point) => shifted(point, 40, 0)));
  });
});

test.describe('300 buildings', { tag: '@sweep' }, () => {
  const text = swappedCity(300);

  test('the loop’s card leaves the map’s size and the user’s zoom alone', async ({ app, page }) => {
    await openCity(app, text);
    await press(app, 'Zoom in', 'Zoom in');
    const map = await boxOf(surfaceOf(app));
    const zoomed = await haze(app);
    await goTo(app, 'Day', 20);
    const card = await boxOf(page.getByRole('img', { name: 'The loop of this day' }));
    expect(await boxOf(surfaceOf(app))).toEqual(map);
    expect(await haze(app)).toBe(zoomed);
    expect(card.width * card.height).toBeLessThan(0.35 * map.width * map.height);
    for (let steps = 0; steps < 3; steps++) await press(app, 'Next step');
    expect(await haze(app)).toBe(zoomed);
  });

  test('on a small laptop the card leaves most of the map in sight', async ({ app, page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await openCity(app, text);
    await goTo(app, 'Day', 20);
    const map = await boxOf(surfaceOf(app));
    const card = await boxOf(page.getByRole('img', { name: 'The loop of this day' }));
    expect(card.width * card.height).toBeLessThan(0.5 * map.width * map.height);
  });

  test('a zoom that is pressed before the layout has come is kept', async ({ app, page }) => {
    await page.addInitScript(`const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (call) {
        if (call.task === 'arrange') addEventListener('arrange', () => post.call(this, call));
        else post.call(this, call);
      }`);
    await app.open();
    await app.openFile(text);
    await expect(app.map).toContainText('of 300 buildings');
    await press(app, 'Zoom in');
    await page.evaluate(() => dispatchEvent(new Event('arrange')));
    await expect(app.map.locator('canvas').first()).toBeVisible(LONG_WORK);
    const early = await haze(app);
    await press(app, 'Fit the map');
    expect(await haze(app)).not.toBe(early);
    await press(app, 'Zoom in');
    expect(await haze(app)).toBe(early);
  });
});
