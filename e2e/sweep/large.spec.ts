import { writeFile } from 'node:fs/promises';
import { type Shape, shapedCity } from '../../src/city/generate/shapes';
import { num } from '../../src/city/words';
import { writeCity } from '../../src/city/write';
import { decide } from '../../src/solver';
import { type App, SAMPLE_1, expect, test } from '../app';
import { LONG_WORK, boxOf, goTo, jump, openCity, press, shapedText, stepOf, pickAlgorithm } from '../tour';

function fullSize(shape: Shape) {
  const city = shapedCity(shape, 100_000, 200_000);
  return { city, text: writeCity(city), days: decide(city).answer.days };
}

const labelled = (app: App) => app.map.locator('[data-building]');

/** Scrolls a list to its end, and gives its last row. */
async function lastRow(app: App, name: string, rows: number) {
  const list = app.page.getByRole('list', { name, exact: true });
  await list.locator('..').evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  const row = list.locator(`[aria-posinset="${rows}"]`);
  await expect(row).toBeInViewport({ ratio: 0.9 });
  expect(await list.getByRole('listitem').count()).toBeLessThan(100);
  return row;
}

test.describe('1,000 buildings and 5,000 pipes', () => {
  const text = shapedText('random', 1000, 5000);

  test('the answer comes before the layout, which shows progress and can be cancelled', async ({ app, page }) => {
    // The first layout is held back, so that it lasts however fast the machine is.
    await page.addInitScript(`const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (call) {
        if (call.task === 'arrange') Worker.prototype.postMessage = post;
        else post.call(this, call);
      }`);
    await app.open();
    await app.openFile(text);
    await expect(page.getByRole('progressbar', { name: /map/ })).toBeVisible();
    await app.expectDays(decide(shapedCity('random', 1000, 5000)).answer.days);
    await press(app, 'Next step', 'Cancel');
    await expect(page.getByRole('progressbar')).toBeHidden();
    await expect(app.slider).toHaveValue('1');
    await press(app, 'Start again');
    await expect(app.map.locator('canvas').first()).toBeVisible(LONG_WORK);
    await expect(app.slider).toHaveValue('1');
  });

  test('a day’s loop is a ring over the map, with the pipes that go on and off', async ({ app, page }) => {
    await openCity(app, text);
    await goTo(app, 'Day', 300);
    const ring = page.getByRole('img', { name: 'The loop of this day' });
    const said = await app.explanation.innerText();
    for (const end of said.match(/\d+–\d+/g)!.flatMap((pipe) => pipe.split('–')))
      await expect(ring.locator(`[data-building="${end}"]`)).toBeInViewport({ ratio: 1 });
    for (const state of ['filling', 'draining'])
      await expect(ring.locator(`[data-pipe][data-state=${state}]`)).toHaveCount(1);
  });

  test('labels come with the zoom, and the camera can follow the action', async ({ app, page }) => {
    await openCity(app, text);
    const costs = app.map.locator('[data-pipe]');
    await expect(costs).toHaveCount(0);
    for (let presses = 0; presses < 6; presses++) await press(app, 'Zoom in');
    await expect.poll(() => costs.count()).toBeGreaterThan(2);
    await press(app, 'Fit the map');
    await expect(costs).toHaveCount(0);

    await press(app, 'Follow the action');
    await goTo(app, 'Step', 500);
    const map = await boxOf(app.map);
    for (let steps = 0; steps < 5; steps++) {
      await page.keyboard.press('ArrowRight');
      const [, a, b] = /(\d+)–(\d+)/.exec(await app.explanation.getByRole('heading').innerText())!;
      for (const end of [a, b]) await expect(app.building(Number(end))).toBeInViewport();
      expect((await boxOf(app.building(Number(a)))).x).toBeGreaterThan(map.x);
    }
    await goTo(app, 'Building', 777);
    await expect(app.building(777)).toBeInViewport();
  });
});

