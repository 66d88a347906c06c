import type { Locator, Page } from '@playwright/test';
import { type Shape, shapedCity } from '../src/city/generate/shapes';
import { writeCity } from '../src/city/write';
import { type App, expect } from './app';
import { fixture } from './cityFiles';

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** For a medium layout or a huge city on a busy machine. */
export const LONG_WORK = { timeout: 90_000 };

export const shapedText = (shape: Shape, buildings: number, pipes: number) =>
  writeCity(shapedCity(shape, buildings, pipes));

export const expectTheme = (page: Page, theme: string) =>
  expect(page.locator('html')).toHaveAttribute('data-theme', theme);

export const dialog = (app: App) => app.page.getByRole('dialog');
export const feedback = (app: App) => app.page.locator('.feedback');
export const figure = (app: App, name: string) => app.page.getByRole('term').filter({ hasText: name }).locator('+ dd');
export const stepOf = async (app: App) => Number(await app.slider.inputValue());

/** Controls that are kept in a menu, unless what is open calls for a button of their own. */
const MENUS: Record<string, string> = {
  Ties: 'Labs',
  Enhancer: 'Labs',
  'Draw your own': 'Examples',
  'Random city': 'Examples',
  'Random graph': 'Examples',
  'Make it a plain graph': 'Examples',
  'Make it a contest city': 'Examples',
  'Zoom in': 'View',
  'Zoom out': 'View',
  'The map as text': 'View',
  'Hide the input panel': 'View',
  'Hide the side panel': 'View',
  'Switch theme': 'View',
};

/** The button of that name, after opening its menu if it is in one. */
async function reach(app: App, name: string | RegExp) {
  const button = app.button(name);
  if (typeof name !== 'string' || !(name in MENUS)) return button;
  const menu = app.button(MENUS[name]);
  await expect(button.or(menu).first()).toBeVisible();
  if (await button.isVisible()) return button;
  await menu.click();
  return app.button(new RegExp(`^${name}`));
}

/** Presses the buttons one after another. */
export async function press(app: App, ...names: (string | RegExp)[]) {
  for (const name of names) await (await reach(app, name)).click();
}

/** The control shows the choice once the algorithm's code has come. */
export async function pickAlgorithm(app: App, algorithm: string) {
  await app.page.getByLabel('Algorithm').selectOption(algorithm);
  await expect(app.page.getByLabel('Algorithm')).toHaveValue(algorithm);
  await app.settled();
}

export async function goTo(
  app: App,
  what: 'Step' | 'Day' | 'Pipe' | 'Building' | 'Edge' | 'Vertex',
  number: number | string,
) {
  await press(app, 'Go to');
  const field = dialog(app).getByRole('textbox', { name: what });
  await field.fill(String(number));
  await field.press('Enter');
  await expect(dialog(app)).toBeHidden();
}

/** Uses one of the Go to dialog's buttons: a phase, or a landmark such as "Next tie". */
export async function jump(app: App, name: string) {
  await press(app, 'Go to');
  await dialog(app).getByRole('button', { name, exact: true }).click();
  await expect(dialog(app)).toBeHidden();
}

export async function openCity(app: App, text: string) {
  await app.open();
  const before = await app.answer.innerText();
  await app.openFile(text);
  await expect(app.answer).not.toHaveText(before, { useInnerText: true });
  await expect(app.answer).toContainText('a month');
  await expect(app.page.locator('.app')).toHaveAttribute('data-busy', 'false', LONG_WORK);
  await expect(app.map.locator('.map-surface')).toBeAttached();
}

export async function boxOf(locator: Locator) {
  await expect(locator).toBeVisible();
  return (await locator.boundingBox())!;
}

const shows = (locator: Locator) => expect(locator.first()).toBeVisible();

async function inDialog(app: App, opener: string, look: Look) {
  await press(app, opener);
  await shows(dialog(app));
  await look(`the dialog ${opener}`);
  await app.page.keyboard.press('Escape');
  await expect(dialog(app)).toBeHidden();
}

/** On a phone the panels are tabs; on a wide screen they are all in view. */
async function tab(app: App, name: string) {
  if (await app.button(name).isVisible()) await press(app, name);
}

type Look = (state: string) => Promise<void>;

