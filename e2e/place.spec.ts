import { type App, SAMPLE_1, SAMPLE_2, expect, test } from './app';
import { fixture } from './cityFiles';
import { choose, goToStep } from './mapActions';
import { feedback, figure, openCity, press } from './tour';

const LINK = fixture('formats/v1/link.txt').trim();

const expectPassage = ({ page }: App, number: number) =>
  expect(page.getByRole('img', { name: `Passage ${number} of` })).toBeVisible();

test('a shared city is still there after a lesson', async ({ app, page }) => {
  await app.open(LINK);
  await press(app, 'Lessons', /Breaking ties/, 'Continue', 'Close this panel');
  await expect(app.input).toHaveValue(SAMPLE_2);
  await expect(app.explanation).toContainText('Accept 1–5');
  expect(new URL(page.url()).hash).toBe(LINK);
});

test('Back and Forward move between the things that were opened, and not between steps', async ({ app, page }) => {
  await openCity(app, SAMPLE_1);
  await goToStep(app, 3);
  await page.goto(LINK);
  await expect(app.explanation).toContainText('Accept 1–5');
  await press(app, 'Next step', 'Lessons', /Kruskal/, 'Continue', 'Continue');

  await page.goBack();
  await expect(app.explanation).toContainText('Accept 1–2');
  await page.goBack();
  await expect(app.input).toHaveValue(SAMPLE_1);
  await expect(app.slider).toHaveValue('3');
  await page.goForward();
  await page.goForward();
  await expectPassage(app, 3);

  // After a reload the places are gone, and each entry opens on what its address names. A lesson keeps its passage.
  await page.reload();
  await expectPassage(app, 3);
  await page.goBack();
  await expect(app.explanation).toContainText('Accept 1–5');
});

test('hiding the side panel keeps a lesson’s passage and the planner’s days', async ({ app }) => {
  await openCity(app, SAMPLE_2);
  await press(
    app,
    'Practice',
    'Be the planner',
    /^Pipe 1–3:/,
    /^Pipe 1–2:/,
    'Hide the side panel',
    'Show the side panel',
  );
  await expect(figure(app, 'Days')).toHaveText('1');
  await press(app, 'Lessons', /Plans, costs/, 'Continue', 'Hide the side panel', 'Show the side panel');
  await expectPassage(app, 2);
});

test('Undo in Draw stays in Draw', async ({ app, page }) => {
  await app.open();
  await goToStep(app, 5);
  await page.getByLabel('Enhancer D').fill('4');
  await expect(app.input).toHaveValue(/^7 11 4\n1 2 4/);
  await app.button('Draw').click();
  await press(app, /^Pipe 1–2:/);
  await page.keyboard.type('9\n');
  await expect(app.input).toHaveValue(/^7 11 4\n1 2 9/);
  await press(app, 'Undo');
  await expect(app.input).toHaveValue(/^7 11 4\n1 2 4/);
  await app.settled();
  await expect(app.button('Draw')).toHaveAttribute('aria-pressed', 'true');
  await expect(app.slider).toHaveValue('0');
});

test('the pipe tried in one city is not praised in the next', async ({ app }) => {
  await app.open();
  await press(app, 'Enhancer', /^Pipe 2–3:/);
  await expect(feedback(app)).toContainText('With the enhancer on');
  await choose(app, 'Examples', 'Sample 2');
  await expect(app.answer).toContainText('10 a month');
  await app.settled();
  await expect(feedback(app)).toBeEmpty();
});
