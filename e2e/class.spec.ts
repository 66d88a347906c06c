import { type App, SAMPLE_2, expect, test } from './app';
import { downloadOf, fixture } from './cityFiles';
import { dialog, feedback, figure, press, pickAlgorithm } from './tour';

const LETTERS = fixture('cases/graphs/letters.txt');

async function copied(app: App, button: string) {
  await app.page.evaluate(() => navigator.clipboard.writeText(''));
  await press(app, button);
  await expect.poll(() => app.page.evaluate(() => navigator.clipboard.readText())).toContain('#');
  return app.page.evaluate(() => navigator.clipboard.readText());
}

async function follow(app: App, link: string) {
  await app.page.goto('about:blank');
  await app.open(link);
}

/** What the eye and a screen reader get. */
const everything = async ({ page }: App) =>
  (await page.locator('body').innerText()) + (await page.locator('body').ariaSnapshot());

for (const [kind, text, answer] of [
  ['a plain graph', 'A B 40.5\nB C 30\nA C 30\nC D 17\nB D 30\n', /\b77\b|\d+ minimum spanning|of 8\b/],
  ['a city', '4 5 4\n1 2 300\n2 4 100\n3 4 400\n1 4 100\n1 3 200\n', /\b2 days|\b396\b|\d+ minimum spanning|of 11\b/],
] as const) {
  test(
    `no hidden state of ${kind} holds the answer, on screen, in a dialog or in an export`,
    { tag: '@sweep' },
    async ({ app, page }) => {
      await app.open();
      await app.type(text);
      expect(await everything(app)).toMatch(answer);
      await press(app, 'Hide answers');
      const scan = async () => expect(await everything(app)).not.toMatch(answer);
      await press(app, 'Next step');
      await page.getByText('Under the hood').click();
      for (const algorithm of ['boruvka', 'prim', 'kruskal']) {
        await pickAlgorithm(app, algorithm);
        await press(app, 'First step');
        for (let presses = 0; presses < 4; presses++) {
          await scan();
          await press(app, 'Next step');
        }
      }
      expect((await downloadOf(app, () => press(app, 'Export', /^This step \(SVG/))).text).not.toContain('Answer');
      await press(app, 'Export');
      await expect(app.button(/^Decisions \(CSV/)).toBeDisabled();
      await page.keyboard.press('Escape');
      for (const opener of ['Go to', 'The map as text']) {
        await press(app, opener);
        await expect(dialog(app)).toBeVisible();
        await expect(dialog(app)).not.toContainText(/Day 1 to|The rescue/);
        await scan();
        await page.keyboard.press('Escape');
      }
      for (const lab of kind === 'a city' ? ['Ties', 'Enhancer', 'Practice'] : ['Ties', 'Practice']) {
        await press(app, lab);
        await expect(page.locator('.side-panel')).toContainText(/reveal|away|You are/);
        await app.settled();
        await scan();
        await press(app, lab);
      }
      await press(app, 'Next step');
      await follow(app, await copied(app, 'Share'));
      await expect(app.explanation).toContainText('?');
      await scan();
      await press(app, 'Show answer');
      await expect(app.answer).toHaveText(answer);
    },
  );
}

test('the class decides a tie by pressing a pipe, and the link keeps its choice', async ({ app, page }) => {
  await app.open();
  await press(app, 'Examples', /^All tied/, 'Hide answers', 'Next step', 'Next step');
  const title = app.explanation.getByRole('heading');
  await app.pipe(6).click();
  await expect(title).toHaveText(/Not quite/);
  await app.pipe(4).click();
  await expect(title).toHaveText('Accept 5–6');
  await press(app, 'Next step', /^3 2–5/);
  await expect(title).toHaveText('Accept 2–5');
  await follow(app, await copied(app, 'Share'));
  await press(app, 'Previous step', 'Previous step');
  await expect(title).toHaveText('Accept 5–6');
  await press(app, 'Ties');
  await expect(page.locator('.side-panel')).toContainText('Press to reveal');
  await press(app, /^Old first/);
  await expect(page.locator('.side-panel')).not.toContainText(/right rule|worst|never changes/);
});

test('the class plan works as written', async ({ app, page }) => {
  await app.open();
  await press(app, 'Examples', /^All tied/, 'Hide answers', 'Present');
  for (const title of ['Sort the pipes by cost', 'A tie: which is next?', 'Accept 1–4']) {
    await page.keyboard.press('PageDown');
    await expect(app.explanation.getByRole('heading')).toHaveText(title);
  }
  await expect(page.getByRole('region', { name: 'Working' }).getByRole('img', { name: 'accepted' })).toHaveCount(1);
  await page.keyboard.press('Escape');
  await press(app, 'Ties', /^Old first/);
  await expect(app.button(/^Old first/)).toContainText('0 days');
  await expect(app.button(/^New first/)).toContainText('Press to reveal');
  await press(app, /^By building/, 'Watch Kruskal do it');
  await expect(app.button('End what-if')).toBeVisible();
  await press(app, 'Export', /^Print/);
  await expect(dialog(app).getByLabel('Title')).toHaveValue('All tied');
  await page.keyboard.press('Escape');
  await press(app, 'Practice');
  await follow(app, await copied(app, 'Share'));
  await expect(page.getByRole('heading', { name: 'Homework' })).toBeVisible();
});

test('homework goes out, is attempted three ways, and comes back as a table', async ({ app, page }) => {
  await app.open();
  await app.type(LETTERS);
  await press(app, 'Practice');
  await pickAlgorithm(app, 'prim');
  await expect(page.getByText('You are Prim')).toBeVisible();
  const homework = await copied(app, 'Share');
  const attempts = { P1: [2, 1, 4, 7, 8], '=P2<i>': [1, 2, 3, 5, 7, 9], P3: [1, 2] };
  const links = [];
  for (const [name, pipes] of Object.entries(attempts)) {
    await follow(app, homework);
    if (name !== 'P1') await press(app, 'Someone else');
    await expect(app.answer).toHaveText('6 vertices, 9 edges');
    for (const [turn, pipe] of pipes.entries()) {
      await app.pipe(pipe).click();
      await press(app, 'Accept');
      if (turn !== 1 || name === 'P1') continue;
      await follow(app, homework);
      await page.getByRole('button', { name: 'Carry on' }).first().click();
    }
    if (name === 'P3') await page.getByText('Hand in', { exact: true }).click();
    await expect(page.locator('.hand-in')).toContainText(
      name === 'P1' ? 'No mistakes' : /1 mistake.*but so does edge A–C/,
    );
    await page.getByLabel('Your name').fill(name);
    links.push(await copied(app, 'Copy hand-in link'));
  }

  await follow(app, './');
  await press(app, 'Lessons', 'Homework');
  await page
    .getByLabel('Hand-in links')
    .fill(`Here is mine: ${links.join('.\n\nand ')} ${links[0]} ${links[1].slice(0, -20)}`);
  await expect(page.getByRole('row')).toHaveText([/Name/, 'P1Yes00', '=P2<i>Yes10', 'P3No10', 'P1Repeated', /Damaged/]);
  await expect(page.getByRole('list', { name: 'Most often wrong' })).toHaveText(/Choice 1.*holds A \(2 of 3\)/);
  expect((await downloadOf(app, () => press(app, 'Download CSV'))).text).toContain(`2,"'=P2<i>",yes,1,0,marked`);
  await page.getByRole('link', { name: 'P3' }).click();
  await press(app, 'Next choice');
  await expect(feedback(app)).toContainText('Not quite');
  await press(app, 'Next choice');
  await expect(app.pipe(2)).toHaveAttribute('data-state', 'accepted');
});

test('homework is set from Homework, and the pupil’s page holds only the task', async ({ app, page }) => {
  await app.open();
  await press(app, 'Export');
  await expect(page.getByRole('button', { name: /^(Print|Film|Contest input)/ })).toHaveText([
    /^Print/,
    /^Film/,
    /^Contest/,
  ]);
  await page.keyboard.press('Escape');
  await press(app, 'Lessons', 'Homework');
  const task = dialog(app).getByLabel('Task');
  await task.selectOption('How many days?');
  const days = await copied(app, 'Copy link');
  await page.keyboard.press('Escape');

  await app.type(LETTERS);
  await press(app, 'Practice', 'Homework');
  await expect(page.getByLabel('Hand-in links')).toBeInViewport({ ratio: 1 });
  await expect(task.locator('optgroup').first().locator('option')).toHaveText([/Kruskal/, /Prim/, /Borůvka/]);
  await task.selectOption('Predict: Prim');
  await dialog(app).getByLabel('from').fill('C');
  await expect(dialog(app).locator('[data-pipe]')).toHaveCount(9);
  const prim = await copied(app, 'Copy link');
  await expect(page.getByRole('link', { name: 'Preview' })).toHaveAttribute('href', prim);
  await task.selectOption('#lesson=plans');
  const lesson = await copied(app, 'Copy link');

  for (const [link, words] of [
    [days, /smallest number of days/],
    [lesson, /1\. Plans.*Continue/],
    [prim, /You are Prim.*\bC\b/],
  ] as const) {
    await follow(app, link);
    await expect(page.locator('.side-panel')).toContainText(words);
    await expect(app.input).toHaveCount(0);
    await expect(app.button(/^(Draw|Examples|Lessons|Ties|Enhancer|Practice|Export|Close this panel)$/)).toHaveCount(0);
    await expect(page.locator('body')).not.toContainText('cheating');
  }
  await page.evaluate(() => navigator.clipboard.writeText('X Y 1'));
  await page.keyboard.press('ControlOrMeta+v');
  await page.getByText('Hand in', { exact: true }).click();
  await expect(app.answer).toHaveText('6 vertices, 9 edges');

  await follow(app, lesson);
  await press(app, 'Continue', /^Pipe 2–3:/);
  await follow(app, lesson);
  await expect(app.button('Someone else')).toBeVisible();
  await expect(app.button('Continue')).toHaveCount(0);
  await press(app, 'Someone else', 'Continue');
  await expect(app.button('Skip')).toBeVisible();
  await page.getByRole('link', { name: 'Watermoo' }).click();
  await expect(app.input).toBeVisible();
});

test('stored homework, attempts and a lesson’s hand-in open', async ({ app, page }) => {
  await app.open();
  await page.evaluate((json) => localStorage.setItem('watermoo.attempts', json), fixture('formats/v1/attempts.json'));
  await follow(app, fixture('formats/v2/homework-link.txt').trim());
  await press(app, /^Carry on/);
  await expect(figure(app, 'Days')).toHaveText('1');
  await follow(app, /#handin=\S+/.exec(fixture('formats/v1/hand-ins.txt').trim().split('\n')[2])![0]);
  await press(app, 'Next choice');
  await expect(feedback(app)).toContainText('one stays dry');
});

test('a reload keeps the city’s name, and the passage that the player brought up', async ({ app, page }) => {
  await app.open();
  await app.openFile(SAMPLE_2, 'Week 4.in');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.reload();
  await expect(app.answer).toContainText('10 a month');
  expect((await downloadOf(app, () => press(app, 'Export', /^This step \(SVG/))).name).toBe('week-4-step-1.svg');

  await follow(app, '#lesson=kruskal');
  const passage = () =>
    page.evaluate(() => JSON.parse(localStorage.getItem('watermoo.lessons') ?? '{}').lessons?.kruskal?.passage);
  await expect(page.locator('.lesson')).toContainText('Continue');
  await press(app, 'Last step');
  await expect.poll(passage).toBe('method');
});

test('files carry the city’s name and the step', async ({ app }) => {
  await app.open();
  await app.openFile(SAMPLE_2, 'Week 4.in');
  await expect(app.answer).toContainText('10 a month');
  await press(app, 'Next step', 'Next step');
  const exported = (name: RegExp) => downloadOf(app, () => press(app, 'Export', name));
  expect((await exported(/^This step \(PNG/)).name).toBe('week-4-step-3.png');
  expect(await exported(/^Decisions \(Mark/)).toMatchObject({
    name: 'week-4-kruskal.md',
    text: expect.stringContaining('| 1 | 1–3 | 1 | accept |'),
  });
});