/** Walks that between them reach every mode, menu and dialog. Each calls `look` wherever there is something new. */
export const TOURS: Record<string, (app: App, look: Look) => Promise<void>> = {
  async 'the timeline'(app, look) {
    await app.open();
    await look('the first screen');
    await press(app, 'Examples', /^The rescue/);
    await app.expectDays(2);
    await tab(app, 'List');
    await goTo(app, 'Day', 1);
    await shows(app.page.getByRole('img', { name: /cost falls/ }));
    await look('a day');
    await jump(app, 'The rescue');
    await look('the rescue');
    await goTo(app, 'Pipe', 7);
    await app.page.getByText('Under the hood').click();
    await shows(app.page.getByRole('list', { name: 'Pseudocode' }));
    await look('Kruskal, under the hood');
  },

  async 'the menus and dialogs'(app, look) {
    await app.open();
    for (const menu of ['Examples', 'Export']) {
      await press(app, menu);
      await look(`the menu ${menu}`);
      await app.page.keyboard.press('Escape');
    }
    await tab(app, 'Input');
    for (const opener of ['Help', 'Lessons', 'Go to', 'The map as text', 'Random city']) {
      await inDialog(app, opener, look);
    }
    await press(app, 'My cities', 'Save');
    await shows(app.button(/^Delete Untitled/));
    await look('the dialog My cities');
  },

  async 'the labs'(app, look) {
    await app.open();
    await press(app, 'Ties');
    await shows(app.button(/^Shuffled.*day/));
    await look('the tie rules');
    await press(app, 'Watch Kruskal do it');
    await shows(app.button('End what-if'));
    await look('a what-if');
    await press(app, 'End what-if', 'Every, some, none');
    await shows(figure(app, 'In every'));
    await look('the marked pipes');
    await press(app, 'Enhancer');
    await app.page.getByLabel('Try another pipe').fill('7');
    await shows(feedback(app).locator('p'));
    await look('the enhancer');
    await press(app, 'Practice');
    await shows(app.button('Accept'));
    await look('predicting');
    await press(app, 'Be the planner', 'Hint');
    await shows(feedback(app).locator('p'));
    await look('planning');
    await press(app, 'Test my program');
    await app.page.getByLabel('What did your program print?').fill('9');
    await press(app, 'Check');
    await shows(app.explanation);
    await look('testing a program');
  },

  async 'a lesson, presenting and embedding'(app, look) {
    await app.open('./#lesson=kruskal');
    await press(app, 'Continue', 'Continue', 'Accept it');
    await look('a lesson');
    await press(app, 'Close this panel', 'Present');
    await look('presenting');
    await app.open('./?embed');
    await look('embedded');
  },

  async 'drawing and bad input'(app, look) {
    await app.open();
    await app.button('Draw').click();
    await app.pipe(2).click();
    await look('drawing, with a pipe chosen');
    await press(app, 'Examples', /^Draw your own/);
    await app.expectDays(0);
    await look('an empty map');
    await app.openFile('4 3 0\n1 2 1\n2 3 1\n3 1 1\n');
    await shows(app.alert);
    await look('a refusal');
  },

  async 'a plain graph'(app, look) {
    await app.open();
    await press(app, 'Examples', /^Table of towns/);
    await expect(app.answer).toContainText('weight');
    await look('a plain graph');
    await jump(app, 'Next tie');
    await look('a tie in a plain graph');
    await inDialog(app, 'Go to', look);
    await press(app, 'Ties');
    await shows(app.button(/^Shuffled.*weight/));
    await look('a plain graph’s tie rules');
    await press(app, 'Draw', /^Vertex Cobham/);
    await look('renaming a vertex');
  },

  async 'the other algorithms'(app, look) {
    await app.open();
    await press(app, 'Examples', /^Riverside/);
    await app.expectDays(2);
    await pickAlgorithm(app, 'prim');
    await shows(app.page.getByLabel('Prim starts from'));
    await goTo(app, 'Building', 5);
    await tab(app, 'List');
    await look('Prim');
    await press(app, 'Distance table');
    await look('Prim’s distance table');
    await pickAlgorithm(app, 'boruvka');
    await jump(app, 'Next merge');
    await look('Borůvka');
    await press(app, 'Ties', 'Each tree', 'Next tree');
    await look('walking the trees');
    await press(app, 'Three algorithms');
    await shows(app.page.getByText('All three end'));
    await look('the algorithms side by side');
  },

  async 'running a class'(app, look) {
    await app.open();
    await press(app, 'Examples', /^Riverside/, 'Hide answers', 'Next step', 'Next step');
    await shows(app.explanation.getByText('Accept or reject?'));
    await look('a question');
    await press(app, 'Ties');
    await look('hidden tie rules');
    await press(app, 'Export', /^Print/);
    await shows(dialog(app));
    await look('the dialog Print');
    await app.page.keyboard.press('Escape');
    await press(app, 'Practice', 'How many days?');
    await look('how many days');
    await press(app, 'Homework');
    await app.page.getByLabel('Hand-in links').fill(fixture('formats/v1/hand-ins.txt'));
    await shows(app.page.getByRole('table'));
    await look('the teacher’s table');
    await app.page.getByRole('link', { name: 'P1' }).click();
    await press(app, 'Next choice');
    await look('a replay');
    await app.open(`./${fixture('formats/v2/homework-link.txt').trim()}`);
    await app.page.getByText('Hand in', { exact: true }).click();
    await look('homework');
    await app.open('./#lesson=why');
    await app.building(2).click();
    await look('a cut of the learner’s own');
  },

  async 'larger cities'(app, look) {
    await openCity(app, shapedText('random', 100, 300));
    await goTo(app, 'Day', 1);
    await look('a medium city');
    await openCity(app, shapedText('path', 2000, 4000));
    await goTo(app, 'Day', 1);
    await look('a large city');
    await goTo(app, 'Step', 900);
    await look('a large city’s districts');
    await tab(app, 'Input');
    await inDialog(app, 'The map as text', look);
  },
};
