import type { Page } from '@playwright/test';
import { EXAMPLES, GRAPH_EXAMPLES } from '../src/city/examples';
import { type App, expect, test } from './app';
import { PHONE, dialog, pickAlgorithm, press } from './tour';

const BUTTONS = [
  ...['First step', 'Previous step', 'Play', 'Next step', 'Last step', 'Undo', 'Redo', 'Share', 'Hide answers'],
  ...['Lessons', 'Practice', 'Examples', 'My cities', 'Tidy', 'Fit the map', 'Export', 'Present'],
];

/**
 * A control is any button, link, field or disclosure, enabled or not, but for the map's buildings and pipes. A word is
 * any run of text between spaces that has a letter or a digit, with a closed list's chosen option, but for the text in
 * the input's box and the numbers on the map. Only what is for screen readers, and so takes no room, is passed over.
 */
const census = (page: Page) =>
  page.evaluate(() => {
    const takesRoom = (element: Element) => {
      const { width, height } = element.getBoundingClientRect();
      return element.checkVisibility() && width > 1 && height > 1 && !element.closest('.unseen, .skip-map');
    };
    const controls = [...document.querySelectorAll('button, a, input, select, textarea, summary, [role=button]')]
      .filter((control) => takesRoom(control) && !control.closest('[data-building], [data-pipe]'))
      .map((control) => control.getAttribute('aria-label') ?? control.textContent.trim());
    const texts = [...document.querySelectorAll('body *')]
      .filter((element) => takesRoom(element) && !element.closest('.city-text, .map-views'))
      .flatMap((element) => {
        if (element instanceof HTMLSelectElement) return element.selectedOptions[0].text;
        if (element instanceof HTMLInputElement) return element.type === 'text' ? element.value : '';
        return [...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data);
      });
    return { controls, words: texts.flatMap((text) => text.split(/\s+/)).filter((word) => /[\p{L}\d]/u.test(word)) };
  });

test('the first screen has at most 30 controls and 110 words, with the main ones in view', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.open();
  const { controls, words } = await census(page);
  expect(controls).toEqual(expect.arrayContaining(BUTTONS));
  expect(controls.length, controls.join(', ')).toBeLessThanOrEqual(30);
  expect(words.join(' ')).toContain('Minimum spanning trees');
  expect(words.length, words.join(' ')).toBeLessThanOrEqual(110);
  const fields = [app.input, app.slider, page.getByLabel('Open file'), page.getByLabel('Algorithm')];
  for (const control of [...fields, ...BUTTONS.map(app.button)]) await expect(control).toBeInViewport();
  await expect(page.locator('.primary')).toHaveText(['Play']);
  await expect(app.answer).toHaveText('2 days of work cut pipe costs from 31 to 17 a month');
});

test('a textbook graph is one press away, and is not headed as if it were solved', async ({ app }) => {
  await app.open();
  await press(app, 'Textbook graph');
  await expect(app.input).toHaveValue(GRAPH_EXAMPLES[0].text);
  await expect(app.answer).toHaveText('The lightest tree that connects every vertex has weight 23');
  await press(app, 'Undo');
  await expect(app.input).toHaveValue(EXAMPLES[0].text);
});

test('the list comes with the first step, and zoom buttons with a graph that needs them', async ({ app, page }) => {
  await app.open();
  await expect(page.getByText('Under the hood')).toBeHidden();
  await expect(app.button('Zoom in')).toBeHidden();
  await press(app, 'Next step');
  await expect(page.getByText('Under the hood')).toBeVisible();
  await app.type(Array.from({ length: 12 }, (_, index) => `v${index} v${index + 1} 1`).join('\n'));
  await expect(app.button('Zoom in')).toBeVisible();
});

