import { shapedCity } from '../src/city/generate/shapes';
import { writeCity } from '../src/city/write';
import { type App, SAMPLE_1, SAMPLE_2, WITH_MOTION, expect, test } from './app';
import {
  centreOf,
  centres,
  choose,
  drag,
  dragBuilding,
  expectPipesAttached,
  expectShape,
  gap,
  openWithStoppedClock,
  pictureOf,
  shifted,
  spot,
  unreadable,
} from './mapActions';
import { press } from './tour';

const span = async (app: App) => gap(await centreOf(app.building(1)), await centreOf(app.building(7)));

test.use(WITH_MOTION);

test.beforeEach(({ app }) => app.open());

test('the buttons and the wheel zoom, and Fit brings the first view back', async ({ app, page }) => {
  const home = await centres(app);
  const before = await span(app);
  await press(app, 'Zoom in');
  await expect.poll(() => span(app)).toBeGreaterThan(1.2 * before);
  await press(app, 'Zoom out');
  await expect.poll(() => span(app)).toBeCloseTo(before, 0);

  await app.building(3).hover();
  await page.mouse.wheel(0, -300);
  await expect.poll(() => span(app)).toBeGreaterThan(1.2 * before);
  expect(gap(await centreOf(app.building(3)), home[2])).toBeLessThan(3);

  await app.button('Fit the map').click();
  await expect.poll(() => centres(app)).toEqual(home);
});

test('dragging the ground pans the map and changes no city', async ({ app, page }) => {
  const home = await centres(app);
  const ground = await spot(app, 0.05, 0.05);
  await drag(app, ground, shifted(ground, 60, 40));
  await expect.poll(() => centres(app)).toEqual(home.map((point) => shifted(point, 60, 40)));
  await expect(app.button('Undo')).toBeDisabled();
  await page.keyboard.press('f');
  await expect.poll(() => centres(app)).toEqual(home);
});

test('dragging a building moves it alone, with its pipes, and keeps the step', async ({ app }) => {
  await app.button('Next step').click();
  const before = await centres(app);
  await dragBuilding(app, 3, 30, 70);
  const after = await centres(app);
  expect(gap(after[2], shifted(before[2], 30, 70))).toBeLessThan(3);
  expect(after.toSpliced(2, 1)).toEqual(before.toSpliced(2, 1));
  await expectPipesAttached(app, 11);
  await expect(app.slider).toHaveValue('1');
});

test('hover and focus give exact details where the label is shortened', async ({ app, page }) => {
  await app.type('3 3 0\n1 2 715827882\n2 3 715827883\n3 1 715827884');
  const details = page.getByRole('tooltip');
  await expect(app.pipe(1)).toHaveText('716M');
  await app.pipe(1).hover();
  await expect(details).toContainText('Pipe 1–2: old, cost 715,827,882');
  const box = (await details.boundingBox())!;
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 5 });
  await expect(details).toBeVisible();
  await app.building(1).hover();
  await expect(details).toContainText(/the plant.*2 pipes/);
  await app.answer.hover();
  await expect(details).toBeHidden();

  await app.pipe(3).focus();
  await expect(details).toContainText('new, cost 715,827,884');
  await page.keyboard.press('Escape');
  await expect(details).toBeHidden();
});

test('8 buildings and 28 pipes with nine-digit costs have every label clear', async ({ app }) => {
  await app.type(writeCity(shapedCity('random', 8, 28)));
  await expect(app.map.locator('[data-pipe]')).toHaveCount(28);
  expect(await unreadable(app)).toEqual([]);
  await app.button('Last step').click();
  await expect(app.explanation).toContainText('Done in');
  expect(await unreadable(app)).toEqual([]);
});

test('the same input gives the same picture, whatever came before', async ({ app }) => {
  const text = writeCity(shapedCity('random', 12, 20));
  await app.type(text);
  await app.atRest();
  const picture = await pictureOf(app);
  await dragBuilding(app, 2, 40, 40);
  await app.type(SAMPLE_1);
  await app.type(text);
  await expect.poll(() => pictureOf(app)).toBe(picture);
});

test('changing a cost in the text moves no building', async ({ app }) => {
  await app.type(SAMPLE_2.trim());
  await dragBuilding(app, 2, 30, 30);
  const before = await centres(app);
  await app.input.press('ControlOrMeta+End');
  await app.input.press('7');
  await expect(app.pipe(6)).toHaveAccessibleName(/cost 17/);
  expect(await centres(app)).toEqual(before);
});

