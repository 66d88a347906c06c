import { type App, SAMPLE_1, SAMPLE_2, expect, test } from './app';
import { downloadOf, fixture } from './cityFiles';
import { feedback, goTo, jump, openCity, press, shapedText } from './tour';

const LETTERS = fixture('cases/graphs/letters.txt');

async function use(app: App, algorithm: string) {
  await app.page.getByRole('combobox', { name: 'Algorithm' }).selectOption({ label: algorithm });
  await expect(app.page.locator('.stretch').getByText(algorithm)).toBeAttached();
}

async function open(app: App, text: string) {
  await app.open();
  await app.type(text);
}

async function reopenShared(app: App) {
  await press(app, 'Share');
  await expect(app.page.getByText('Link copied')).toBeVisible();
  const link = await app.page.evaluate(() => navigator.clipboard.readText());
  await app.page.goto('about:blank');
  await app.open(link);
}

const title = (app: App) => app.explanation.getByRole('heading');

async function expectTitles(app: App, titles: string[]) {
  for (const text of titles) {
    await press(app, 'Next step');
    await expect(title(app)).toHaveText(text);
  }
  for (const text of titles.toReversed().slice(1)) {
    await press(app, 'Previous step');
    await expect(title(app)).toHaveText(text);
  }
}

test('Prim starts where the map is pressed, steps both ways beside its tables, and a link keeps it', async ({
  app,
  page,
}) => {
  await open(app, LETTERS);
  await use(app, 'Prim');
  await app.building(5).click();
  await expect(title(app)).toHaveText('Start at E');
  await expectTitles(app, ['Take D–E', 'Take B–D', 'Take A–B', 'Take A–C', 'Take D–F', 'The tree is complete']);
  await expect(page.getByRole('list', { name: 'Best edges' }).getByRole('button', { name: /^C / })).toHaveText(
    /C–D \(6\).*was 9/,
  );
  await press(app, 'Distance table');
  await expect(page.getByRole('rowheader', { name: /struck out/ })).toHaveText([/^D/, /^E/]);
  await expect(page.getByRole('columnheader').filter({ hasText: /\d/ })).toHaveText(['2 D', '1 E']);
  await goTo(app, 'Vertex', 'C');
  await reopenShared(app);
  await expect(title(app)).toHaveText('Take A–C');
  await expect(page.getByLabel('Prim starts from')).toHaveValue('E');
  expect((await downloadOf(app, () => press(app, 'Export', /^This step \(SVG/))).text).toContain('way out of the tree');
});

test('Borůvka closes three equal edges into a cycle, and one shared order mends it', async ({ app, page }) => {
  await open(app, 'A B 3\nB C 3\nA C 3\n');
  await use(app, 'Borůvka');
  await page.getByLabel('Each component breaks ties its own way').check();
  const pointing = ['A points at A–B', 'B points at B–C', 'C points at A–C'].map((text) => `Round 1: ${text}`);
  await expectTitles(app, ['Every vertex is alone', ...pointing, 'Round 1 closes a cycle']);
  await jump(app, 'Next merge');
  await reopenShared(app);
  await expect(title(app)).toHaveText('Round 1 closes a cycle');
  await page.getByLabel('Each component breaks ties its own way').uncheck();
  await expect(app.explanation).toContainText('3 components pointed at 2 edges');
});

for (const [algorithm, right] of [
  ['Prim', [2, 3, 5, 7, 9]],
  ['Borůvka', [2, 3, 2, 7, 7, 9, 5, 5]],
] as const) {
  test(`${algorithm}’s Predict takes any legal choice, and explains a wrong one`, async ({ app }) => {
    await open(app, LETTERS);
    await press(app, 'Practice');
    await use(app, algorithm);
    for (const [turn, pipe] of [1, ...right].entries()) {
      await app.pipe(pipe).click();
      await press(app, 'Accept');
      if (turn === 0) await expect(feedback(app)).toContainText('but so does edge A–C (weight 3)');
    }
    await expect(feedback(app)).toContainText('It weighs 22. You made 1 mistake.');
  });
}

test('on a city of any size, all three go on to the same days', { tag: '@sweep' }, async ({ app }) => {
  for (const text of [SAMPLE_2, shapedText('random', 100, 300), shapedText('random', 2000, 4000)]) {
    await openCity(app, text);
    await press(app, 'Last step');
    const ending = await app.explanation.innerText();
    for (const [algorithm, step] of [
      ['Prim', /^Take/],
      ['Borůvka', /points at/],
    ] as const) {
      await use(app, algorithm);
      await goTo(app, 'Building', 4);
      await expect(title(app)).toHaveText(step);
      await expect(app.map.locator('[data-pipe]').first()).toBeVisible();
      await press(app, 'Last step');
      await expect(app.explanation).toHaveText(ending, { useInnerText: true });
    }
  }
});

test('Ties opens with the count, walks the trees, gives reasons and compares the algorithms', async ({ app, page }) => {
  await open(app, LETTERS);
  await press(app, 'Ties', 'Each tree');
  await expect(page.getByText('8 minimum spanning trees')).toBeVisible();
  await press(app, 'Next tree');
  await expect(page.getByText('It has B–C where tree 1 has A–B')).toBeVisible();
  await expect(app.pipe(3)).toHaveAttribute('data-state', 'came');
  await press(app, 'Previous tree');
  await expect(app.pipe(3)).toHaveAttribute('data-state', 'went');
  await press(app, 'Every, some, none');
  for (const [pipe, reason] of [
    [7, /in every one.*the next is/],
    [6, /in none.*heaviest on the cycle/],
    [1, /in some.*edge B–C/],
  ] as const) {
    await app.pipe(pipe).click();
    await expect(page.locator('.reason')).toHaveText(reason);
  }
  await press(app, 'Three algorithms');
  await expect(page.getByText('All three end on the same tree')).toBeVisible();
  await expect(
    page
      .getByRole('list', { name: /order taken/ })
      .getByRole('listitem')
      .first(),
  ).toHaveText(/D–E.*A–C.*A–C/);
  await app.type(SAMPLE_1);
  await expect(page.getByText('One minimum spanning tree')).toBeVisible();
  await press(app, 'Examples', /^All tied/);
  await expect(page.getByText(/They take from 0 to \d days/)).toBeVisible();
});
