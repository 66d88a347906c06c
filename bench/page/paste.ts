import type { Page } from '@playwright/test';
import assert from 'node:assert/strict';
import { baselineTime } from '../baseline';
import { fullSize } from '../cities';
import { median, repeat } from '../samples';
import { type Row, atMost, beside, ms } from '../table';
import { AFTERMATH_MS, visit } from './site';

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In microseconds, as is `dur`. */
  readonly ts: number;
  readonly dur?: number;
  readonly args: { readonly data?: { readonly type?: string } };
}

const TRACED = ['devtools.timeline', 'disabled-by-default-devtools.timeline'];

/** Fills the clipboard and selects the input, so that only the key is left to press. */
async function getReady(page: Page): Promise<void> {
  const { bytes, days } = fullSize();
  await page.evaluate((text) => navigator.clipboard.writeText(text), bytes.toString());
  await page.getByRole('textbox', { name: 'City input' }).press('ControlOrMeta+a');
  // Carrying the text into the page left garbage there that a user's paste would not have to collect.
  await page.requestGC();
  await page.evaluate((days) => probes.watchAnswer('keydown', days), days);
}

async function paste(page: Page): Promise<number> {
  await page.keyboard.press('ControlOrMeta+v');
  return page.evaluate(() => probes.answered());
}

/** The floor: a page that only takes the text from the paste event, and paints its length. */
async function barePaste(page: Page): Promise<number> {
  await page.route('**/floor', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<textarea aria-label="City input"></textarea>' }),
  );
  await page.goto(new URL('floor', page.url()).href);
  await page.evaluate((text) => navigator.clipboard.writeText(text), fullSize().bytes.toString());
  await page.getByRole('textbox').press('ControlOrMeta+a');
  await page.requestGC();
  await page.evaluate(() => probes.watchBarePaste());
  await page.keyboard.press('ControlOrMeta+v');
  return page.evaluate(() => probes.barePasted());
}

export async function pasteToAnswer(): Promise<Row[]> {
  const rounds = await repeat(7, async () => [
    await visit((page) => getReady(page).then(() => paste(page))),
    await visit(barePaste),
  ]);
  const [time, floor] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
  return [{ measure: 'Paste key press to answer painted', figure: ms(time), ...beside(time, floor, 'a bare page') }];
}

async function tracedPaste(page: Page): Promise<TraceEvent[]> {
  const browser = page.context().browser()!;
  await getReady(page);
  await browser.startTracing(page, { categories: TRACED });
  await paste(page);
  await page.waitForTimeout(AFTERMATH_MS);
  return JSON.parse((await browser.stopTracing()).toString()).traceEvents;
}

/** The longest task after the paste event, in ms. The rest of the task that dispatched the event counts as one. */
function longestAfterPaste(events: readonly TraceEvent[]): number {
  const paste = events.find(({ name, args }) => name === 'EventDispatch' && args.data?.type === 'paste');
  assert(paste, 'The trace has no paste event.');
  const end = ({ ts, dur = 0 }: TraceEvent): number => ts + dur;
  const tasks = events.filter(({ name, pid, tid }) => name === 'RunTask' && pid === paste.pid && tid === paste.tid);
  assert(tasks.length > 0, 'The trace has no tasks.');
  return Math.max(...tasks.map((task) => end(task) - Math.max(task.ts, end(paste)))) / 1000;
}

export async function longestTask(): Promise<Row[]> {
  const time = median(await repeat(5, () => visit(tracedPaste).then(longestAfterPaste)));
  const verdict = atMost(0.1, time, baselineTime(), 'baseline');
  return [{ measure: 'Longest main-thread task after the paste event', figure: ms(time), ...verdict }];
}
