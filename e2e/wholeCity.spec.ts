import { type App, WITH_MOTION, expect, test } from './app';
import { centreOf, choose, drag, gap, goToStep, shifted } from './mapActions';
import { expectSaved, reload } from './storage';
import { boxOf, openCity, press, shapedText, stepOf } from './tour';

const CITY = shapedText('random', 3000, 7000);
const whole = (app: App) => app.map.getByRole('img', { name: 'The whole city' });
const view = (app: App) => app.page.getByRole('combobox', { name: 'View' });
const pixels = (app: App) => app.map.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
const ring = (app: App) => app.map.locator('[data-here]');

test.use(WITH_MOTION);

test('a large city opens whole, steps in close-up beside a locator, and plays whole on every frame', async ({
  app,
  page,
}) => {
  await page.clock.install();
  await openCity(app, CITY);
  await expect(whole(app)).toBeVisible();
  await expect(app.map).toContainText('3,000 buildings on today’s pipes');

  await goToStep(app, 500);
  await expect(whole(app)).toBeHidden();
  const [, first] = /(\d+)–\d+/.exec(await app.explanation.getByRole('heading').innerText())!;
  await expect(app.building(Number(first))).toBeVisible();
  await expect(page.getByRole('group', { name: /Overview/ }).locator('[data-here]')).toHaveAttribute(
    'data-here',
    first,
  );

  await page.clock.pauseAt(Date.now() + 600_000);
  await press(app, 'Play');
  await expect(whole(app)).toBeVisible();
  const frames = new Set<string>();
  for (let frame = 0; frame < 8; frame++) {
    await page.clock.runFor(16);
    frames.add(await pixels(app));
  }
  expect(frames.size).toBe(8);

  await press(app, 'Pause');
  await expect(whole(app)).toBeHidden();
  // The panels had not yet heard of those frames, and Pause stops where the map was.
  expect(await stepOf(app)).toBeGreaterThan(520);
  await expect(app.map.locator('[data-spotlit]')).toHaveCount(1);
});

test('either view can be held, and the whole keeps its zoom through a close-up', async ({ app }) => {
  await openCity(app, CITY);
  await view(app).selectOption('closeUp');
  await expect(app.building(1)).toBeVisible();
  await view(app).selectOption('whole');
  await goToStep(app, 2000);
  await app.atRest();
  const home = await pixels(app);
  await press(app, 'Zoom in', 'Zoom in');
  const zoomed = await pixels(app);
  expect(zoomed).not.toBe(home);
  await view(app).selectOption('auto');
  await expect(whole(app)).toBeHidden();
  await view(app).selectOption('whole');
  await expect.poll(() => pixels(app)).toBe(zoomed);
  await press(app, 'Fit the map');
  await expect.poll(() => pixels(app)).toBe(home);
});

test('a press goes to the step that joins the building there, and a drag does not', async ({ app, page }) => {
  await page.clock.install();
  await openCity(app, CITY);
  await view(app).selectOption('whole');
  const box = await boxOf(whole(app));
  const spot = shifted(box, 0.6 * box.width, 0.4 * box.height);
  await page.mouse.click(spot.x, spot.y);
  await expect(app.explanation.getByRole('heading')).toContainText('Accept');
  const building = await ring(app).getAttribute('data-here');
  await expect(app.explanation.getByRole('heading')).toHaveText(new RegExp(`\\b${building}\\b`));
  const marked = await boxOf(ring(app));
  expect(gap(shifted(marked, marked.width / 2, marked.height / 2), spot)).toBeLessThan(16);

  const step = await stepOf(app);
  await drag(app, shifted(spot, -90, 60), shifted(spot, -50, 60));
  await page.clock.runFor(1000);
  expect(await stepOf(app)).toBe(step);
});

test('a building that stays in the close-up glides to its new place', async ({ app, page }) => {
  await page.clock.install();
  await openCity(app, CITY);
  await page.getByRole('combobox', { name: 'Algorithm' }).selectOption('prim');
  await goToStep(app, 1);
  await app.atRest();
  await page.clock.pauseAt(Date.now() + 600_000);
  const from = await centreOf(app.building(1));
  await press(app, 'Next step');
  await page.clock.runFor(280);
  const between = await centreOf(app.building(1));
  await page.clock.runFor(3000);
  const to = await centreOf(app.building(1));
  expect(Math.min(gap(from, between), gap(between, to))).toBeGreaterThan(0.25 * gap(from, to));
  expect(gap(from, to)).toBeGreaterThan(20);
});

test(
  'a generated grid keeps its own positions at any size, and after a reload',
  { tag: '@sweep' },
  async ({ app, page }) => {
    await app.open();
    await choose(app, 'Examples', 'Random city');
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('Buildings').fill('2000');
    await dialog.getByLabel('Shape').selectOption('grid');
    await dialog.getByRole('button', { name: 'Make the city' }).click();
    await expect(whole(app)).toBeVisible();
    // The plant is the grid's first corner.
    const box = await boxOf(whole(app));
    const plant = await boxOf(whole(app).locator('path'));
    expect(Math.max((plant.x - box.x) / box.width, (plant.y - box.y) / box.height)).toBeLessThan(0.1);
    await app.atRest();
    const before = await pixels(app);
    await expectSaved(app);
    await reload(app);
    await expect(whole(app)).toBeVisible();
    await expect.poll(() => pixels(app)).toBe(before);
  },
);
