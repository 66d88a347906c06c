import { readFileSync } from 'node:fs';
import { encodeLink } from '../src/link/format';
import { CITY } from '../src/link/fragment';
import { CASES } from '../src/testing/cases';
import { type App, expect, test } from './app';
import { violations } from './axe';
import { fixture } from './cityFiles';
import { expectSaved, reload } from './storage';
import { dialog, press } from './tour';

const TABLE = fixture('cases/readings/minus-one-table.txt');

const preview = (app: App) => dialog(app).getByRole('region', { name: 'Preview' });
const field = (app: App, name: string) => dialog(app).getByRole('combobox', { name, exact: true });

test('a pasted table in doubt is asked about, and the choice is in the text, saved and undoable', async ({
  app,
  page,
}) => {
  await app.open();
  await app.paste(TABLE);
  await expect(field(app, 'No edge')).toBeFocused();
  await expect(field(app, 'No edge')).toHaveAccessibleDescription(/[-−]1/);
  await expect(preview(app)).toContainText('4 vertices, 4 edges and 1 component');
  expect(await violations(page)).toEqual([]);

  await field(app, 'No edge').selectOption({ label: 'Another value…' });
  await dialog(app).getByRole('textbox').fill('4');
  await expect(preview(app)).toContainText('5 edges');
  await field(app, 'No edge').selectOption('-1');
  await press(app, 'Apply');
  await expect(app.input).toHaveValue(`# Read as: no-edge=-1\n${TABLE}`);
  await expect(app.answer).toHaveText(/every vertex has weight 9\s*$/);

  await press(app, 'Undo');
  await expect(app.input).toHaveValue(TABLE);
  await press(app, 'Redo');
  await expectSaved(app);
  await reload(app);
  await expect(app.answer).toHaveText(/every vertex has weight 9\s*$/);
});

test('a dismissed doubt stays in view, and typing does not bring the dialog back', async ({ app, page }) => {
  await app.open();
  await app.paste(TABLE);
  const question = await dialog(app).locator('.doubt').innerText();
  await page.keyboard.press('Escape');
  await expect(app.input).toBeFocused();
  await page.keyboard.type('\n');
  await app.settled();
  await expect(dialog(app)).toBeHidden();
  await expect(page.getByText(question)).toBeVisible();
  await expect(app.answer).toContainText('May be misread');
  await press(app, 'Read as…');
  await expect(dialog(app)).toContainText(question);
});

test('a file in an old encoding is previewed, and becomes editable text', async ({ app }) => {
  const bytes = readFileSync(`${CASES}/readings/windows-1251.csv`);
  const text = new TextDecoder('windows-1251').decode(bytes).replaceAll('\r', '');
  await app.open();
  await app.openFile(bytes);
  await field(app, 'Encoding').selectOption('windows-1251');
  await expect(preview(app)).toContainText(/\p{Script=Cyrillic}{4}/u);
  await press(app, 'Apply');
  await expect(app.input).toHaveValue(text);
});

test('a long total is rounded in the headline, and exact in the last step', async ({ app }) => {
  await app.open();
  await app.type('a b 12345.6\nb c 0.0789012345678901\n');
  await expect(app.answer).toContainText('weight 12345.68 (rounded)');
  await press(app, 'Last step');
  await expect(app.explanation).toContainText('12345.6789012345678901');
});

test('a link in doubt opens no dialog, and an embed shows the doubt', async ({ app, page }) => {
  const code = await encodeLink({ text: TABLE, positions: null, step: 0 });
  await app.open(`./${CITY}${code}`);
  await expect(app.answer).toContainText('May be misread');
  await expect(dialog(app)).toBeHidden();
  await app.open(`./?embed${CITY}${code}`);
  await expect(page.locator('.notice')).toContainText(/[-−]1.*no edge/);
});
