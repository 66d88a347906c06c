import { type App, SAMPLE_1, SAMPLE_2, expect, test } from './app';
import { feedback, figure, goTo, openCity, press } from './tour';

/** Old pipe 2 (2–3) ties with new pipe 5 (1–4). */
const TIED = '5 6 0\n1 2 2\n2 3 4\n3 4 1\n4 5 7\n1 4 4\n3 5 3\n';
/** The tree costs 10 and its dearest pipe 4. From D = 6, old pipe 2 is a rescue. */
const RESCUED = '5 6 0\n1 2 1\n2 3 6\n3 4 2\n4 5 9\n1 4 4\n3 5 3\n';

const expectState = (app: App, pipe: number, state: string) =>
  expect(app.pipe(pipe)).toHaveAttribute('data-state', state);

test.describe('Ties', () => {
  test.beforeEach(async ({ app }) => {
    await openCity(app, TIED);
    await press(app, 'Ties');
  });

  test('the player is hidden until there are steps to take, and the map can still be skipped', async ({
    app,
    page,
  }) => {
    await expect(page.locator('#player')).toBeHidden();
    await page.getByRole('link', { name: 'Skip the map' }).press('Enter');
    await expect(page.locator('#past-map')).toBeFocused();
    await press(app, 'Watch Kruskal do it');
    await expect(app.button('Play')).toBeVisible();
    await page.getByRole('link', { name: 'Skip the map' }).press('Enter');
    await expect(page.locator('#player')).toBeFocused();
  });

  test('a clicker goes through the rules, then the what-if, and back', async ({ app, page }) => {
    for (const rule of [/^By building/, /^Shuffled/]) {
      await expect(app.button(/^Old first/)).toContainText('1 day');
      await page.keyboard.press('PageDown');
      await expect(app.button(rule)).toHaveAttribute('aria-pressed', 'true');
    }
    await page.keyboard.press('PageDown');
    await expect(page.getByText('What if: new first')).toBeVisible();
    await press(app, 'Last step');
    await page.keyboard.press('PageDown');
    await expect(app.button('Watch Kruskal do it')).toBeVisible();
  });

  test('the rules have one cost, different days, and their differences on the map', async ({ app, page }) => {
    await expect(app.button(/^Old first/)).toContainText(/10.*1 day/);
    await expect(app.button(/^New first/)).toContainText(/10.*2 days/);
    await expect(app.button(/^By building/)).toContainText(/10.*2 days/);
    await press(app, /^By building/);
    await expect(page.getByText(/1–4 in place of 2–3/)).toBeVisible();
    await expectState(app, 5, 'gained');
    await expectState(app, 2, 'lost');
    await press(app, /^Shuffled/);
    await expect(async () => {
      await press(app, 'Shuffle again');
      await expect(app.button(/^Shuffled/)).toContainText(/10.*1 day/, { timeout: 1000 });
    }).toPass();
  });

  test('a what-if replays Kruskal under another rule while the answer stays true', async ({ app, page }) => {
    await press(app, /^New first/, 'Watch Kruskal do it');
    await expect(page.getByText(/What if: new first/)).toBeVisible();
    await press(app, 'Last step');
    await expectState(app, 5, 'accepted');
    await expect(app.explanation).toContainText('1 day sooner');
    await app.expectDays(1);
    await press(app, 'Ties', 'Last step');
    await expect(app.explanation).toContainText('Done in 1 day');
  });

  test('a new city ends a what-if', async ({ app }) => {
    await press(app, 'Watch Kruskal do it', 'Next step');
    await app.type(SAMPLE_1);
    await expect(app.button(/^New first/)).toContainText(/3.*1 day/);
    await press(app, /where the rule matters/);
    await expect(app.button(/^New first/)).toContainText('4 days');
  });

  test('each pipe is marked as in every, some or no cheapest tree', async ({ app }) => {
    await press(app, 'Every, some, none');
    for (const [index, state] of ['every', 'some', 'every', 'never', 'some', 'every'].entries()) {
      await expectState(app, index + 1, state);
    }
    await expect(figure(app, 'In some')).toHaveText('2');
  });
});

test.describe('Enhancer', () => {
  test('the slider changes the answer, which loses a day at the marked threshold', async ({ app, page }) => {
    await openCity(app, RESCUED);
    await press(app, 'Enhancer');
    await expect(page.getByRole('img', { name: /D = 6.*rescue/ })).toContainText('rescue');
    const slider = page.getByRole('slider', { name: /Enhancer/ });
    await slider.fill('3');
    await expect(app.answer).toContainText(/^2 days.* 7 a month/);
    await slider.fill('5');
    await expect(app.answer).toContainText(/^2 days.* 6 a month/);
    await slider.press('ArrowRight');
    await expect(app.answer).toContainText(/^1 day.* 6 a month/);
    await expect(app.pipe(2)).toHaveAccessibleName(/enhanced to 0/);
    await press(app, 'Undo');
    await expect(app.input).toHaveValue(RESCUED);
    await expect(slider).toHaveValue('0');
  });

  test('any pipe can be tried with the enhancer', async ({ app }) => {
    await openCity(app, SAMPLE_2);
    await press(app, 'Enhancer', /^Pipe 1–3:/);
    await expect(feedback(app)).toContainText(/More expensive by 1.*costs 11.*2 days/);
    await press(app, /^Pipe 2–3:/);
    await expect(feedback(app)).toContainText(/best choice.*costs 10/);
    await expectState(app, 2, 'on');
    await expect(app.answer).toContainText('10 a month');
  });
});

test('every lab copes with a city of one building', async ({ app, page }) => {
  await openCity(app, '1 0 5\n');
  for (const lab of ['Ties', 'Enhancer', 'Practice']) {
    await press(app, lab);
    await expect(page.getByRole('region', { name: lab })).toBeVisible();
    await expect(page.getByRole('region', { name: lab })).not.toContainText(/NaN|undefined/);
  }
  await press(app, 'Be the planner', 'Check my plan');
  await expect(feedback(app)).toContainText('The best plan');
});

test('Under the hood starts folded, then lights the current line and the roots compared', async ({ app, page }) => {
  await openCity(app, SAMPLE_2);
  const code = page.getByRole('list', { name: 'Pseudocode' });
  const roots = page.getByRole('img', { name: 'Union-find forest' }).locator('[data-root]');
  await goTo(app, 'Pipe', 1);
  await expect(code).toBeHidden();
  await page.getByText('Under the hood').click();
  await expect(code.locator('[aria-current=step]')).toContainText('accept');
  await expect(roots).toHaveCount(2);
  await press(app, 'Next step');
  await expect(code.locator('[aria-current=step]')).toContainText('reject');
  await expect(roots).toHaveCount(1);
});
