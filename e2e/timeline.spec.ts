import { type App, SAMPLE_1, SAMPLE_2, WITH_MOTION, expect, test } from './app';
import { centres, choose, drag, goToStep, openExample, openWithStoppedClock, pictureOf, shifted } from './mapActions';
import { goTo, openCity, press } from './tour';

const stepOf = async (app: App) => Number(await app.slider.inputValue());
const lastStepOf = async (app: App) => Number(await app.slider.getAttribute('max'));
const titleOf = (app: App) => app.explanation.getByRole('heading');
const rowsOf = ({ page }: App, name: string) => page.getByRole('list', { name }).getByRole('button');

const screenOf = async (app: App) => ({
  step: await app.slider.getAttribute('aria-valuetext'),
  map: await pictureOf(app),
  text: await app.map.or(app.explanation).or(app.answer).or(app.page.locator('[aria-current=true]')).allTextContents(),
});

/** Looks at every step from the current one to the last. */
async function walk<T>(app: App, look: (app: App) => Promise<T>): Promise<T[]> {
  const seen = [await look(app)];
  for (let left = (await lastStepOf(app)) - (await stepOf(app)); left > 0; left--) {
    await app.page.keyboard.press('ArrowRight');
    seen.push(await look(app));
  }
  return seen;
}

test.use(WITH_MOTION);

for (const example of ['Riverside', 'The rescue']) {
  test(`stepping back through ${example} restores each screen of the way forward`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await openExample(app, example);
    const screens = await walk(app, screenOf);
    const phases = screens.map(({ step }) => step?.split(', ')[1]);
    expect([...new Set(phases)]).toEqual(['Today', 'Kruskal', 'Enhancer', 'Days']);
    for (const screen of screens.reverse().slice(1)) {
      await page.keyboard.press('ArrowLeft');
      await expect.poll(() => screenOf(app)).toEqual(screen);
    }
  });
}

test('stepping moves no building', async ({ app }) => {
  await app.open();
  const places = await walk(app, centres);
  expect(places[0]).toHaveLength(7);
  expect(places).toEqual(places.map(() => places[0]));
});

test('explains a tie and a loop, and tells rejected pipes from those never examined', async ({ app }) => {
  await app.open();
  await press(app, 'Next step');
  await app.atRest();
  await rowsOf(app, 'Pipes by cost').filter({ hasText: '4–7' }).click();
  await expect(titleOf(app)).toHaveText('Accept 4–7');
  await expect(app.explanation).toContainText('next in the tie');
  await press(app, 'Previous step');
  await expect(app.explanation).toContainText('Old goes first');
  await press(app, 'Next step');

  await rowsOf(app, 'Pipes by cost').filter({ hasText: '3–7' }).click();
  await expect(titleOf(app)).toHaveText('Reject 3–7');
  await expect(app.map.getByRole('list', { name: 'Legend' })).toContainText('loop');

  await goToStep(app, 9);
  await expect(titleOf(app)).toHaveText('The tree is complete');
  await expect(app.pipe(9)).toHaveAttribute('data-state', 'rejected');
  await expect(app.pipe(2)).toHaveAttribute('data-state', 'unexamined');
});

test('a row in the list of days goes to its swap, beside the chart', async ({ app, page }) => {
  await openExample(app, 'Sample 2');
  await app.button('Last step').click();
  await expect(page.getByText('Cost by day').first()).toBeVisible();
  const first = rowsOf(app, 'Days').first();
  await first.click();
  await expect(titleOf(app)).toHaveText('Day 1 of 2');
  await expect(first).toHaveAttribute('aria-current', 'true');
  await expect(app.map.locator('[data-pipe][data-state=filling]')).toHaveAccessibleName(/new/);
  await expect(app.map.locator('[data-pipe][data-state=draining]')).toHaveAccessibleName(/old/);
});

test('the buttons and the keys step, and stop at both ends', async ({ app, page }) => {
  await app.open();
  const last = await lastStepOf(app);
  const keys = { ArrowLeft: 0, ArrowRight: 1, End: last, PageDown: last, PageUp: last - 1, Home: 0 };
  for (const [key, step] of Object.entries(keys)) {
    await page.keyboard.press(key);
    await expect(app.slider, key).toHaveValue(String(step));
  }
  for (const [name, step] of Object.entries({ Next: 1, Last: last, Previous: last - 1, First: 0 })) {
    await app.button(`${name} step`).click();
    await expect(app.slider, name).toHaveValue(String(step));
  }
  await app.slider.press('ArrowRight');
  await expect(app.slider).toHaveValue('1');
});

