import { readFileSync } from 'node:fs';
import { type App, SAMPLE_1, SAMPLE_2, expect, test } from './app';
import { downloadOf, fixture } from './cityFiles';
import { buildingsOf, centreOf, centres, choose, drag, expectShape, spot, unreadable } from './mapActions';
import { expectSaved, reload } from './storage';
import { LONG_WORK, dialog, feedback, figure, goTo, press } from './tour';

const LETTERS = fixture('cases/graphs/letters.txt');
const rowsOf = (folder: string) =>
  fixture(`cases/${folder}/expected.tsv`)
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t'));
const bytesOf = (path: string) => readFileSync(new URL(`fixtures/cases/${path}`, import.meta.url));

const expectWeight = (app: App, weight: string | number) =>
  expect(app.answer).toHaveText(new RegExp(`has weight ${weight}(?!\\S|.*Out of date)`));

async function openGraph(app: App, text: string) {
  await app.open();
  await app.openFile(text);
  await expect(app.answer).toContainText('weight', LONG_WORK);
  await expect(app.page.locator('.app')).toHaveAttribute('data-busy', 'false', LONG_WORK);
}

test(
  'every form of graph gives its weight, vertices and components, with every label clear',
  { tag: '@sweep' },
  async ({ app, page }) => {
    await app.open();
    for (const [file, vertices, components, weight] of rowsOf('graphs')) {
      await test.step(file, async () => {
        const before = await app.input.inputValue();
        await app.openFile(bytesOf(`graphs/${file}`), file);
        await expect(app.input).not.toHaveValue(before);
        await app.settled();
        const isRounded = file === 'long-decimals.txt';
        const headline = isRounded ? '0.601 \\(rounded\\)' : weight;
        await expect(app.answer).toHaveText(
          new RegExp(
            `${components === '1' ? 'every vertex' : `of ${components} trees,`} has weight ${headline}(?!\\S|.*(Differs|Out of))`,
          ),
        );
        if (isRounded) await expect(app.answer.getByTitle(`Exactly ${weight}`)).toBeVisible();
        await expect(dialog(app)).toBeHidden();
        await expect(buildingsOf(app)).toHaveCount(Number(vertices));
        expect(await unreadable(app)).toEqual([]);
      });
    }
    await expect(page.getByText(/^Read as /)).toBeVisible();
  },
);

test('text that is no graph gets its cause and line, and a directed one a repair', async ({ app }) => {
  await app.open();
  for (const [file, line, cause] of rowsOf('graphs-refused')) {
    await app.openFile(bytesOf(`graphs-refused/${file}`), file);
    await expect(app.alert, file).toContainText(cause.split(/[.;] /)[0], { ignoreCase: true });
    if (line) await expect(app.alert, file).toContainText(`Line ${line}:`);
    else await expect(app.alert.getByRole('button', { name: /^(?!Line \d)/ })).toHaveCount(0);
  }
  await app.openFile(bytesOf('graphs-refused/directed.dot'));
  await app.alert.getByRole('button', { name: /direction/ }).click();
  await expectWeight(app, 6);
});

test('a lettered graph is told in the textbook’s words, with Go to by name, Ties, a link and an embed', async ({
  app,
  page,
}) => {
  await openGraph(app, LETTERS);
  await goTo(app, 'Edge', 'cb');
  await page.getByText('Under the hood').click();
  await app.explanation.getByText('Why?').click();
  await expect(app.explanation).toContainText(/Reject B–C.*cycle B–A–C–B.*Had this edge gone before/s, {
    useInnerText: true,
  });
  await expect(page.getByRole('img', { name: 'Union-find forest' })).toContainText('A');
  await expect(
    page.locator('main, nav').filter({ hasText: /\b(plant|old|days?|Enhancer|pipes?|buildings?)\b/i }),
  ).toHaveCount(0);
  await goTo(app, 'Vertex', 'F');
  await expect(app.explanation).toContainText('Accept D–F');

  await press(app, 'Ties');
  await expect(app.button(/^Reversed/)).toContainText(/weight 22.*differs/);
  await expect(app.button(/^By name/)).toContainText('same');
  await press(app, 'Watch Kruskal do it', 'Last step', 'Share');
  await expect(page.getByText('Link copied')).toBeVisible();
  await app.open((await page.evaluate(() => navigator.clipboard.readText())).replace('#', '?embed#'));
  await expect(page.getByText('What if: reversed')).toBeVisible();
  await expect(app.explanation).toContainText(/weight of 22.*3 different edges/s);
});

test('in Predict any choice in a tie is right', async ({ app }) => {
  await openGraph(app, LETTERS);
  await press(app, 'Practice');
  for (const guess of [
    'D–E Accept',
    'A–C Accept',
    'B–C Accept',
    'A–B Reject',
    'C–D Accept',
    'B–D Reject',
    'E–F Accept',
  ]) {
    await press(app, new RegExp(`^Edge ${guess.slice(0, 3)}:`), guess.slice(4));
  }
  await expect(feedback(app)).toContainText('It weighs 22. You made 0 mistakes.');
  await press(app, 'Another graph');
  await expect(figure(app, 'Weight so far')).toHaveText('0');
});

