import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { CASES } from '../src/testing/cases';
import { type App, SAMPLE_2, cityText, WITH_MOTION, expect, test } from './app';
import { run } from './command';
import { goToStep, openWithStoppedClock } from './mapActions';
import { pickAlgorithm, press } from './tour';

const PROJECTOR = { width: 1024, height: 768 };
const LAPTOP = { width: 1366, height: 768 };
const WALL = { width: 1920, height: 1080 };

/** Every pair of the names has an edge. */
function completeGraph(names: string, weightOf: (seed: number) => string): string {
  const all = names.split(' ');
  return all
    .flatMap((to, i) => all.slice(0, i).map((from, j) => `${from} ${to} ${weightOf(i * 37 + j * 91 + i * j * 13)}\n`))
    .join('');
}

const SIX_TOWNS = readFileSync(`${CASES}/graphs/six-towns.txt`, 'utf8');
const TEN_LETTERS = completeGraph('A B C D E F G H I J', (seed) => String(5 + (seed % 40)));
const TEN_TOWNS = completeGraph(
  'Peterborough Northampton Cambridge Norwich Leicester Bedford Ipswich Huntingdon Colchester Ely',
  (seed) => (10 + (seed % 800) / 10).toFixed(1),
);

const panelOf = (app: App) => app.page.locator('.side-panel');
const workingOf = (app: App) => app.page.getByRole('region', { name: 'Working' });
const tableOf = (app: App) => app.page.getByRole('region', { name: 'Distance table' });
const lastStep = async (app: App) => Number(await app.slider.getAttribute('max'));

async function open(app: App, text: string, algorithm: string, screen = PROJECTOR) {
  await app.page.setViewportSize(screen);
  await app.open();
  await app.type(text);
  await pickAlgorithm(app, algorithm);
}

/** In pixels: the smallest type in sight. */
const smallestType = (part: Locator) =>
  part.evaluate((root) => {
    const hasText = ({ childNodes }: Element) =>
      [...childNodes].some((node) => node instanceof Text && node.data.trim());
    const lettered = [...root.querySelectorAll('*')].filter((each) => hasText(each) || each.matches('select, input'));
    const seen = lettered.filter((each) => each.checkVisibility());
    return Math.min(...seen.map((each) => parseFloat(getComputedStyle(each).fontSize)));
  });

/** The text of each part that holds more than it shows. */
const clipped = (parts: Locator) =>
  parts.evaluateAll((all) =>
    all
      .filter((each) => each.scrollWidth > each.clientWidth + 2 || each.scrollHeight > each.clientHeight + 2)
      .map((each) => each.textContent),
  );

const pair = (ends: string[]) => ends.toSorted().join('–');

/** The tree's edges in the order that the command takes them. */
async function solved(text: string): Promise<string[]> {
  const { edges } = JSON.parse((await run(['mst', '--json'], text)).stdout) as {
    edges: { from: string; to: string }[];
  };
  return edges.map(({ from, to }) => pair([from, to]));
}

/** Presents within the viewport, since a full screen would have the size of the test's display. */
async function present(app: App) {
  await app.page.evaluate(() => {
    Element.prototype.requestFullscreen = async () => {};
  });
  await press(app, 'Present');
}

const RUNS = [
  ['Kruskal', SIX_TOWNS, 'kruskal'],
  ['Prim', SIX_TOWNS, 'prim'],
  ['Borůvka', SIX_TOWNS, 'boruvka'],
  ['the enhancer and the days', SAMPLE_2, 'kruskal'],
];

for (const [name, text, algorithm] of RUNS)
  test(`every step of ${name} fits a projector in type of 22 px, and so does its pseudocode`, async ({ app, page }) => {
    await open(app, text, algorithm);
    await present(app);
    for (const showsCode of [false, true]) {
      for (let step = await lastStep(app); step >= 1; step--) {
        await goToStep(app, step);
        await expect(app.explanation.getByRole('paragraph')).toHaveCount(1);
        await expect(page.getByRole('list', { name: 'Pseudocode' })).toHaveCount(Number(showsCode));
        await expect.poll(() => smallestType(panelOf(app))).toBeGreaterThanOrEqual(22);
        expect(await clipped(page.locator('.side-panel, .pseudocode, .working-row'))).toEqual([]);
      }
      await press(app, 'Pseudocode');
    }
    await page.setViewportSize(WALL);
    await expect.poll(() => smallestType(panelOf(app))).toBeGreaterThanOrEqual(30);
  });