test('the scrubber follows the pointer, and a phase’s name goes to its first step', async ({ app, page }) => {
  await app.open();
  const box = (await app.slider.boundingBox())!;
  const along = (share: number) => shifted(box, share * box.width, box.height / 2);
  await drag(app, along(0.02), along(0.3));
  await expect(app.slider).toHaveAttribute('aria-valuetext', /Kruskal/);
  await drag(app, along(0.3), along(1.05));
  await expect(titleOf(app)).toHaveText('Done in 2 days');

  await page.getByRole('group', { name: 'Timeline' }).getByText('Enhancer').click();
  await expect(titleOf(app)).toHaveText('Where does the enhancer go?');
});

test('“Why?” starts closed, stays open from step to step, and moves nothing as the steps go by', async ({ app }) => {
  await app.open();
  await press(app, 'Next step');
  const more = app.explanation.locator('details p').first();
  const heightsToTheEnd = async () => {
    const heights = new Set<number>();
    for (let step = 2; step <= 15; step++) {
      await goToStep(app, step);
      heights.add((await app.explanation.boundingBox())!.height);
    }
    return heights.size;
  };
  await expect(more).toBeHidden();
  expect(await heightsToTheEnd()).toBe(1);
  await app.explanation.getByText('Why?').click();
  expect(await heightsToTheEnd()).toBe(1);
  await expect(more).toBeVisible();
  await app.type('2 1 0\n1 2 4');
  await press(app, 'Last step');
  await expect(titleOf(app)).toHaveText('Done in 0 days');
  await expect(app.explanation.getByText('Why?')).toHaveCount(0);
});

test('Space plays and pauses, and a new speed applies while playing', async ({ app, page }) => {
  await openWithStoppedClock(app);
  await goToStep(app, 2);
  await page.clock.runFor(400);
  await app.explanation.press('Space');
  await expect(app.slider).toHaveValue('3');
  // At 1× a step rests for 200 ms a word, after a motion of about two seconds.
  const words = (await app.explanation.locator('h2, p:visible').allInnerTexts()).join(' ').split(' ').length;
  await page.clock.runFor(200 * words);
  await expect(app.slider).toHaveValue('3');
  await page.clock.runFor(3500);
  await expect(app.slider).toHaveValue('4');

  await page.getByRole('combobox', { name: 'Speed' }).selectOption('4×');
  await page.clock.runFor(2500);
  await expect(app.slider).toHaveValue('9');

  await app.explanation.press('Space');
  await page.clock.runFor(10_000);
  await expect(app.button('Play')).toBeVisible();
  await expect(app.slider).toHaveValue('9');
});

test('play stops at the summary, and from there starts over', async ({ app, page }) => {
  await openWithStoppedClock(app);
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('16×');
  await app.button('Play').click();
  await page.clock.runFor(4000);
  await expect(titleOf(app)).toHaveText('Done in 2 days');
  await app.button('Play').click();
  await expect(app.slider).toHaveValue('0');
  await expect(app.button('Pause')).toBeVisible();
});

const CHANGES = {
  'another city': (app: App) => app.type(SAMPLE_1),
  'an example': (app: App) => choose(app, 'Examples', 'Sample 2'),
  'bad text': (app: App) => app.type('4 4 oops'),
};

for (const [name, change] of Object.entries(CHANGES)) {
  test(`${name} during play stops it and leaves no stale highlight`, { tag: '@sweep' }, async ({ app, page }) => {
    await openWithStoppedClock(app);
    await page.getByRole('combobox', { name: 'Speed' }).selectOption('4×');
    await app.button('Play').click();
    await page.clock.runFor(2000);
    const highlights = page.locator('[data-spotlit], [data-state=accepted], li [aria-current=true]');
    await expect(highlights).not.toHaveCount(0);

    await change(app);
    await app.settled();
    await page.clock.runFor(3000);
    await expect(app.button('Play')).toBeVisible();
    await expect(titleOf(app)).toHaveText('Today’s plan');
    await expect(highlights).toHaveCount(0);
  });
}

test('a pipe can be found by its two ends, either way round', async ({ app }) => {
  await openCity(app, SAMPLE_2);
  await goTo(app, 'Pipe', '5-1');
  await expect(app.explanation).toContainText('Accept 1–5');
});
