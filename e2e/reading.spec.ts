import { readFileSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { LIMIT } from '../src/city/limits';
import { type App, SAMPLE_1, SAMPLE_2, expect, test } from './app';
import { openCity, press } from './tour';

const CASES = new URL('fixtures/cases/', import.meta.url);
const bytesOf = (path: string) => readFileSync(new URL(path, CASES));
const selected = (app: App) =>
  app.input.evaluate((field: HTMLTextAreaElement) => field.value.slice(field.selectionStart, field.selectionEnd));

test('every messy file gives the answer of the clean one', { tag: '@sweep' }, async ({ app }) => {
  await openCity(app, bytesOf('messy/clean.in').toString());
  const clean = await app.answer.innerText();
  for (const name of readdirSync(new URL('messy', CASES)).filter((name) => name.endsWith('.in'))) {
    await test.step(name, async () => {
      await app.type(SAMPLE_1);
      await app.expectDays(1);
      await app.openFile(bytesOf(`messy/${name}`), name);
      await expect(app.answer).toContainText(clean, { useInnerText: true });
      await expect(app.alert).toHaveCount(0);
    });
  }
});

test(
  'every refused file gets its cause, a way to its line, and its repair as one undoable click',
  { tag: '@sweep' },
  async ({ app }) => {
    await app.open();
    const rows = bytesOf('refused/expected.tsv').toString().split('\n').slice(1).filter(Boolean);
    for (const [name, line, cause, repair] of rows.map((row) => row.split('\t'))) {
      await test.step(name, async () => {
        const text = bytesOf(`refused/${name}.in`).toString();
        await app.openFile(text);
        await expect(app.input).toHaveValue(text);
        await app.settled();
        // These two are whole lists of edges, and so plain graphs.
        if (['header-without-d', 'no-header'].includes(name)) return expect(app.answer).toHaveText(/has weight 4\b/);
        await expect(app.alert).toContainText(cause.replace(', said before any allocation', ''), { ignoreCase: true });
        await expect(app.answer).toContainText('Out of date');
        if (line) {
          await press(app, `Line ${line}`);
          expect(await selected(app)).toBe(text.split('\n')[Number(line) - 1]);
        }
        if (!repair) return;
        await app.alert.getByRole('button', { name: repair }).click();
        await expect(app.alert).toHaveCount(0);
        await expect(app.answer).not.toContainText('Out of date');
        await press(app, 'Undo');
        await expect(app.input).toHaveValue(text);
      });
    }
  },
);

const EDGE_LISTS = {
  'with no header, numbered from 0, in any order': '0 1 4\n1 2 3\n0 2 1\n2 3 7\n',
  'with N and M but no D, in any order': '4 4\n1 2 4\n2 3 3\n1 3 1\n3 4 7\n',
  'with N and M, numbered from 0, in any order': '4 4\n0 1 4\n1 2 3\n0 2 1\n2 3 7\n',
  'from a spreadsheet': 'from,to,weight\n1,2,4\n2,3,3\n1,3,1\n3,4,7\n',
};

for (const [kind, text] of Object.entries(EDGE_LISTS)) {
  test(`an edge list ${kind} opens at once, and becomes a city in a click`, { tag: '@sweep' }, async ({ app }) => {
    await app.open();
    await app.type(text);
    await expect(app.answer).toHaveText(/has weight 11\b/);
    await press(app, 'Make it a contest city');
    await expect(app.alert).toHaveCount(0);
    await expect(app.answer).toContainText(/\b11 a month/);
  });
}

test('a whole problem page offers its cities, and the one picked is checked against its output', async ({ app }) => {
  const sample = (number: number, city: string, days: number) =>
    `Sample Input ${number}\n${city}Output for Sample Input ${number}\n${days}\n`;
  await app.open();
  await app.paste(sample(1, SAMPLE_1, 1) + sample(2, SAMPLE_2, 2));
  await expect(app.alert).toContainText('2 cities');
  await press(app, /^Sample Input 2/);
  await expect(app.answer).toContainText(/^2 days.*10 a month.*Agrees/);
  await press(app, 'Undo');
  await expect(app.alert).toContainText('2 cities');
});

test('the page says what it skipped, and when an expected answer differs', async ({ app, page }) => {
  await app.open();
  await app.type(`My homework\n${SAMPLE_1}Output\n3\n`);
  await expect(app.answer).toContainText(/^1 day.*Differs.*3/);
  await expect(page.getByText(/skipped/i).first()).toBeVisible();
});

test('a binary file and one past the limit are turned away, and the city stays', async ({ app, page }, info) => {
  await openCity(app, SAMPLE_1);
  await app.openFile(readFileSync(new URL('../public/icon-192.png', import.meta.url)), 'photo.png');
  await expect(app.alert).toContainText(/photo\.png.*binary/);
  const huge = info.outputPath('huge.in');
  writeFileSync(huge, SAMPLE_2);
  truncateSync(huge, LIMIT.bytes + 1);
  await page.getByLabel('Open file').setInputFiles(huge);
  await expect(app.alert).toContainText(/huge\.in.*64 MB/);
  await expect(app.input).toHaveValue(SAMPLE_1);
  await app.expectDays(1);
});

test('markup and control characters in a mistake are quoted as short plain text', async ({ app }) => {
  await app.open();
  await app.type(`3 2 0\n1 2 1\n2 3 <i>\u0007${'x'.repeat(500)}</i>\n`);
  await expect(app.alert).toContainText('<i>');
  await expect(app.alert).not.toContainText('\u0007');
  expect((await app.alert.innerText()).length).toBeLessThan(250);
});
