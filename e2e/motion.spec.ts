import { type App, SAMPLE_2, WITH_MOTION, expect, test } from './app';
import { fixture } from './cityFiles';
import { centres, dragBuilding, goToStep, openWithStoppedClock, pictureOf } from './mapActions';
import { pickAlgorithm, press, stepOf } from './tour';

// Steps of the opening city.
const SORT = 1;
const REJECT = 7;
const ACCEPT = 8;

const pass = (app: App, ms: number) => app.page.clock.runFor(ms);
const isMoving = async (app: App) => (await app.map.getAttribute('data-moving')) === 'true';

/** Looks now, and every so often until the map is at rest. */
async function film<T>(app: App, look: (app: App) => Promise<T>, every = 200): Promise<T[]> {
  const seen = [await look(app)];
  while (await isMoving(app)) {
    expect(seen.length * every, 'the time that the map has moved for').toBeLessThan(10_000);
    await pass(app, every);
    seen.push(await look(app));
  }
  return seen;
}

/** The picture that the map comes to rest on. */
const finish = async (app: App) => (await film(app, pictureOf, 400)).at(-1);

async function restAt(app: App, step: number) {
  await goToStep(app, step);
  return finish(app);
}

const distinct = (seen: readonly unknown[]) => new Set(seen.map((each) => JSON.stringify(each))).size;

test.use(WITH_MOTION);

test.beforeEach(({ app }) => openWithStoppedClock(app));

test('a press in mid-step finishes that step and starts the next', async ({ app }) => {
  await restAt(app, REJECT);
  await press(app, 'Next step');
  const unhurried = await film(app, pictureOf);
  expect(distinct(unhurried)).toBeGreaterThan(4);

  await restAt(app, REJECT - 1);
  await press(app, 'Next step');
  await pass(app, 300);
  expect(await isMoving(app)).toBe(true);
  await press(app, 'Next step');
  expect(await stepOf(app)).toBe(ACCEPT);
  expect(await pictureOf(app)).toBe(unhurried[0]);
  expect(await finish(app)).toBe(unhurried.at(-1));
});

test('a held key does not queue', async ({ app, page }) => {
  await restAt(app, ACCEPT - 1);
  await page.keyboard.press('ArrowRight');
  const single = await film(app, pictureOf);

  await restAt(app, SORT);
  for (let step = SORT; step < ACCEPT; step++) {
    await pass(app, 32);
    await page.keyboard.down('ArrowRight');
  }
  await page.keyboard.up('ArrowRight');
  const held = await film(app, pictureOf);
  expect([await stepOf(app), held.length, held.at(-1)]).toEqual([ACCEPT, single.length, single.at(-1)]);
});

test('Previous step runs backwards in about 0.3 s', async ({ app }) => {
  const before = await restAt(app, ACCEPT - 1);
  await restAt(app, ACCEPT);
  await press(app, 'Previous step');
  const pictures = await film(app, pictureOf, 50);
  expect(50 * (pictures.length - 1)).toBeLessThanOrEqual(350);
  expect(distinct(pictures)).toBeGreaterThan(4);
  expect(pictures.at(-1)).toBe(before);
});

test('Pause freezes in mid-step, and Play goes on from there', async ({ app }) => {
  const end = await restAt(app, ACCEPT);
  await restAt(app, REJECT);
  await press(app, 'Play');
  while ((await stepOf(app)) < ACCEPT) await pass(app, 400);
  await pass(app, 400);
  const frozen = await pictureOf(app);
  expect(frozen).not.toBe(end);
  await press(app, 'Pause');
  await pass(app, 3000);
  expect(await pictureOf(app)).toBe(frozen);

  await press(app, 'Play');
  expect(await pictureOf(app)).toBe(frozen);
  await pass(app, 200);
  expect([frozen, end]).not.toContain(await pictureOf(app));
  await pass(app, 2500);
  expect([await stepOf(app), await pictureOf(app)]).toEqual([ACCEPT, end]);
});

test('dragging the slider follows the pointer through a step, both ways', async ({ app, page }) => {
  const thumb = async () => {
    const { x, y, width, height } = (await page.locator('.scrubber-thumb').boundingBox())!;
    return { x: x + width / 2, y: y + height / 2 };
  };
  await restAt(app, ACCEPT);
  const to = await thumb();
  await restAt(app, ACCEPT - 1);
  const from = await thumb();
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  const pictures = [];
  // The step’s motion lies in the second half of the way.
  for (const share of [0.6, 0.7, 0.8, 0.9, 0.7]) {
    const x = Math.round(from.x + share * (to.x - from.x));
    await page.mouse.move(x, from.y);
    await pass(app, 100);
    expect(Math.abs((await thumb()).x - x)).toBeLessThan(1.5);
    pictures.push(await pictureOf(app));
  }
  await page.mouse.up();
  expect(distinct(pictures)).toBe(4);
  expect(pictures[4]).toBe(pictures[1]);
});

test('the words change at once, while the list’s row and totals wait for the verdict', async ({ app, page }) => {
  const totals = page.locator('.list-heading .note');
  const remark = page.locator('.list-row[aria-current=true] .row-remark');
  await restAt(app, ACCEPT - 1);
  const before = await totals.innerText();
  await press(app, 'Next step');
  await expect(app.explanation.getByRole('heading')).toHaveText(/^Accept/);
  expect(await stepOf(app)).toBe(ACCEPT);
  await pass(app, 500);
  await expect(totals).toHaveText(before);
  await expect(remark).not.toHaveText(/accepted/);
  await finish(app);
  await expect(totals).not.toHaveText(before);
  await expect(remark).toHaveText(/accepted/);
});