test('Tidy hands a dragged building back to the layout, and can be undone', async ({ app }) => {
  await app.type(SAMPLE_2);
  const laidOut = await centres(app);
  await drag(app, laidOut[1], await spot(app, 0.5, 0.95));
  const dragged = await centres(app);
  await app.button('Tidy').click();
  await expectShape(app, laidOut);
  await app.button('Undo').click();
  await expectShape(app, dragged);
});

test('loose buildings stay near the rest however often the city is tidied', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.type('6 2 0\n1 2 1\n2 3 1\n# unfinished: old above, new below\n');
  for (let times = 0; times < 3; times++) {
    await app.button('Tidy').click();
    await app.settled();
    const places = await centres(app);
    expect(places).toHaveLength(6);
    expect(Math.max(...places.map((place) => gap(place, places[1])))).toBeLessThan(5 * gap(places[0], places[1]));
    expect(await unreadable(app)).toEqual([]);
  }
});

test('undo and redo cover an example, a paste, and a drag as one entry', async ({ app, page }) => {
  const first = await app.input.inputValue();
  await choose(app, 'Examples', 'Sample 2');
  await app.paste(SAMPLE_1);
  await app.expectDays(1);
  await app.settled();
  const pasted = await centres(app);
  await dragBuilding(app, 2, 50, 30);
  const dragged = await centres(app);

  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => centres(app)).toEqual(pasted);
  for (const text of [SAMPLE_2, first]) {
    await app.button('Undo').click();
    await expect(app.input).toHaveValue(text);
  }
  await expect(app.button('Undo')).toBeDisabled();
  for (const key of ['Shift+z', 'y']) await page.keyboard.press(`ControlOrMeta+${key}`);
  await app.button('Redo').click();
  await expect(app.input).toHaveValue(SAMPLE_1);
  await expectShape(app, dragged);
  await expect(app.button('Redo')).toBeDisabled();
});

for (const key of ['Delete', 'Backspace']) {
  test(`${key} deletes a pipe and a building, and a drag after undoing that keeps pipes attached`, async ({ app }) => {
    await app.button('Draw').click();
    await app.pipe(11).click();
    await app.page.keyboard.press(key);
    await expectPipesAttached(app, 10);
    await app.building(2).click();
    await app.page.keyboard.press(key);
    await expectPipesAttached(app, 7);

    await app.button('Undo').click();
    await app.button('Draw').click();
    await expectPipesAttached(app, 10);
    const before = await centreOf(app.building(2));
    await dragBuilding(app, 2, -40, 30);
    expect(gap(await centreOf(app.building(2)), shifted(before, -40, 30))).toBeLessThan(3);
    await expectPipesAttached(app, 10);
  });
}

test('a cost typed just after pressing Draw is kept, however slow the network', async ({ app, page }) => {
  await app.type(SAMPLE_2);
  // No script that is asked for from here on ever arrives.
  await page.route('**/assets/*.js', () => {});
  await app.button('Draw').click();
  await app.pipe(5).click();
  await page.keyboard.type('9');
  await expect(app.input).toHaveValue(/1 3 9/);
});

test('deleting while Tidy’s layout moves keeps pipes attached', async ({ app, page }) => {
  await openWithStoppedClock(app);
  await app.button('Draw').click();
  await app.button('Tidy').click();
  await expect(app.button('Undo')).toBeEnabled();
  const start = await centres(app);
  await page.clock.runFor(100);
  await expect.poll(() => centres(app)).not.toEqual(start);

  await app.building(2).press('Delete');
  await expectPipesAttached(app, 7);
  await page.clock.runFor(2000);
  await expectPipesAttached(app, 7);
  const rest = await centres(app);
  const corner = await spot(app, 0, 0);
  const opposite = await spot(app, 1, 1);
  expect(rest.filter(({ x, y }) => x < corner.x || y < corner.y || x > opposite.x || y > opposite.y)).toEqual([]);
});

test('Escape takes back a cost that is being typed', async ({ app, page }) => {
  await app.type(SAMPLE_2);
  await app.button('Draw').click();
  await app.pipe(5).click();
  await page.keyboard.type('9');
  await expect(app.input).toHaveValue(/1 3 9/);
  await page.keyboard.press('Escape');
  await expect(app.input).toHaveValue(SAMPLE_2);
});
