import { unmarked } from '../src/city/words';
import { LESSONS } from '../src/teach/lessons';
import { outlineOf } from '../src/teach/lessons/lesson';
import { passageAfter } from '../src/teach/lessons/marks';
import { type Question, buttonsOf } from '../src/teach/lessons/question';
import { answersTo, solutionOf } from '../src/testing/lessons';
import { type App, SAMPLE_1, expect, test } from './app';
import { fixture } from './cityFiles';
import { PHONE, boxOf, feedback, openCity, press } from './tour';

const answer = (app: App, name: string) => press(app, name.includes('–') ? new RegExp(`^Pipe ${name}:`) : name);
const heading = (app: App, number: number) => app.page.getByRole('heading', { name: new RegExp(`^${number}\\. `) });

LESSONS.forEach((lesson, index) => {
  test(
    `the lesson at #lesson=${lesson.id} is finished, each question after a wrong and then a right answer`,
    { tag: '@sweep' },
    async ({ app, page }) => {
      await app.open(`./#lesson=${lesson.id}`);
      await expect(heading(app, index + 1)).toBeVisible();
      const answers = [];
      for (const spot of outlineOf(lesson)) {
        const { id, text, question, exercise } = passageAfter(lesson, spot, answers);
        await expect(page.locator('.passage')).toContainText(unmarked(text[0]).replaceAll('*', ''));
        if (question ?? exercise) await expect(app.button('Skip')).toBeVisible();
        const wrong = question && answersTo(question, spot.run.city).find((it) => question.judge(it).tone === 'bad');
        if (wrong !== undefined) {
          await give(app, question, wrong);
          answers.push([id, wrong]);
        }
        for (const answer of solutionOf(lesson, spot, answers)) {
          if (exercise) await makeMove(app, answer[1], answer[2]);
          else await give(app, passageAfter(lesson, spot, answers).question, answer[1]);
          answers.push(answer);
        }
        if (spot !== outlineOf(lesson).at(-1)) await press(app, 'Continue');
      }
      await expect(page.getByText('Lesson complete')).toBeVisible();
      await press(app, /^(Next lesson|Finish)$/);
      await expect(index + 1 < LESSONS.length ? heading(app, index + 2) : app.input).toBeVisible();
    },
  );
});

async function give(app: App, question: Question, answer: number) {
  const label = buttonsOf(question).find(([button]) => button === answer)?.[1];
  if (label) await app.button(label).click();
  else if (question.kind === 'slider') await app.page.getByRole('slider', { name: question.label }).fill(`${answer}`);
  else if (question.kind === 'pipe') await app.pipe(answer + 1).click();
  // The first right split is one building alone.
  else await app.building(1 + (question.kind === 'split' ? Math.log2(answer) : answer)).click();
  await expect(feedback(app)).toContainText(question.judge(answer).lead);
}

async function makeMove(app: App, kind: string, value: number) {
  if (kind === 'days') await app.page.getByLabel('Days', { exact: true }).fill(`${value}`);
  else if (value !== undefined) await app.pipe(value + 1).click();
  const button = {
    accept: 'Accept',
    reject: 'Reject',
    fit: /^Fit the enhancer/,
    check: 'Check my plan',
    days: 'Check',
  };
  if (button[kind]) await press(app, button[kind]);
}

test('a skipped task keeps a lesson from its tick, until it is done', async ({ app, page }) => {
  await app.open();
  await press(app, /Start lesson 1/, 'Continue', 'Skip', 'Continue');
  await press(app, /^Pipe 2–3:/, 'Continue', 'Continue', /^Pipe 2–3:/, 'Continue', 'Continue', '7', 'Continue');
  for (const pipe of ['1–2', '1–3', '2–4', '3–5', '4–6', '5–7', '7–8']) await answer(app, pipe);
  await press(app, 'Continue', 'Continue', 'Continue');
  await expect(page.getByText('You skipped 1 task.')).toBeVisible();
  await press(app, 'Go to it');
  await answer(app, '2–3');
  await press(app, 'Lessons');
  await expect(page.getByRole('img', { name: 'Finished' })).toHaveCount(1);
  await press(app, 'Reset my progress');
  await expect(page.getByRole('img', { name: 'Finished' })).toHaveCount(0);
});

test('stored progress of version 1 gives its tick and its passage, but not in an embed', async ({ app, page }) => {
  await app.open();
  await page.evaluate((json) => localStorage.setItem('watermoo.lessons', json), fixture('formats/v1/lessons.json'));
  await app.open('./?embed#lesson=rescue');
  await press(app, 'Continue');
  await expect(heading(app, 7)).toContainText('part 1 of 5');
  await app.open('./#lesson=rescue');
  await expect(heading(app, 7)).toContainText('part 2 of 5');
  await expect(app.button('There is none')).toBeVisible();
  await press(app, 'Lessons');
  await expect(app.button(/^Finished/)).toContainText('Plans');
});