test('the rows slide from the order of the input into the order of cost', async ({ app, page }) => {
  const costsIn = async (name: string) =>
    (await page.getByRole('list', { name }).locator('.row-cost').allInnerTexts()).map(Number);
  const ascending = (costs: number[]) => costs.toSorted((a, b) => a - b);
  const listed = (await app.input.inputValue())
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => Number(line.split(' ')[2]));
  expect(listed).not.toEqual(ascending(listed));
  await press(app, 'Next step');
  const tops = await film(app, () =>
    page.locator('.sorting li').evaluateAll((rows) => rows.map((row) => row.getBoundingClientRect().top)),
  );
  expect(distinct(tops.filter((rows) => rows.length > 0))).toBeGreaterThan(3);
  const sorted = await costsIn('Pipes by cost');
  expect(sorted).toHaveLength(listed.length);
  expect(sorted).toEqual(ascending(sorted));
});

test('the chart’s figure counts down through a day', async ({ app, page }) => {
  await app.type('3 3 0\n1 2 900\n2 3 50\n1 3 50\n');
  await app.expectDays(1);
  await restAt(app, Number(await app.slider.getAttribute('max')) - 2);
  await press(app, 'Next step');
  const costs = await film(app, async () => parseInt(await page.locator('.chart-figure').innerText()), 100);
  expect([costs[0], costs.at(-1)]).toEqual([950, 100]);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(distinct(costs)).toBeGreaterThan(3);
});

test('the union-find forest moves with the map', async ({ app, page }) => {
  await restAt(app, ACCEPT - 1);
  await page.getByText('Under the hood').click();
  const forest = page.getByRole('img', { name: 'Union-find forest' }).locator('svg');
  await expect(forest).toBeVisible();
  await press(app, 'Next step');
  await expect(forest.locator('[data-root]')).toHaveCount(0);
  expect(distinct(await film(app, () => forest.innerHTML()))).toBeGreaterThan(4);
  await expect(forest.locator('[data-root]')).toHaveCount(2);
});

test('Tidy glides', async ({ app }) => {
  await finish(app);
  await dragBuilding(app, 2, 60, 90);
  const dragged = await centres(app);
  await press(app, 'Tidy');
  await app.settled();
  const places = [dragged];
  for (let looks = 0; looks < 7; looks++) {
    await pass(app, 200);
    places.push(await centres(app));
  }
  expect(distinct(places)).toBeGreaterThan(4);
  expect(places.at(-1)).toEqual(places.at(-2));
});

test('with reduced motion, steps are cuts', async ({ app, page }) => {
  const pictures = { 'Next step': await restAt(app, ACCEPT), 'Previous step': await restAt(app, ACCEPT - 1) };
  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const [button, picture] of Object.entries(pictures)) {
    await press(app, button);
    expect(await film(app, pictureOf)).toEqual([picture]);
  }
});

test('a paused page at rest asks for no animation frames', async ({ app, page }) => {
  const asked = await page.evaluateHandle(() => {
    const asked = { frames: 0 };
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => (asked.frames++, request(callback));
    return asked;
  });
  async function framesInASecond() {
    await pass(app, 50);
    const before = await asked.jsonValue();
    await pass(app, 1000);
    return (await asked.jsonValue()).frames - before.frames;
  }
  await restAt(app, REJECT);
  expect(await framesInASecond()).toBe(0);
  await press(app, 'Play');
  expect(await framesInASecond()).toBeGreaterThan(50);
  await press(app, 'Pause');
  expect(await framesInASecond()).toBe(0);
});

test('Practice acts out a wrong move without a verdict, and a right one with it', async ({ app }) => {
  await app.type(SAMPLE_2);
  await app.expectDays(2);
  await press(app, 'Practice');
  for (const [verdict, state] of Object.entries({ Reject: 'waiting', Accept: 'accepted' })) {
    await press(app, /^Pipe 1–5:/);
    await finish(app);
    await press(app, verdict);
    // A plain fade would be over by the second look.
    expect(distinct(await film(app, pictureOf)), verdict).toBeGreaterThan(4);
    await expect(app.pipe(6)).toHaveAttribute('data-state', state);
  }
});

test('Prim colours the vertex that its text brings in', async ({ app, page }) => {
  const fillOf = (name: string) =>
    app.map.locator('[data-building]').filter({ hasText: name }).locator('> rect').last().getAttribute('fill');
  await app.type(fixture('cases/graphs/six-towns.txt'));
  await pickAlgorithm(app, 'prim');
  await app.map.locator('[data-building]').filter({ hasText: 'Diss' }).click();
  await expect(page.getByLabel('Prim starts from')).toHaveValue('Diss');
  await restAt(app, 3);
  expect(await fillOf('Bourne')).not.toBe(await fillOf('Diss'));
  await restAt(app, 4);
  await expect(app.explanation).toContainText('Bourne is added');
  expect(await fillOf('Bourne')).toBe(await fillOf('Diss'));
});
