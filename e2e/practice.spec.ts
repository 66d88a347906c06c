import { strFromU8, unzipSync } from 'fflate';
import { SINGLE_MISTAKES } from '../src/check/mistakes';
import { cityFrom } from '../src/city/examples';
import { readCity } from '../src/read/contest/read';
import type { CityReading } from '../src/read/reading';
import { decide } from '../src/solver';
import { type App, SAMPLE_2, expect, test } from './app';
import { downloadOf } from './cityFiles';
import { feedback, figure, openCity, press } from './tour';

async function choose(app: App, ...names: string[]) {
  for (const name of names) await press(app, new RegExp(`^Pipe ${name}:`));
}

async function guess(app: App, pipe: string, verdict: 'Accept' | 'Reject', told: RegExp) {
  await choose(app, pipe);
  await press(app, verdict);
  await expect(feedback(app)).toContainText(told);
}

async function check(app: App, told: RegExp) {
  await press(app, 'Check my plan');
  await expect(feedback(app)).toContainText(told);
}

test.beforeEach(async ({ app }) => {
  await openCity(app, SAMPLE_2);
  await press(app, 'Practice');
});

test.describe('Predict', () => {
  test('wrong guesses are explained on the map, and the run follows any right choice in a tie', async ({ app }) => {
    await guess(app, '1–2', 'Accept', /Not quite.*1–3.*cheapest/);
    await expect(app.map.locator('[data-spotlit]')).toHaveAttribute('data-line', '5');
    await guess(app, '1–5', 'Reject', /Not quite.*not connected yet/);
    await guess(app, '1–5', 'Accept', /Right/);
    await app.pipe(6).click();
    await expect(feedback(app)).toContainText('had its turn');
    await expect(app.button('Accept')).toBeDisabled();
    await guess(app, '1–3', 'Accept', /Right/);
    await guess(app, '2–3', 'Accept', /Right/);
    await guess(app, '1–2', 'Accept', /Not quite.*loop 1–3–2/);
    await expect(app.map.locator('[data-loop]')).toHaveCount(2);
    for (const pipe of [2, 5]) await expect(app.map.locator(`[data-line="${pipe}"]`)).toHaveAttribute('data-loop');
    await press(app, 'Reject');
    await expect(feedback(app)).toContainText('Right');
    await guess(app, '4–5', 'Accept', /complete.*12.*3 mistakes/);
    await expect(app.pipe(4)).toHaveAttribute('data-state', 'accepted');
    await press(app, 'Start over');
    await expect(figure(app, 'Districts')).toHaveText('5');
  });

  test('a new pipe may not take the place of an old one of its cost', async ({ app }) => {
    await app.type('3 3 0\n1 2 1\n2 3 1\n1 3 1\n');
    await guess(app, '1–3', 'Accept', /Not quite.*The old pipe goes first/);
  });
});

test.describe('Be the planner', () => {
  test.beforeEach(({ app }) => press(app, 'Be the planner'));

  test('the verdict names validity, cost or days, and accepts a best plan that is not the solver’s', async ({
    app,
  }) => {
    await choose(app, '1–3', '4–5');
    await expect(figure(app, 'Buildings')).toContainText('1 cut off');
    await check(app, /Not a valid plan.*5/);
    await press(app, 'Take back');
    await choose(app, '1–3', '1–2', '1–5', '1–4');
    await expect(figure(app, 'Cost')).toHaveText('12');
    await check(app, /too expensive.*12.*10/);
    await press(app, /Fit the enhancer/);
    await choose(app, '2–3');
    await check(app, /The best plan/);
    await choose(app, '1–4', '4–5');
    await check(app, /too slow.*3 days/);
  });

  test('hints alone solve another city, and the user’s own city is kept', async ({ app }) => {
    await press(app, 'Another city');
    await expect(app.building(6)).toBeVisible();
    for (let hints = 0; hints < 6; hints++) {
      await press(app, 'Hint');
      await expect(feedback(app)).toContainText('Hint');
      const hint = await feedback(app).innerText();
      if (hint.includes('enhancer')) await press(app, /the enhancer/);
      const pipes = hint.match(/\d+–\d+/g);
      if (!pipes) break;
      await choose(app, ...pipes);
    }
    await check(app, /The best plan/);
    await press(app, 'My city');
    await expect(app.input).toHaveValue(SAMPLE_2);
  });
});

test(
  'Test my program finds the mistake from what a program printed, and gives a judge its tests',
  { tag: '@sweep' },
  async ({ app, page }) => {
    const method = SINGLE_MISTAKES.find(({ mistakes }) => mistakes[0].id === 'strict')!;
    await app.open();
    await expect(app.button('Test my program')).toBeHidden();
    const own = '3 3 0\n1 2 7\n2 3 7\n1 3 7\n';
    await app.input.fill(own);
    await press(app, 'Test my program');
    const texts: string[] = [];
    for (let city = 1; city <= 4; city++) {
      if (city > 1) await press(app, 'Next city');
      await expect(page.locator('.trap pre')).not.toHaveText(texts.at(-1) ?? own);
      await expect(page.getByLabel('What did your program print?')).toHaveValue('');
      const text = (await page.locator('.trap pre').textContent())!;
      texts.push(text);
      await page.getByLabel('What did your program print?').fill(`Answer: ${method.days(cityFrom(text))}`);
      await page.keyboard.press('Enter');
    }
    await expect(page.getByText('gives all 4 of your answers: Testing cost < D')).toBeVisible();
    await page
      .getByRole('button', { name: /^City \d, wrong/ })
      .first()
      .click();
    await expect(app.explanation).toContainText('Rescue');
    await page.getByRole('button', { name: /^City 1,/ }).click();
    await expect(page.locator('.trap pre')).toHaveText(texts[0]);
    await press(app, 'Copy');
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(texts[0]);

    const files = unzipSync((await downloadOf(app, () => press(app, 'Tests (.zip)'))).bytes);
    const inputs = Object.keys(files).filter((name) => name.endsWith('.in'));
    const cities = inputs.map((name) => (readCity(files[name]) as CityReading).city);
    expect([cities[0].buildings, cities.at(-1)!.buildings]).toEqual([1, 100_000]);
    expect(inputs.map((name) => strFromU8(files[name.replace('.in', '.out')]))).toEqual(
      cities.map((city) => `${decide(city).answer.days}\n`),
    );
    await press(app, 'My city');
    await expect(app.input).toHaveValue(own);
  },
);

test('How many days? hides the answer, traces a wrong number to its mistake, and gets harder', async ({
  app,
  page,
}) => {
  await app.open();
  await press(app, 'Practice');
  await expect(app.answer).toHaveText('5 buildings, 6 pipes, D = 2');
  await press(app, 'How many days?');
  for (let level = 1; level <= 3; level++) {
    await expect(page.getByText(`Level ${level}.`)).toBeVisible();
    await app.settled();
    const { days } = decide(cityFrom(await app.input.inputValue())).answer;
    for (const guess of level === 3 ? [days + 1, days] : [days]) {
      await page.getByLabel('Days', { exact: true }).fill(String(guess));
      await press(app, 'Check');
      await expect(feedback(app)).toContainText(guess === days ? 'Right' : 'ignoring D');
    }
    await press(app, 'A harder city');
  }
});

test('the text does not point to a pipe of the timeline that Practice has covered', async ({ app, page }) => {
  await app.open();
  await press(app, 'Next step', 'Next step');
  await expect(page.locator('.line-band')).toBeVisible();
  await press(app, 'Practice');
  await expect(page.locator('.line-band')).toBeHidden();
});
