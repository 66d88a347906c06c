import type { Locator } from '@playwright/test';
import { type App, SAMPLE_2, expect, test } from './app';
import { openWithStoppedClock, pictureOf } from './mapActions';
import { dialog, expectTheme, feedback, figure, goTo, openCity, press } from './tour';

test('a screen reader hears each step when stepping, and none during play', async ({ app }) => {
  await openCity(app, SAMPLE_2);
  const heard = app.explanation.locator('[aria-live=polite]');
  await press(app, 'Next step', 'Next step');
  await expect(heard).toContainText('Accept 1–3');
  await expect(app.slider).toHaveAttribute('aria-valuetext', /^3 of \d+, Kruskal/);
  await press(app, 'Play');
  await expect(heard).toHaveCount(0);
  await press(app, 'Pause');
  await expect(heard).toHaveCount(1);
});

test('the map as text gives every pipe and building as it stands at this step', async ({ app }) => {
  await openCity(app, SAMPLE_2);
  await goTo(app, 'Pipe', 2);
  await press(app, 'The map as text');
  const items = (name: string) => dialog(app).getByRole('list', { name }).getByRole('listitem');
  await expect(dialog(app)).toContainText('loop 2–1–3');
  await expect(items('Pipes')).toHaveText([
    /1–2.*old.*5.*accepted/,
    /2–3.*old.*5.*rejected/,
    /1–4.*waiting/,
    /4–5.*waiting/,
    /1–3.*new.*1.*accepted/,
    /1–5.*accepted/,
  ]);
  await expect(items('Buildings')).toHaveText([/plant.*district/, /district/, /district/, /by itself/, /district/]);
});

for (const [reducedMotion, moves] of [
  ['no-preference', true],
  ['reduce', false],
] as const) {
  test(`a day is ${moves ? 'animated by default' : 'still with reduced motion'}`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion });
    await openWithStoppedClock(app);
    await goTo(app, 'Day', 1);
    await page.clock.runFor(400);
    await press(app, 'Next step');
    const first = await pictureOf(app);
    await page.clock.runFor(400);
    expect((await pictureOf(app)) !== first).toBe(moves);
    if (moves) return;
    const hasMovingStyle = await page.evaluate(() =>
      [...document.querySelectorAll('*')].some((element) => {
        const { animationName, animationDuration, transitionDuration } = getComputedStyle(element);
        const lasts = (seconds: string) => parseFloat(seconds) > 0.01;
        return lasts(transitionDuration) || (animationName !== 'none' && lasts(animationDuration));
      }),
    );
    expect(hasMovingStyle).toBe(false);
  });
}

test('? opens help with the keys and the legend, and Escape returns the focus', async ({ app, page }) => {
  await app.open();
  await app.button('Next step').press('?');
  await expect(dialog(app)).toContainText('Page Down');
  await expect(dialog(app).getByRole('list', { name: 'Legend' })).toContainText('rejected');
  await page.keyboard.press('Escape');
  await expect(app.button('Next step')).toBeFocused();
});

test('one-character shortcuts can be switched off, and the arrows still step', async ({ app, page }) => {
  await app.open();
  await press(app, 'Help');
  await page.getByRole('checkbox', { name: /one-character/ }).uncheck();
  await press(app, 'Close');
  await page.keyboard.press('p');
  await page.keyboard.press('ArrowRight');
  await expect(app.slider).toHaveValue('1');
  await expect(app.input).toBeVisible();
});

test('the theme follows the system until it is switched, and the switch outlasts a reload', async ({ app, page }) => {
  const ink = () => app.answer.evaluate((element) => getComputedStyle(element).color);
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open();
  await expectTheme(page, 'dark');
  const darkInk = await ink();
  await press(app, 'Switch theme');
  await app.open();
  await expectTheme(page, 'light');
  expect(await ink()).not.toBe(darkInk);
});

/** Reaches a control with Tab alone, and presses a key on it. */
async function tabTo({ page }: App, target: Locator, key = 'Enter') {
  const handle = await target.elementHandle();
  for (let tabs = 0; tabs < 150 && !(await handle!.evaluate((it) => it === document.activeElement)); tabs++) {
    await page.keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
  await page.keyboard.press(key);
}

test.describe('by keyboard alone', () => {
  test.beforeEach(({ app }) => openCity(app, SAMPLE_2));

  test('every stop of the first screen shows its focus', async ({ page }) => {
    const unmarked = new Set<string>();
    for (let tabs = 0; tabs < 60; tabs++) {
      await page.keyboard.press('Tab');
      const name = await page.evaluate(() => {
        const focused = document.activeElement!;
        const ring = focused.querySelector('.ring');
        const near = [focused, focused.parentElement, focused.closest('.city-text, .scrubber')];
        const isMarked = ring
          ? !/none|rgba\(0, 0, 0, 0\)/.test(getComputedStyle(ring).stroke)
          : [...near, ...focused.parentElement!.children].some(
              (it) => it && getComputedStyle(it).outlineStyle !== 'none',
            );
        return isMarked || focused === document.body ? null : focused.outerHTML.slice(0, 90);
      });
      if (name) unmarked.add(name);
    }
    expect([...unmarked]).toEqual([]);
  });

  test('a guess can be made in Practice', async ({ app }) => {
    await tabTo(app, app.button('Practice'));
    await expect(app.pipe(5)).toHaveRole('button');
    await tabTo(app, app.pipe(5));
    await tabTo(app, app.button('Accept'), 'Space');
    await expect(feedback(app)).toContainText('Right');
    await expect(figure(app, 'Districts')).toHaveText('4');
  });

  test('the enhancer’s slider takes the arrows', async ({ app, page }) => {
    await tabTo(app, app.button('Labs'));
    await tabTo(app, app.button(/^Enhancer/));
    await tabTo(app, page.getByRole('slider', { name: /Enhancer/ }), 'ArrowRight');
    await expect(app.input).toHaveValue(/^5 6 3\n/);
  });

  test('a what-if can be started and ended without losing the focus', async ({ app, page }) => {
    await tabTo(app, app.button('Labs'));
    await tabTo(app, app.button(/^Ties/));
    await tabTo(app, app.button('Watch Kruskal do it'));
    await tabTo(app, app.button('End what-if'));
    await expect(app.button('Compare rules')).toBeVisible();
    await expect(page.locator(':focus')).toBeVisible();
  });

  test('closing a lab does not lose the focus', async ({ app, page }) => {
    await tabTo(app, app.button('Labs'));
    await tabTo(app, app.button(/^Ties/));
    await tabTo(app, app.button('Close this panel'));
    await expect(app.explanation).toBeVisible();
    await expect(page.locator(':focus')).toBeVisible();
  });
});
