import type { Page } from '@playwright/test';
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { ALGORITHMS } from '../../src/solver';
import { type Subject, fullSize, mediumSize, official, smallSize, tenTimes } from '../cities';
import { median, repeat } from '../samples';
import { type Row, atLeast, atMost, fps, ms, pictures, within } from '../table';
import { load, useAlgorithm, visit, visitWith } from './site';

const RUNS = 3;
const RUN_MS = 1500;
/** An ordinary mouse reports 125 times a second. */
const MOUSE_MS = 8;
const PAN_RADIUS = 90;

const ALL_IN_30_S = 'All in 30 s';

const pictureRate = (page: Page, duration = RUN_MS): Promise<number> =>
  page.evaluate((duration) => probes.pictureRate(duration), duration);

/** The runs start at different points of the phase, since later steps have more to draw. */
async function playing(page: Page, phase: string, speed: string, run: number, duration: number): Promise<number> {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const startOf = async (name: string): Promise<number> => {
    await page.locator('.stretch').getByText(name).dispatchEvent('click');
    return Number(await page.getByRole('slider', { name: 'Step' }).inputValue());
  };
  const end = phase === 'Days' ? await page.evaluate(() => probes.lastStep()) : await startOf('Enhancer');
  const start = await startOf(phase);
  await page.evaluate((step) => probes.seek(step), start + Math.floor(((end - start) * run) / (RUNS + 1)));
  await page.getByLabel('Speed').selectOption(speed);
  await press('Play');
  const rate = await pictureRate(page, duration);
  assert.equal(await page.evaluate(() => probes.phase()), phase);
  await page.keyboard.press('Home');
  return rate;
}

const playingRate = async (page: Page, phase: string, speed = ALL_IN_30_S, duration = RUN_MS): Promise<number> =>
  median(await repeat(RUNS, (run) => playing(page, phase, speed, run, duration)));

/** A point near the middle of the map where a press does not pick up a building. */
const freeSpot = (page: Page) =>
  page.locator('.map-surface').evaluate((map) => {
    const { left, top, width, height } = map.getBoundingClientRect();
    const spot = { x: left + width / 2, y: top + height / 2 };
    while (document.elementFromPoint(spot.x, spot.y)?.closest('[data-building]')) spot.x += 10;
    return spot;
  });

/** Drags in a circle. Like a real mouse, it does not wait for the page between moves. */
async function panning(page: Page): Promise<number> {
  const { x, y } = await freeSpot(page);
  const session = await page.context().newCDPSession(page);
  const mouse = (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', angle: number) => {
    const point = { x: x + PAN_RADIUS * Math.sin(angle), y: y + PAN_RADIUS * (1 - Math.cos(angle)) };
    return session.send('Input.dispatchMouseEvent', { type, ...point, button: 'left', buttons: 1, clickCount: 1 });
  };
  const view = () => page.locator('.city-canvas').getAttribute('style');
  const before = await view();

  await mouse('mousePressed', 0);
  const rate = pictureRate(page);
  const moves = [];
  for (const start = performance.now(); performance.now() - start < RUN_MS; await sleep(MOUSE_MS)) {
    moves.push(mouse('mouseMoved', (performance.now() - start) / 200));
  }
  await Promise.all([rate, ...moves]);
  assert.notEqual(await view(), before, 'The map did not move.');
  await mouse('mouseMoved', 0);
  await mouse('mouseReleased', 0);
  return rate;
}

async function ratesOf(page: Page, duration: number): Promise<Record<string, number>> {
  const rate = async (measure: (run: number) => Promise<number>) => median(await repeat(RUNS, measure));
  const algorithms: Record<string, number> = {};
  for (const { name } of Object.values(ALGORITHMS).toReversed()) {
    await useAlgorithm(page, name);
    algorithms[`Playing ${name}`] = await playingRate(page, name, ALL_IN_30_S, duration);
  }
  const days = await playingRate(page, 'Days', ALL_IN_30_S, duration);
  await page.evaluate(() => probes.seek(Math.floor(probes.lastStep() / 2)));
  for (const view of await page.getByRole('combobox', { name: 'View' }).all()) await view.selectOption('whole');
  const whole = await rate(() => panning(page));
  return { ...algorithms, 'Playing the days': days, Panning: whole };
}

/** The display's rate is taken on a page at rest, before any city is loaded. */
const displayRate = (): Promise<number> =>
  visit(async (page) => {
    await page.locator('[data-moving=false]').waitFor();
    return median(await repeat(RUNS, () => page.evaluate((duration) => probes.frameRate(duration), RUN_MS)));
  });

const rowOf = (measure: string, rate: number, display: number, share: number): Row => ({
  measure,
  figure: pictures(rate),
  ...atLeast(share, rate, display, 'the display', fps),
});

/** The largest city that has every label, at the speeds that leave no rest between steps. */
export async function smallPictureRates(): Promise<Row[]> {
  const display = await displayRate();
  return visitWith(smallSize(), async (page) => {
    const rows: Row[] = [];
    for (const speed of ['4×', ALL_IN_30_S]) {
      for (const phase of ['Kruskal', 'Days']) {
        const rate = await playingRate(page, phase, speed);
        rows.push(rowOf(`Playing ${phase} at ${speed}, 60 buildings`, rate, display, 0.9));
      }
    }
    return rows;
  });
}

/** Compares each rate with a bare canvas on the same processor. A slowdown of 4 imitates a school laptop. */
async function ratesAgainstBare(slowdown: number, share: number): Promise<Row[]> {
  const rows: Row[] = [];
  for (const city of [official(11) ?? mediumSize(), official(30) ?? fullSize()]) {
    const slow = async (page: Page) =>
      (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    const bare = await visit((page) => slow(page).then(() => page.evaluate((ms) => probes.bareRate(ms), RUN_MS)));
    const rates = await visitWith(city, (page) =>
      slow(page).then(() => ratesOf(page, slowdown > 1 ? 1.5 * RUN_MS : RUN_MS)),
    );
    for (const [activity, rate] of Object.entries(rates)) {
      const measure = `${activity}, ${city.name}${slowdown > 1 ? `, slowed ${slowdown} times` : ''}`;
      rows.push({ measure, figure: pictures(rate), ...atLeast(share, rate, bare, 'a bare canvas', fps) });
    }
  }
  return rows;
}

export const pictureRates = (): Promise<Row[]> => ratesAgainstBare(1, 0.85);

export const slowPictureRates = (): Promise<Row[]> => ratesAgainstBare(4, 0.5);

const timeToWhole = async (city: Subject): Promise<number> =>
  median(
    await repeat(RUNS, () =>
      visit(async (page) => {
        await page.evaluate(() => probes.watchWhole());
        await load(page, city);
        return page.evaluate(() => probes.wholeShown());
      }),
    ),
  );

export async function wholeCity(): Promise<Row[]> {
  const city = official(30) ?? fullSize();
  const full = await timeToWhole(fullSize());
  const large = await timeToWhole(tenTimes());
  const rate = await visitWith(tenTimes(), (page) => playingRate(page, 'Kruskal'));
  return [
    { measure: `Answer to the whole city painted, ${city.name}`, ...within(1000, await timeToWhole(city), ms) },
    {
      measure: 'Ten times full size: answer to the whole city',
      figure: ms(large),
      ...atMost(10, large, full, 'full size'),
    },
    { measure: 'Ten times full size: playing Kruskal', figure: pictures(rate) },
  ];
}