test('a union is made by pressing a building in the forest or on the map', async ({ app, page }) => {
  const parents = page.getByRole('list', { name: 'Parents' }).getByRole('listitem');
  await app.open('./#lesson=code');
  await press(app, 'Skip', 'Skip', 'Continue');
  await expect(parents).toHaveText([/1$/, /2$/, /3$/, /4$/, /5$/]);
  await press(app, 'Continue');
  await page.locator('.forest-target').first().click();
  await expect(feedback(app)).toContainText('Now 3–4');
  await app.building(3).click();
  await expect(parents).toHaveText([/2$/, /2$/, /4$/, /4$/, /5$/]);
});

test('the last lesson shows a solution on request, and leads to Test my program and back', async ({ app, page }) => {
  await app.open('./#lesson=code');
  for (const { passage } of outlineOf(LESSONS.at(-1)).slice(0, -1)) {
    await expect(page.locator('.passage')).toContainText(unmarked(passage.text[0]).replaceAll('*', ''));
    await press(app, passage.question ? 'Skip' : 'Continue');
  }
  await press(app, 'Show Python');
  await expect(page.getByRole('dialog')).toContainText('def find(a)');
  await page.keyboard.press('Escape');
  await press(app, 'Test my program');
  await expect(page.getByLabel('What did your program print?')).toBeVisible();
  await page.goBack();
  await press(app, 'Test my program', 'Back to the lesson');
  await expect(app.button('Show Python')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('feedback leaves the map where it is, and the player is whole', async ({ app, page }) => {
    await app.open('./#lesson=ties');
    await press(app, 'Continue');
    const before = await app.map.boundingBox();
    await app.pipe(5).tap();
    await expect(feedback(app).locator('p')).toBeInViewport({ ratio: 1 });
    expect(await app.map.boundingBox()).toEqual(before);
    await expect(page.getByRole('group', { name: 'Timeline' })).toBeInViewport({ ratio: 1 });
  });

  test('a task that is out of sight is pointed to', async ({ app, page }) => {
    await page.setViewportSize({ width: 390, height: 605 });
    await app.open('./#lesson=why');
    await expect(page.getByText('Your turn')).not.toBeInViewport();
    await expect(app.button('Read on')).toBeVisible();
    // A press scrolls one panel's height, so a long passage may take more than one.
    await expect(async () => {
      if (await app.button('Read on').isVisible()) await app.button('Read on').tap({ timeout: 2000 });
      await expect(app.button('Read on')).toBeHidden({ timeout: 1000 });
    }).toPass();
    await expect(page.getByText('Your turn')).toBeInViewport();
    const task = await boxOf(page.getByText('Your turn').locator('..'));
    expect(task.y + task.height).toBeLessThanOrEqual((await boxOf(app.button('Skip'))).y);
  });
});

test('the user’s own city is kept through a lesson, and through a reload in it', async ({ app, page }) => {
  await openCity(app, SAMPLE_1);
  await press(app, 'Lessons', /Breaking ties/, 'Continue');
  await app.building(2).press('Shift+ArrowDown');
  await expect(page).toHaveURL(/#lesson=ties$/);
  await page.reload();
  await expect(heading(app, 5)).toBeVisible();
  await expect(page.getByRole('img', { name: 'Passage 2 of' })).toBeVisible();
  await press(app, 'Close this panel');
  await expect(app.input).toHaveValue(SAMPLE_1);
  await expect(app.map.locator('[data-building]')).toHaveCount(4);
  await expect(page).not.toHaveURL(/#/);
});

test('a learner can step away from a passage and come back to it', async ({ app, page }) => {
  await app.open('./#lesson=kruskal');
  await press(app, 'Continue', 'Last step');
  await expect(app.button('Back to the lesson')).toBeVisible();
  await press(app, 'First step');
  await expect(app.explanation).toBeVisible();
  await press(app, 'Back to the lesson');
  await expect(page.getByRole('img', { name: 'Passage 1 of' })).toBeVisible();
});

test('Back crosses from the rescue’s second city to the last passage of its first', async ({ app, page }) => {
  await app.open('./#lesson=rescue');
  await press(app, 'Continue', 'Skip', 'Continue', 'Continue');
  await expect(page.getByText('Try the checklist')).toBeVisible();
  await press(app, 'Back');
  await expect(page.getByRole('img', { name: /Passage (\d) of \1/ })).toBeVisible();
  await expect(app.building(5)).toBeVisible();
});

test('a lesson opens even when its city is the one on screen', async ({ app }) => {
  await app.open();
  await press(app, 'Examples', /^Sample 2/, 'Lessons', /^6 The enhancer/, 'Continue');
  await answer(app, '1–2');
  await expect(feedback(app)).toContainText('10');
});

test('a link to no lesson offers the lessons', async ({ app }) => {
  await app.open('./#lesson=nothing');
  await expect(app.alert).toContainText('no lesson');
  await press(app, /Kruskal/);
  await expect(heading(app, 2)).toBeVisible();
});

test('pressing Enter again and again stops at a task, and does not skip it', async ({ app, page }) => {
  await app.open('./#lesson=ties');
  await expect(app.button('Continue')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.locator('.passage')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('img', { name: 'Passage 2 of' })).toBeVisible();
});