test('of 45 edges, the ticks are the solver’s, the rest so far are crossed, and the current row is in view', async ({
  app,
}) => {
  const tree = await solved(TEN_LETTERS);
  await open(app, TEN_LETTERS, 'kruskal');
  await present(app);
  const rows = workingOf(app).getByRole('listitem');
  await goToStep(app, 1);
  await expect(rows).toHaveCount(45);
  await expect(app.map).toHaveAttribute('data-moving', 'false');
  const edges = (await rows.locator('.working-ends').allTextContents()).map((name) => pair(name.split('–')));
  const verdicts = edges.map((edge) => (tree.includes(edge) ? 'tick' : 'cross'));
  const marks = () => rows.locator('.working-mark').evaluateAll((all) => all.map((mark) => mark.dataset.mark));
  for (let turn = 0; turn <= verdicts.lastIndexOf('tick'); turn++) {
    await goToStep(app, turn + 2);
    await expect.poll(marks).toEqual(verdicts.map((verdict, row) => (row <= turn ? verdict : undefined)));
    await expect(rows.nth(turn)).toHaveAttribute('aria-current', 'true');
    await expect(rows.nth(turn)).toBeInViewport({ ratio: 0.95 });
  }
  await goToStep(app, await lastStep(app));
  await expect(rows.locator('[data-mark=tick]')).toHaveCount(tree.length);
  await expect(rows.locator('[data-mark=cross]')).toHaveCount(verdicts.lastIndexOf('tick') + 1 - tree.length);
});

for (const prefix of ['v', 'Peterborough'])
  test(`a list of 2,000 edges draws few rows, and follows the current one, with names like ${prefix}1`, async ({
    app,
  }) => {
    const path = Array.from({ length: 2000 }, (_, i) => `${prefix}${i} ${prefix}${i + 1} ${i % 9}\n`);
    await app.page.setViewportSize(WALL);
    await app.open();
    await app.openFile(path.join(''));
    await expect(app.answer).toContainText('weight 7993');
    await app.settled();
    await present(app);
    for (const step of [40, 161, 162, 1500, 30]) {
      await goToStep(app, step);
      await expect(workingOf(app).locator('[aria-current=true]')).toBeInViewport({ ratio: 0.95 });
      expect(await workingOf(app).getByRole('listitem').count()).toBeLessThanOrEqual(160);
    }
  });

test.describe('with motion', () => {
  test.use(WITH_MOTION);

  test('a row is marked at once, and ticked only with the verdict', async ({ app, page }) => {
    await openWithStoppedClock(app);
    await present(app);
    await goToStep(app, 2);
    await page.clock.runFor(5000);
    const marks = workingOf(app).getByRole('img');
    await expect(marks).toHaveCount(1);
    await press(app, 'Next step');
    await page.clock.runFor(50);
    await expect(workingOf(app).getByRole('listitem').nth(1)).toHaveAttribute('aria-current', 'true');
    await expect(marks).toHaveCount(1);
    await page.clock.runFor(5000);
    await expect(marks).toHaveCount(2);
  });
});

test('with answers hidden, a row answers the question, and the clicker goes on from there', async ({ app, page }) => {
  await app.open();
  await press(app, 'Examples', /^All tied/, 'Hide answers');
  await present(app);
  await press(app, 'Next step', 'Next step');
  const title = app.explanation.getByRole('heading');
  const marks = workingOf(app).getByRole('img');
  const wrong = workingOf(app).getByRole('button', { name: /new/ }).first();
  const right = workingOf(app).getByRole('button', { name: /5– ?6/ });
  await wrong.click();
  await expect(title).toHaveText(/Not quite/);
  await expect(marks).toHaveCount(0);
  await right.click();
  await expect(title).toHaveText('Accept 5–6');
  await expect(right.getByRole('img', { name: 'accepted' })).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(title).toHaveText(/\?$/);
});

for (const [name, text, algorithm] of RUNS)
  test(`under a question, the working of ${name} tells nothing new`, async ({ app, page }) => {
    await open(app, text, algorithm);
    await press(app, 'Hide answers');
    await present(app);
    const working = page.locator('.workings');
    const told = () => working.locator('[data-mark], [data-struck=true], mark').count();
    let questions = 0;
    while ((await app.button('Next step').getAttribute('aria-disabled')) !== 'true') {
      await expect(app.map).toHaveAttribute('data-moving', 'false');
      const step = await app.slider.inputValue();
      const before = { words: await app.explanation.innerText(), text: await working.innerText(), marks: await told() };
      await press(app, 'Next step');
      await expect(app.explanation).not.toHaveText(before.words, { useInnerText: true });
      // A question is asked over the step before.
      if ((await app.slider.inputValue()) !== step) continue;
      questions++;
      await expect(working).toHaveText(before.text, { useInnerText: true });
      await expect(working.locator('[aria-current=true]')).toHaveCount(0);
      expect(await told()).toBeLessThanOrEqual(before.marks);
    }
    expect(questions).toBeGreaterThan(2);
  });

