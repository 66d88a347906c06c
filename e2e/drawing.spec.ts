import type { Locator } from '@playwright/test';
import type { Point } from '../src/city/positions';
import { type App, SAMPLE_1, SAMPLE_2, cityText, expect, test } from './app';
import { swappedCity } from './cityFiles';
import { buildingsOf, centreOf, centres, choose, drag, dragBuilding, expectPipesAttached } from './mapActions';
import { press } from './tour';
import { gap, menuItem, openExample, shifted, spot } from './mapActions';

const costField = ({ page }: App) => page.getByRole('textbox', { name: /^Cost of pipe/ });

const dragPipe = async (app: App, from: number, to: number) =>
  drag(app, await centreOf(app.building(from)), await centreOf(app.building(to)));

async function enterCost(app: App, cost: number) {
  await expect(costField(app)).toBeFocused();
  await app.page.keyboard.type(`${cost}\n`);
  await app.settled();
}

/** Lays each pipe of a city's text in turn, and types its cost. */
async function layPipes(app: App, text: string, join: (from: number, to: number) => Promise<void>) {
  for (const line of text.trim().split('\n').slice(1)) {
    const [from, to, cost] = line.split(' ').map(Number);
    await join(from, to);
    await enterCost(app, cost);
  }
}

/** Adds buildings on a ring around the plant, and checks that each lands where it was put. */
async function addBuildings(app: App, count: number, press: (x: number, y: number) => Promise<void>) {
  await expect(buildingsOf(app)).toHaveCount(1);
  for (let i = 0; i < count; i++) {
    const place = await spot(app, [0.2, 0.8, 0.8, 0.2][i], [0.25, 0.25, 0.8, 0.8][i]);
    await press(place.x, place.y);
    expect(gap(await centreOf(app.building(i + 2)), place)).toBeLessThan(3);
  }
}

async function drawOnSample2(app: App) {
  await openExample(app, 'Sample 2');
  await app.button('Draw').click();
}

test('draws sample 2 by mouse', async ({ app, page }) => {
  await app.open();
  await press(app, 'Draw your own');
  await expect(app.map).toContainText('to add a building');
  await addBuildings(app, 4, (x, y) => page.mouse.click(x, y));
  const places = await centres(app);
  await layPipes(app, SAMPLE_2, (from, to) => dragPipe(app, from, to));
  await page.getByLabel('Enhancer D').fill('2');
  await expect(app.input).toHaveValue(SAMPLE_2);
  await expect(app.answer).toHaveText('2 days of work cut pipe costs from 20 to 10 a month');
  expect(await centres(app)).toEqual(places);
});

test('draws sample 1 by keyboard alone', async ({ app, page }) => {
  const keyToward = (target: Element) => {
    const order = target.compareDocumentPosition(document.activeElement!);
    if (order === 0) return 'Enter';
    return order & Node.DOCUMENT_POSITION_PRECEDING ? 'Tab' : 'Shift+Tab';
  };
  const tabToAndPress = async (target: Locator) => {
    for (let key = '', presses = 0; key !== 'Enter'; presses++) {
      expect(presses).toBeLessThan(60);
      await page.keyboard.press((key = await target.evaluate(keyToward)));
    }
    await app.settled();
  };
  await app.open();
  await tabToAndPress(app.button('Examples'));
  await tabToAndPress(app.button('Draw your own'));
  for (let i = 0; i < 3; i++) await tabToAndPress(app.button('Add building'));
  await layPipes(app, SAMPLE_1, async (from, to) => {
    await tabToAndPress(app.building(from));
    await tabToAndPress(app.building(to));
  });
  await expect(app.input).toHaveValue(SAMPLE_1);
  await app.expectDays(1);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('draws sample 1 by touch, with drags and with taps', async ({ app, page, context }) => {
    const screen = await context.newCDPSession(page);
    const swipe = async (from: Point, to: Point) => {
      await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
      for (const point of [shifted(to, 20, 20), to]) {
        await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [point] });
      }
      await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    };
    await app.open();
    await app.button('Examples').tap();
    await menuItem(app, 'Draw your own').tap();
    await addBuildings(app, 3, (x, y) => page.touchscreen.tap(x, y));
    await layPipes(app, SAMPLE_1, async (from, to) => {
      if (from > 2) return swipe(await centreOf(app.building(from)), await centreOf(app.building(to)));
      await app.building(from).tap();
      await app.building(to).tap();
    });
    await expect(app.answer).toHaveText('1 day of work cuts pipe costs from 4 to 3 a month');
  });
});

test('draws on a city that has replaced one with the same text', async ({ app }) => {
  await drawOnSample2(app);
  await choose(app, 'Examples', 'Sample 2');
  await app.button('Add building').click();
  await expect(buildingsOf(app)).toHaveCount(6);
});

test('an edit on the map reaches the text, and an edit of the text reaches the map', async ({ app, page }) => {
  await drawOnSample2(app);
  await app.pipe(6).click();
  await page.keyboard.type('42\n');
  await expect(app.input).toHaveValue(SAMPLE_2.replace('1 5 1', '1 5 42'));
  await app.input.press('ControlOrMeta+End');
  for (const key of ['ArrowLeft', 'Backspace']) await page.keyboard.press(key);
  await expect(app.pipe(6)).toHaveAccessibleName(/new, cost 4\b/);
  await dragPipe(app, 2, 4);
  await enterCost(app, 9);
  await expect(app.input).toHaveValue(SAMPLE_2.replace('5 6 2', '5 7 2').replace('1 5 1', '1 5 4\n2 4 9'));
});