test('a plain graph is drawn from nothing, renamed, undone and kept', async ({ app, page }) => {
  await app.open();
  await press(app, 'Draw your own');
  await press(app, 'Plain graph instead');
  await expectWeight(app, 0);
  const lay = async (from: number, to: { x: number; y: number }, weight: string) => {
    await app.settled();
    await drag(app, await centreOf(app.building(from)), to);
    await expect(page.getByRole('textbox', { name: /^Weight of edge/ })).toBeFocused();
    await page.keyboard.type(`${weight}\n`);
  };
  await lay(1, await spot(app, 0.2, 0.3), '0.2');
  await lay(1, await spot(app, 0.8, 0.7), '-0.5');
  await lay(2, await centreOf(app.building(1)), '0.1');
  await expectWeight(app, -0.4);
  await app.settled();
  const places = await centres(app);

  await app.building(2).click();
  await page.getByLabel('Name of vertex B').fill('Elm Bay');
  await page.keyboard.press('Enter');
  await expect(app.pipe(3)).toHaveAccessibleName(/^Edge Elm Bay–A: weight 0.1/);
  await app.pipe(3).press('Delete');
  await expectWeight(app, -0.3);
  await press(app, 'Undo');
  await expectWeight(app, -0.4);
  await expectSaved(app);
  await reload(app);
  await expectWeight(app, -0.4);
  await expectShape(app, places);
});

test('an edit of the text that reorders the vertices moves none of them', async ({ app }) => {
  await openGraph(app, LETTERS);
  const place = () => centreOf(app.map.getByRole('img', { name: /^Vertex F/ }));
  const before = await place();
  await app.input.press('ControlOrMeta+Home');
  await app.page.keyboard.insertText('F A 1\n');
  await expectWeight(app, 16);
  expect(await place()).toEqual(before);
});

test('one press turns a city into a plain graph and back; Examples and Random offer graphs', async ({ app, page }) => {
  await app.open();
  await app.type(SAMPLE_2);
  await press(app, 'Make it a plain graph');
  await expectWeight(app, 12);
  await choose(app, 'Examples', 'Lettered graph');
  await expectWeight(app, 23);
  await press(app, 'Random graph');
  await expect(dialog(app).getByLabel('Kind')).toHaveValue('plain');
  await press(app, 'Make the graph');
  await expect(app.map.getByRole('img', { name: /^Vertex J/ })).toBeVisible();
  await app.type(SAMPLE_1.replace('4 4 0', '4 4'));
  await expectWeight(app, 3);
  await press(app, 'Make it a contest city');
  await app.expectDays(1);
  await expect(page.getByLabel('Enhancer D')).toHaveValue('0');
});

test('names stay text on the page and in every export, and each export reads back', async ({ app }) => {
  const name = '<b>*a* & "b"</b>';
  await openGraph(app, `from,to,weight\n"${name.replaceAll('"', '""')}",=1+1,0.1\n=1+1,東京,0.2\n`);
  await press(app, 'Next step', 'Next step');
  await expect(app.explanation.getByRole('heading')).toHaveText(`Accept ${name}–=1+1`);
  const exported = (format: string) => downloadOf(app, () => choose(app, 'Export', format));
  const { text: svg } = await exported('SVG');
  expect(svg).toContain('Accept &lt;b&gt;*a* &amp; "b"&lt;/b&gt;–=1+1');
  expect(svg).not.toMatch(/<b>|[\u2068\u2069]/);

  const files = [];
  for (const format of ['Edge list', 'CSV', 'DOT', 'GraphML']) files.push(await exported(format));
  expect(files[1].text).not.toMatch(/(^|,)"?=/m);
  for (const { bytes } of files) {
    const before = await app.input.inputValue();
    await app.openFile(bytes);
    await expect(app.input).not.toHaveValue(before);
    await app.settled();
    await expectWeight(app, 0.3);
    await expect(app.pipe(1)).toHaveAccessibleName(`Edge ${name}–=1+1: weight 0.1, waiting`);
  }
});

for (const towns of [100, 3000]) {
  test(
    `a forest of ${towns} towns with parallel edges and self-loops is stepped through`,
    { tag: '@sweep' },
    async ({ app }) => {
      const roads = Array.from({ length: towns - 2 }, (_, i) => `Town ${i},Town ${i + 2},1.5\n`);
      await openGraph(
        app,
        `from,to,weight\nTown 0,Town 0,-1\nTown 0,Town 2,0.5\nTown 2,Town 0,0.75\n${roads.join('')}`,
      );
      await expect(app.answer).toHaveText(
        `The lightest spanning forest, of 2 trees, has weight ${1.5 * (towns - 2) - 1}`,
      );
      for (const [edge, said] of [
        [1, 'back to itself'],
        [3, 'runs beside'],
      ] as const) {
        await goTo(app, 'Edge', edge);
        await expect(app.explanation).toContainText(said);
        await expect(app.pipe(edge)).toBeVisible();
      }
      await goTo(app, 'Vertex', 'Town 77');
      await expect(app.map.getByRole('img', { name: /^Vertex Town 77:/ })).toBeInViewport();
      await press(app, 'Last step');
      await expect(app.explanation).toContainText('The forest is complete');
    },
  );
}
