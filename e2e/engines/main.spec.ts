import { expect } from '@playwright/test';
import { SAMPLE_1, SAMPLE_2 } from '../app';
import { fixture, swappedCity } from '../cityFiles';
import { ANSWER, type App, EXPLANATION, INPUT, building } from './app';
import { KEY } from './driver/browser';
import { inEachBrowser } from './test';

const STEP = 'input[aria-label=Step]';
const COST = '[aria-label^="Cost of pipe"]';

interface Film {
  readonly pictures: number[];
  readonly errors: string[];
}

/** The point at these shares of the map's width and height. */
const spot = ({ browser }: App, across: number, down: number) =>
  browser.run(
    (across, down) => {
      const box = document.querySelector('[aria-label="Buildings and pipes"]')!.getBoundingClientRect();
      return { x: box.x + across * box.width, y: box.y + down * box.height };
    },
    across,
    down,
  );

/** The share of a PNG's pixels that differ from its corner's. */
const inkOf = ({ browser }: App, png: Buffer) =>
  browser.run(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(600, 400).getContext('2d')!;
    context.drawImage(image, 0, 0, 600, 400);
    const pixels = new Uint32Array(context.getImageData(0, 0, 600, 400).data.buffer);
    return pixels.reduce((inked, pixel) => inked + Number(pixel !== pixels[0]), 0) / pixels.length;
  }, png.toString('base64'));

/** From now on, counts for each step the animation frames in which the map changed, and keeps any uncaught error. */
const startFilming = ({ browser }: App) =>
  browser.run((slider) => {
    const film: Film = { pictures: [], errors: [] };
    Object.assign(window, { film });
    addEventListener('error', ({ message }) => film.errors.push(message));
    addEventListener('unhandledrejection', ({ reason }) => film.errors.push(String(reason)));
    let last = '';
    requestAnimationFrame(function look() {
      const picture = document.querySelector('[aria-label="Buildings and pipes"]')!.innerHTML;
      const step = document.querySelector<HTMLInputElement>(slider)!.valueAsNumber;
      film.pictures[step] = (film.pictures[step] ?? 0) + Number(picture !== last);
      last = picture;
      requestAnimationFrame(look);
    });
  }, STEP);

inEachBrowser((test) => {
  test('plays sample 2 to its end as one film', async ({ app }) => {
    await app.paste(SAMPLE_2);
    await app.expectText(ANSWER).toBe('2 days of work cut pipe costs from 20 to 10 a month');
    await app.settled();
    await app.browser.run(() => {
      const speed = document.querySelector<HTMLSelectElement>('select:has([value=double])')!;
      speed.value = 'double';
      speed.dispatchEvent(new Event('change', { bubbles: true }));
    });
    await startFilming(app);
    await app.press('Play');
    await expect.poll(() => app.text(EXPLANATION), { timeout: 120_000 }).toContain('Done in 2 days');
    await app.expectPresent('[data-moving=false]');
    await app.expectPresent('[aria-label=Pause]', false);
    const { pictures, errors } = await app.browser.run((): Film => Object(window).film);
    expect(errors).toEqual([]);
    // A cut would give a step one picture.
    expect(Math.min(...pictures.slice(1)), String(pictures)).toBeGreaterThan(1);
    expect(
      pictures.reduce((sum, count) => sum + count),
      String(pictures),
    ).toBeGreaterThan(5 * pictures.length);
  });

  test('solves a typed city, and steps through it by button and by key', async ({ app }) => {
    await app.type(SAMPLE_2);
    await app.expectText(ANSWER).toBe('2 days of work cut pipe costs from 20 to 10 a month');
    await app.press('Next step');
    await app.expectText(STEP).toBe('1');
    await app.expectText(EXPLANATION).toContain('Sort the pipes by cost');
    await app.browser.press(KEY.right);
    await app.expectText(STEP).toBe('2');
    await app.expectText(EXPLANATION).toContain('1–3');
    await app.browser.press(KEY.end);
    await app.expectPresent('[aria-label="Next step"][aria-disabled=true]');
    await app.expectText(EXPLANATION).toContain('2 days');
  });

  test('solves pasted and opened cities, short and long, and points to a mistake', async ({ app }) => {
    await app.paste(SAMPLE_1);
    await app.expectDays(1);
    await app.paste(swappedCity(1500));
    await app.expectDays(1499);
    await app.openFile(swappedCity(100));
    await app.expectDays(99);
    await app.paste('2 1 0\n1 2 dear');
    await app.expectText('[role=alert]').toContain('Line 2');
  });

  test('draws sample 1 by mouse', async ({ app }) => {
    const { browser } = app;
    await app.press('Examples');
    await app.press('Draw your own');
    await app.expectPresent(building(2), false);
    await browser.find(building(1));
    for (const [index, [across, down]] of [
      [0.2, 0.25],
      [0.8, 0.25],
      [0.8, 0.8],
    ].entries()) {
      const place = await spot(app, across, down);
      await browser.clickAt(place);
      const { x, y } = await browser.find(building(index + 2));
      expect(Math.hypot(x - place.x, y - place.y)).toBeLessThan(3);
    }
    for (const line of SAMPLE_1.trim().split('\n').slice(1)) {
      const [from, to, cost] = line.split(' ').map(Number);
      await browser.drag(await browser.find(building(from)), await browser.find(building(to)));
      await app.expectPresent(`${COST}:focus`);
      await browser.type(`${cost}\n`);
      await app.expectPresent(COST, false);
      await app.settled();
    }
    await app.expectText(INPUT).toBe(SAMPLE_1);
    await app.expectDays(1);
  });

  test('Share puts a link on the clipboard, which opens on the same city and step', async ({ app }) => {
    const { desktop } = app.browser;
    await app.openExample('Sample 2', 2);
    await app.press('Next step');
    await app.expectText(STEP).toBe('1');
    const explanation = await app.text(EXPLANATION);
    await desktop.copy('not a link');
    await app.press('Share');
    await app.expectText('.toast, dialog').toContain('Link copied');
    await expect.poll(desktop.clipboard).toContain(`${app.address}#city=`);

    await app.openExample('Sample 1', 1);
    await app.expectSaved();
    await app.reopen(await desktop.clipboard());
    await app.expectText(INPUT).toBe(SAMPLE_2);
    await app.expectText(STEP).toBe('1');
    await app.expectText(EXPLANATION).toBe(explanation);
  });

  test('each export arrives in the downloads folder', async ({ app }) => {
    await app.openExample('Sample 2', 2);
    const text = async (item: string, name: string) => String(await app.exported(item, name));
    expect(await text('Contest input', 'sample-2.in')).toBe(fixture('formats/v1/city.in'));
    expect(await text('Schedule (CSV)', 'sample-2-schedule.csv')).toBe(fixture('formats/v1/schedule.csv'));
    const json = await text('Schedule (JSON)', 'sample-2-schedule.json');
    expect(JSON.parse(json)).toEqual(JSON.parse(fixture('formats/v1/schedule.json')));
    expect((await text('This step (SVG)', 'sample-2-step-1.svg')).match(/data-building=/g)).toHaveLength(5);

    const png = await app.exported('This step (PNG)', 'sample-2-step-1.png');
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 2400, 1600]);
    expect(await inkOf(app, png)).toBeGreaterThan(0.01);
  });
});