test('a pipe chosen by its line takes a typed cost', async ({ app, page }) => {
  await drawOnSample2(app);
  const [, a, b] = await centres(app);
  await page.mouse.click(a.x, a.y + (b.y - a.y) / 4);
  await expect(costField(app)).toBeVisible();
  await page.keyboard.type('8\n');
  await expect(app.input).toHaveValue(SAMPLE_2.replace('2 3 5', '2 3 8'));
});

test('deleting building 2 of 5 renumbers the rest and leaves them in place', async ({ app }) => {
  await drawOnSample2(app);
  const places = await centres(app);
  await app.building(2).click();
  await app.button('Delete').click();
  await expect(app.input).toHaveValue(
    cityText('4 4 2 / 1 3 5 / 3 4 5 / # unfinished: old above, new below / 1 2 1 / 1 4 1'),
  );
  await expectPipesAttached(app, 4);
  expect(await centres(app)).toEqual(places.toSpliced(1, 1));
});

test('a half-drawn city shows what is missing, and has no answer until a plan is chosen', async ({ app }) => {
  await drawOnSample2(app);
  for (const [name, age] of Object.entries({ 'Pipe 4–5': 'New', 'Pipe 1–3': 'Old' })) {
    await app.map.getByRole('button', { name }).click();
    await app.button(age).click();
    await app.settled();
  }
  await expect(app.answer).toHaveText('No answer yet');
  await expect(app.alert).toHaveCount(0);
  await expect(app.building(5)).toHaveAccessibleName(/cut off/);
  await expect(app.map.getByRole('button', { name: 'Pipe 1–3' })).toHaveAttribute('data-state', 'looping');

  await app.button('Choose a valid starting plan').click();
  await app.expectDays(2);
  await expect(app.input).not.toHaveValue(/unfinished/);
});

test('declines a second pipe, a pipe to itself, a cost of 0 and deleting the plant', async ({ app, page }) => {
  await drawOnSample2(app);
  await dragPipe(app, 2, 1);
  await expect(page.getByText('already have a pipe')).toBeVisible();
  await dragBuilding(app, 3, 12, 0);
  await expect(page.getByText('cannot join a building to itself')).toBeVisible();
  await app.building(1).press('Delete');
  await expect(page.getByText('The plant cannot be deleted')).toBeVisible();
  await app.pipe(1).press('Enter');
  await enterCost(app, 0);
  await expect(page.getByText('Use a whole number from 1')).toBeVisible();
  await expect(app.input).toHaveValue(SAMPLE_2);
});

test('a city too large to draw on ends the drawing', async ({ app }) => {
  await drawOnSample2(app);
  await app.type(swappedCity(80));
  await expect(app.button('Draw')).toHaveAttribute('aria-pressed', 'false');
});

test('the random dialog makes the city asked for, and the same one from the same seed', async ({ app, page }) => {
  const dialog = page.getByRole('dialog', { name: 'Random city' });
  const make = async (seed: string) => {
    const before = await app.input.inputValue();
    await press(app, 'Random city');
    await dialog.getByLabel('Shape').selectOption('Complete');
    await dialog.getByLabel('Ties').selectOption('All costs equal');
    for (const [label, value] of Object.entries({ Buildings: '6', 'Enhancer D': '7', Seed: seed })) {
      await dialog.getByLabel(label).fill(value);
    }
    await app.button('Make the city').click();
    await expect(app.input).not.toHaveValue(before);
    return app.input.inputValue();
  };
  await app.open();
  const text = await make('11');
  expect(text).toMatch(/^6 15 7\n\d \d (\d+)\n(\d \d \1\n){14}$/);
  await app.expectDays(0);
  await make('12');
  expect(await make('11')).toBe(text);
});

test('shortcuts do not fire in a text field, and leave the browser’s own alone', async ({ app, page }) => {
  await drawOnSample2(app);
  await app.building(2).click();
  for (const key of ['ControlOrMeta+z', 'End', 'ArrowRight', 'ControlOrMeta+End', 'Delete', 'Backspace', 'Space']) {
    await app.input.press(key);
  }
  await expect(app.input).toHaveValue(`${SAMPLE_2.trim()} `);
  await expect(app.slider).toHaveValue('0');

  const taken = await page.evaluate(() =>
    [...[...'fpg+-'].map((key) => ({ key, ctrlKey: true })), { key: 'ArrowLeft', altKey: true }].filter(
      (keys) =>
        !document.body.dispatchEvent(new KeyboardEvent('keydown', { ...keys, bubbles: true, cancelable: true })),
    ),
  );
  expect(taken).toEqual([]);
});

test('an edit on the map keeps the comments in the text', async ({ app, page }) => {
  const text = `# Mill town\n${SAMPLE_1.replace('2 3 2', '2 3 2 // the old main')}`;
  await app.open();
  await app.type(text);
  await app.button('Draw').click();
  await app.pipe(2).click();
  await page.keyboard.type('7\n');
  await expect(app.input).toHaveValue(text.replace('2 3 2', '2 3 7'));
});

test('no part of a number that is refused is kept, as a cost or as D', async ({ app, page }) => {
  await drawOnSample2(app);
  await app.pipe(1).click();
  await page.keyboard.type('12');
  await expect(app.input).toHaveValue(/1 2 12/);
  await page.keyboard.type('.5\n');
  await expect(page.getByText('Use a whole number from 1')).toBeVisible();
  await expect(app.input).toHaveValue(SAMPLE_2);

  await page.getByLabel('Enhancer D').press('7');
  await expect(app.input).toHaveValue(/^5 6 7/);
  await page.keyboard.type('.5');
  await expect(app.input).toHaveValue(SAMPLE_2);
});