test.describe('100,000 buildings and 200,000 pipes', () => {
  test('any step, day, pipe or building is reached by number, and the overview follows', async ({ app, page }) => {
    const { city, text, days } = fullSize('random');
    await openCity(app, text);
    await app.expectDays(days);
    const overview = page.getByRole('group', { name: /Overview/ });
    await goTo(app, 'Step', 2);
    await expect(app.map).toContainText('of 100,000 buildings');
    const seen = new Set([await overview.innerText()]);

    await goTo(app, 'Step', 50_000);
    await expect(app.slider).toHaveAttribute('aria-valuetext', /^50,000 of/);
    seen.add(await overview.innerText());
    await goTo(app, 'Pipe', 123_456);
    await expect(app.building(city.from[123_455] + 1)).toBeVisible();
    await expect(app.pipe(123_456)).toBeVisible();
    await goTo(app, 'Building', 100_000);
    await expect(app.building(100_000)).toBeVisible();
    await lastRow(app, 'Pipes by cost', 200_000);

    await goTo(app, 'Day', 20_000);
    await expect(app.explanation).toContainText(`Day 20,000 of ${num(days)}`);
    await expect(app.map.locator('[data-pipe][data-state=draining]')).toBeVisible();
    seen.add(await overview.innerText());
    await (await lastRow(app, 'Days', days)).click();
    await expect(app.explanation).toContainText(`Day ${num(days)} of`);
    expect(seen.add(await overview.innerText()).size).toBe(4);

    await pickAlgorithm(app, 'boruvka');
    await goTo(app, 'Building', 70_000);
    await expect(app.explanation).toContainText('Round 1: building 70000 points');
    await expect(overview).toContainText('70,000 pointed in round 1');
  });

  test('one building with 99,999 pipes plays through in half a minute', async ({ app, page }) => {
    await page.clock.install();
    await openCity(app, fullSize('star').text);
    await expect(app.map.getByRole('img', { name: 'The whole city' })).toBeVisible();
    const last = Number(await app.slider.getAttribute('max'));
    await page.clock.pauseAt(Date.now() + 600_000);
    await press(app, 'Play');
    // Two frames a second are enough, and far quicker to draw than sixty.
    const pass = async (ms: number) => {
      for (let left = ms; left > 0; left -= 500) await page.clock.fastForward(500);
    };
    await pass(15_000);
    await expect.poll(async () => (await stepOf(app)) / last).toBeCloseTo(0.5, 1);
    await expect(app.map.getByRole('img', { name: 'The whole city' })).toBeVisible();
    await pass(15_500);
    await expect(app.explanation).toContainText('Done in');
    await expect(app.button('Play')).toBeVisible();
  });

  test('on a path a long loop is shortened and says so, and the landmarks are found', async ({ app }) => {
    const { city } = fullSize('path');
    await openCity(app, writeCity(city));
    await jump(app, 'Next accepted pipe');
    await expect(app.explanation).toContainText('Accept');
    await jump(app, 'Next tie');
    await expect(app.explanation).toContainText(/tie/i);
    await goTo(app, 'Pipe', 50_000);
    await expect(app.explanation).toContainText(/Reject.*loop of [\d,]+ pipes/s);
    await expect(app.map).toContainText(/shortened/i);
    expect(await labelled(app).count()).toBeLessThan(50);
  });

  test('a paste stays out of the field, its D can be changed, and another paste replaces it', async ({ app, page }) => {
    const { text, days } = fullSize('swapped');
    await app.open();
    await app.paste(text);
    await app.expectDays(days);
    await expect(app.input).toHaveValue('');
    const preview = page.getByRole('list', { name: /Preview/ });
    await expect(preview).toContainText('100000 200000 1000');

    await page.getByRole('textbox', { name: 'Enhancer D' }).fill('1000000000');
    await app.expectDays(days - 1);
    await expect(preview).toContainText('100000 200000 1000000000');
    await app.settled();
    await jump(app, 'The rescue');
    await expect(app.explanation.getByRole('heading')).toContainText('Rescue');

    await app.paste(SAMPLE_1);
    await app.expectDays(1);
    await expect(app.input).toHaveValue(SAMPLE_1);
  });

  test('a mistake deep in the text is shown among the lines around it', async ({ app, page }) => {
    const lines = fullSize('random').text.split('\n').with(149_999, '12 34 5x6');
    await app.open();
    await app.openFile(lines.join('\n'));
    await app.alert.getByRole('button', { name: /Line 150,?000/ }).click();
    await expect(page.locator(':focus')).toContainText('12 34 5x6');
    await expect(page.locator(':focus')).toBeInViewport();
    await expect(page.getByRole('list', { name: /Preview/ })).toContainText(lines[149_998]);
  });

  test('the labs work at this size, and Practice gives its limit', async ({ app, page }) => {
    await openCity(app, fullSize('ties').text);
    await press(app, 'Ties');
    await expect(app.button(/^Old first/)).toContainText(/\b0 days/);
    await expect(app.button(/^New first/)).toContainText(/\d\d,\d{3} days/);
    await press(app, 'Every, some, none');
    await lastRow(app, 'Pipes by cost', 200_000);
    await press(app, 'Enhancer');
    await page.getByLabel('Try another pipe').fill('200000');
    await expect(page.getByText(/best plan costs.*1 day/)).toBeVisible();
    await press(app, 'Practice');
    await expect(page.getByText(/up to 60 buildings/)).toBeVisible();
  });
});

test('in a large city, a pipe that is never examined can still be gone to', async ({ app }) => {
  const city = shapedCity('random', 2000, 8000);
  const dearest = city.cost.indexOf(Math.max(...city.cost)) + 1;
  await openCity(app, writeCity(city));
  await goTo(app, 'Pipe', dearest);
  await expect(app.pipe(dearest)).toHaveAttribute('data-state', 'unexamined');
});

test('ten times full size is answered with a notice, and its list reaches the last row', async ({
  app,
  page,
}, info) => {
  test.slow();
  const pipes = (stride: number, cost: number, length = 1_000_000 - stride) =>
    Array.from({ length }, (_, i) => `${i + 1} ${i + 1 + stride} ${cost}\n`).join('');
  // The cheap pipes make one path of the odd buildings and one of the even, which one old pipe joins.
  const text = `1000000 2000000 0\n${pipes(1, 2)}${pipes(2, 1)}${pipes(3, 3, 3)}`;
  await writeFile(info.outputPath('huge.in'), text);
  await app.open();
  await page.getByLabel('Open file').setInputFiles(info.outputPath('huge.in'));
  await expect(app.answer).toContainText('999,998 days', LONG_WORK);
  await expect(page.getByText(/contest/).first()).toBeVisible(LONG_WORK);
  await lastRow(app, 'Pipes as listed', 2_000_000);
});

test('the line at fault in a long text can be mended in place', async ({ app, page }) => {
  const city = shapedCity('random', 3000, 6000);
  const lines = writeCity(city).split('\n');
  await app.open();
  await app.openFile(lines.with(4999, '1 x 3').join('\r\n'));
  await expect(app.alert).toContainText('Line 5000');
  await page.getByLabel('Text of line 5000').fill(lines[4999]);
  await press(app, 'Mend');
  await app.expectDays(decide(city).answer.days);
});
