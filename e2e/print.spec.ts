import type { Locator } from '@playwright/test';
import { pipeName } from '../src/city/words';
import { ALGORITHM_IDS, inTree } from '../src/solver';
import { solved } from '../src/story/story';
import { EXAM_GRAPH } from '../src/testing/classGraphs';
import { type App, SAMPLE_2, expect, test } from './app';
import { TO_PRINT, measurePaper, pageCount } from './printing';
import { openCity, pickAlgorithm, press, shapedText } from './tour';

const EXAM_TEXT = 'A B 7\nA C 5\nB C 8\nB D 6\nC D 6\nC E 9\nD E 4\nD F 7\nE F 7\nB F 11\nA D 6\n';

async function openPrint(app: App, algorithm: string, kind: string) {
  await pickAlgorithm(app, algorithm);
  await press(app, 'Export', /^Print/, kind);
}

/** Leaves the paper in the page, as it is while the browser prints. */
const startPrinting = ({ page }: App) => page.evaluate(() => dispatchEvent(new Event('beforeprint')));

const pagesOnA4AndLetter = async ({ page }: App) => [
  pageCount(await page.pdf({ format: 'A4' })),
  pageCount(await page.pdf({ format: 'Letter' })),
];

const marked = (within: Locator, mark: string) => within.locator(`li:has([data-mark=${mark}]) .working-ends`);

test('Kruskal’s sheet is blank, and its key has the solver’s list and every swap', async ({ app, page }) => {
  await app.open();
  await app.type(EXAM_TEXT);
  await openPrint(app, 'kruskal', 'Worksheet');
  await startPrinting(app);
  const { trace } = solved(EXAM_GRAPH);
  const order = [...trace.order];
  const examined = order.slice(0, trace.examined);
  const names = (pipes: number[]) => pipes.map((pipe) => pipeName(EXAM_GRAPH, pipe));
  await expect(page.locator('.sheet:not(.key) tbody tr')).toHaveText(order.map((_, turn) => String(turn + 1)));
  const key = page.locator('.key');
  await expect(key.locator('.working-ends')).toHaveText(names(order));
  await expect(marked(key, 'tick')).toHaveText(names(examined.filter((pipe) => inTree(trace, pipe))));
  await expect(marked(key, 'cross')).toHaveText(names(examined.filter((pipe) => !inTree(trace, pipe))));
  await expect(key).toContainText('A–D may replace C–D; E–F may replace D–F.');
});

test('Prim’s distance table is unmarked on the sheet, and worked in the key', async ({ app, page }) => {
  await app.open();
  await app.type(EXAM_TEXT);
  await openPrint(app, 'prim', 'Worksheet');
  await startPrinting(app);
  const sheet = page.locator('.sheet:not(.key)');
  await expect(sheet.locator('.distance-order')).toHaveText(Array(6).fill(''));
  await expect(sheet.locator('mark, [data-struck=true], [data-open=true]')).toHaveCount(0);
  // From A: A–C 5, C–D 6, D–E 4, B–D 6, D–F 7.
  const key = page.locator('.key');
  await expect(key.locator('.distance-order')).toHaveText(['1', '5', '2', '3', '4', '6']);
  await expect(key.locator('mark')).toHaveText(['6', '5', '6', '4', '7']);
  await expect(key.locator('[data-struck=true]')).toHaveCount(6);
  await expect(key.locator('.tables td:nth-child(2)')).toHaveText(['', 'A–C', 'C–D', 'D–E', 'B–D', 'D–F']);
  await expect(key).toContainText('E–F may replace D–F');
});

test('a graph in pieces asks for a forest', async ({ app, page }) => {
  await app.open();
  await app.type('A B 1\nC D 2\n');
  await openPrint(app, 'kruskal', 'Worksheet');
  await startPrinting(app);
  await expect(page.locator('.sheet')).toHaveText([/Find a minimum spanning forest/, /only minimum spanning forest/]);
});

test('the slide that sorts has its list, and a handout adds the reasons', async ({ app, page }) => {
  await app.open();
  await app.type(EXAM_TEXT);
  await openPrint(app, 'kruskal', 'Slides');
  await startPrinting(app);
  const sorting = page.locator('.paper .step', { hasText: 'Sort the edges by weight' });
  await expect(sorting.locator('.working-cost')).toHaveText('4 5 6 6 6 7 7 7 8 9 11'.split(' '));
  await expect(sorting.locator('p')).toHaveCount(1);
  await press(app, 'Handout');
  await expect(sorting.locator('p').nth(1)).toBeAttached();
});

for (const algorithm of ALGORITHM_IDS) {
  test(`a question slide of ${algorithm} has only the marks of the slide before`, async ({ app, page }) => {
    await app.open();
    await app.type(EXAM_TEXT);
    await press(app, 'Hide answers');
    await openPrint(app, algorithm, 'Slides');
    await startPrinting(app);
    const slides = await page.locator('.paper .step').evaluateAll((steps) =>
      steps.map((step) => ({
        isQuestion: step.querySelector('h1')!.textContent.endsWith('?'),
        words: step.textContent,
        marks: step.querySelectorAll('.working-mark[data-mark], mark, [data-struck=true]').length,
      })),
    );
    expect(slides.filter(({ isQuestion }) => isQuestion).length).toBeGreaterThanOrEqual(5);
    for (const [index, { isQuestion, words, marks }] of slides.entries()) {
      if (!isQuestion) continue;
      expect(marks).toBe(slides[index - 1].marks);
      expect(words).not.toMatch(/Answer|weight 28|Press it/);
    }
    expect(slides.at(-1)!.words).toContain('Answer: weight 28');
  });
}

for (const [name, text] of Object.entries(TO_PRINT)) {
  const tag = name === 'six towns' ? [] : '@sweep';
  test(`every print of ${name} fits A4 and Letter, with rows of 9 mm`, { tag }, async ({ app, page }) => {
    await app.open();
    await app.type(text);
    for (const algorithm of ALGORITHM_IDS) {
      await openPrint(app, algorithm, 'Worksheet');
      const { pages, ...sheets } = await page.evaluate(measurePaper);
      expect(sheets, algorithm).toEqual({ overflowing: [], rowHeights: [9] });
      expect(await pagesOnA4AndLetter(app), algorithm).toEqual([pages, pages]);
      for (const kind of ['Slides', 'Handout']) {
        await press(app, kind);
        expect((await page.evaluate(measurePaper)).overflowing, `${algorithm} ${kind}`).toEqual([]);
      }
      await page.keyboard.press('Escape');
    }
  });
}

test('a crowded worksheet still prints every cost', async ({ app, page }) => {
  await openCity(app, shapedText('random', 40, 120));
  await openPrint(app, 'kruskal', 'Worksheet');
  await startPrinting(app);
  await expect(page.locator('.sheet').first().locator('[data-pipe]')).toHaveCount(120);
});

test('each kind of print has its pages', async ({ app, page }) => {
  await openCity(app, SAMPLE_2);
  expect(await pagesOnA4AndLetter(app)).toEqual([1, 1]);
  await press(app, 'Export', /^Print/);
  await page.getByLabel('Variants').fill('3');
  const steps = Number(await app.slider.getAttribute('max')) + 1;
  for (const [kind, count] of [
    ['Worksheet', 6],
    ['Slides', steps],
    ['Handout', Math.ceil(steps / 2)],
  ] as const) {
    await press(app, kind);
    expect(await pagesOnA4AndLetter(app), kind).toEqual([count, count]);
  }
});