/** Wherever text, a tooltip or a placeholder says "city", but for the offers of a contest city instead. */
const mentionsOfCity = ({ page }: App) =>
  page.evaluate(() => {
    const hints = [...document.querySelectorAll('[title], [placeholder], svg title')].map(
      (element) => element.getAttribute('title') ?? element.getAttribute('placeholder') ?? element.textContent,
    );
    const lines = [...document.body.innerText.split('\n'), ...hints];
    return lines.filter((line) => /\bcit(y|ies)\b/i.test(line.replace(/contest city/i, '')));
  });

test('a plain graph is never called a city', async ({ app, page }) => {
  const look = async (...names: (string | RegExp)[]) => {
    await press(app, ...names);
    await app.settled();
    expect(await mentionsOfCity(app), `after ${names.join(', ')}`).toEqual([]);
  };
  const lookInDialog = async (...names: (string | RegExp)[]) => {
    await press(app, ...names);
    await expect(dialog(app)).toBeVisible();
    await look();
    await page.keyboard.press('Escape');
  };
  await app.open();
  await look('Textbook graph');
  for (const menu of ['Examples', 'Export', 'View']) {
    await look(menu);
    await page.keyboard.press('Escape');
  }
  for (const opener of ['Help', 'Go to', 'The map as text', 'Random graph', 'Read as…', 'My cities']) {
    await lookInDialog(opener);
  }
  await lookInDialog('Export', /^Print/);
  await lookInDialog('Export', /^Film/);
  await press(app, 'My cities', 'Save');
  await expect(app.button('Delete Untitled graph')).toBeVisible();
  await look();
  await page.keyboard.press('Escape');

  await look('Next step', 'Next step');
  await page.getByText('Under the hood').click();
  for (const algorithm of ['prim', 'boruvka', 'kruskal']) {
    await pickAlgorithm(app, algorithm);
    await look('Next step');
    await look('Last step');
  }
  for (const view of ['Ties', 'Every, some, none', 'Each tree', 'Three algorithms', 'Practice']) await look(view);
  await lookInDialog('Homework');
  await look('Draw');
  await look('Draw', 'Hide answers');

  await press(app, 'Share');
  await expect(page.getByText('Link copied')).toBeVisible();
  await look();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await app.type('A B 1\nB C oops');
  await expect(app.alert).toBeVisible();
  await look();
  await app.open(link);
  await expect(page.getByText('A shared graph')).toBeVisible();
  await look();
  await look('Draw your own');
  await app.openFile(Array.from({ length: 3000 }, (_, index) => `v${index} v${index + 1} 1\n`).join(''));
  await expect(page.getByLabel('Preview of the text')).toBeVisible();
  await look();
});

test('long names and tables scroll within the input panel', async ({ app, page }) => {
  const spill = (selector: string) => page.locator(selector).evaluate((box) => box.scrollWidth - box.clientWidth);
  await app.open();
  for (const name of ['Llanfairpwllgwyngyllgogerychwyrndrobwll', '東京都千代田区丸の内一丁目東京駅前広場']) {
    await app.type(`,${name},B,C\n${name},-,4,5\nB,4,-,3\nC,5,3,-`);
    await expect(app.answer).toContainText('weight 7');
    expect(await spill('.city-text')).toBeGreaterThan(0);
    for (const box of ['#city-input', '.input-panel', 'html']) expect(await spill(box), box).toBe(0);
  }
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the first screen says what this is, and a long headline does not move the map', async ({ app, page }) => {
    await app.open();
    await expect(page.getByText('Minimum spanning trees, step by step')).toBeInViewport({ ratio: 1 });
    await expect(app.button('Play')).toBeInViewport({ ratio: 1 });
    const barHeight = async () => (await page.locator('.answer-bar').boundingBox())!.height;
    const before = await barHeight();
    await press(app, 'Input');
    await app.type('4 3 1000000000\n1 2 1000000000\n2 3 1000000000\n3 4 1000000000\n');
    await expect(app.answer).toContainText('the enhancer cuts costs from 3,000,000,000 to 2,000,000,000');
    expect(await barHeight()).toBe(before);
  });
});