test('with answers hidden, a day is listed only once it is done, on screen and in Present', async ({ app, page }) => {
  await app.open();
  const secondDay = (await lastStep(app)) - 1;
  await goToStep(app, secondDay);
  await press(app, 'Hide answers', 'Previous step');
  await expect(app.explanation.getByRole('heading')).toHaveText('Day 2: which goes off?');
  const days = page.getByRole('list', { name: 'Days' }).getByRole('listitem');
  await expect(days).toHaveText([/Day 1/]);
  await present(app);
  await expect(days).toHaveText([/Day 1/]);
  await press(app, 'Next step');
  await expect(days).toHaveText([/Day 1/, /Day 2/]);
});

test('the field for Prim’s start shows a long name whole', async ({ app, page }) => {
  await open(app, 'Wolverhampton Ely 4\nEly Diss 3', 'prim', LAPTOP);
  const field = page.getByLabel('Prim starts from');
  await expect(field).toHaveValue('Wolverhampton');
  expect(await clipped(field)).toEqual([]);
  await present(app);
  await expect.poll(() => clipped(field)).toEqual([]);
});

test('on a phone, the text in place of a hidden answer stays clear of Show answer', async ({ app, page }) => {
  await open(app, cityText('2 1 100000000 / 1 2 5'), 'kruskal');
  await press(app, 'Hide answers');
  await present(app);
  for (const width of [320, 360, 390]) {
    await page.setViewportSize({ width, height: 740 });
    const text = (await app.answer.getByText('D = 100,000,000').boundingBox())!;
    const link = (await app.button('Show answer').boundingBox())!;
    const isClear = text.x + text.width <= link.x || text.y + text.height <= link.y + 1;
    expect(isClear, `at ${width} px`).toBe(true);
  }
});

test('the days that are done are ticked', async ({ app }) => {
  await open(app, cityText('4 6 0 / 1 2 9 / 2 3 9 / 3 4 9 / 1 3 1 / 1 4 1 / 2 4 1'), 'kruskal');
  await present(app);
  await goToStep(app, (await lastStep(app)) - 2);
  await expect(app.explanation.getByRole('heading')).toContainText('Day 2 of 3');
  await expect(workingOf(app).getByRole('listitem')).toHaveCount(3);
  await expect(workingOf(app).getByRole('img', { name: 'done' })).toHaveCount(2);
});

for (const [name, text, least] of [
  ['six towns', SIX_TOWNS, { laptop: 14, projector: 22, wall: 30 }],
  ['ten letters', TEN_LETTERS, { laptop: 14, projector: 22, wall: 30 }],
  ['ten towns', TEN_TOWNS, { laptop: 12, projector: 13, wall: 24 }],
] as const)
  test(`the distance table of ${name} is whole, and rings the solver’s tree`, async ({ app, page }) => {
    const tree = await solved(text);
    const table = tableOf(app);
    const expectWhole = async (type: number) => {
      await expect.poll(() => clipped(page.locator('.side-panel, .fitted, .distance-name'))).toEqual([]);
      await expect(table.getByRole('table')).toBeInViewport({ ratio: 0.99 });
      await expect.poll(() => smallestType(table)).toBeGreaterThanOrEqual(type);
    };
    await open(app, text, 'prim', LAPTOP);
    await goToStep(app, 4);
    await press(app, 'Distance table');
    await expectWhole(least.laptop);
    await present(app);
    await page.setViewportSize(PROJECTOR);
    await expectWhole(least.projector);
    await page.setViewportSize(WALL);
    await expectWhole(least.wall);
    await goToStep(app, await lastStep(app));
    await expect(table.getByRole('rowheader', { name: /struck out/ })).toHaveCount(tree.length + 1);
    const names = await table.locator('thead .distance-name').allTextContents();
    const ringed = await table
      .locator('td:has(mark)')
      .evaluateAll((cells: HTMLTableCellElement[]) =>
        cells.map((cell) => [cell.closest('tr')!.rowIndex, cell.cellIndex]),
      );
    expect(ringed.map((places) => pair(places.map((place) => names[place - 1]))).sort()).toEqual(tree.toSorted());
  });
