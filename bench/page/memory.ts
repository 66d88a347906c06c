import type { CDPSession, Page } from '@playwright/test';
import assert from 'node:assert/strict';
import { type Subject, everyShape, fullSize, tenTimes } from '../cities';
import { highest, median, repeat } from '../samples';
import { type Row, atMost, mb, ms, within } from '../table';
import { AFTERMATH_MS, load, visit } from './site';

interface Usage {
  readonly usedSize: number;
  readonly embedderHeapUsedSize: number;
  readonly backingStorageSize: number;
}

/** "No growth" allows for compiled code. One leaked city would be 2.4 MB, and its story several times that. */
const NO_GROWTH = 1e6;

/** Playwright has no sessions for workers, so the browser's session passes the call on. */
function ask(browser: CDPSession, sessionId: string, method: string): Promise<Usage> {
  return new Promise((resolve, reject) => {
    browser.on('Target.receivedMessageFromTarget', function hear({ message }) {
      const { id, result, error } = JSON.parse(message);
      if (id === undefined) return;
      browser.off('Target.receivedMessageFromTarget', hear);
      if (error) reject(new Error(`${method}: ${error.message}`));
      else resolve(result);
    });
    browser.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id: 1, method }) }).catch(reject);
  });
}

/** The JavaScript heap, the DOM's heap and the array buffers of the page and its workers, after garbage collection. */
async function memoryOf(page: Page): Promise<number> {
  await page.waitForTimeout(AFTERMATH_MS);
  const browser = await page.context().browser()!.newBrowserCDPSession();
  const { targetInfos } = await browser.send('Target.getTargets');
  const targets = targetInfos.filter(({ type, url }) => url.startsWith(page.url()) && /^(page|worker)$/.test(type));
  assert.equal(targets.length, 1 + page.workers().length);
  let total = 0;
  for (const { targetId } of targets) {
    const { sessionId } = await browser.send('Target.attachToTarget', { targetId, flatten: false });
    // Buffers are freed a collection after their owners.
    await repeat(2, () => ask(browser, sessionId, 'HeapProfiler.collectGarbage'));
    const usage = await ask(browser, sessionId, 'Runtime.getHeapUsage');
    total += usage.usedSize + usage.embedderHeapUsedSize + usage.backingStorageSize;
  }
  await browser.detach();
  return total;
}

/** Both readings follow the same city, and the first comes after one load of each shape. */
async function overManyLoads(page: Page) {
  const cities = everyShape();
  const shapes = await repeat(cities.length, async (index) => {
    await load(page, cities[index]);
    return { name: cities[index].name, memory: await memoryOf(page) };
  });
  await repeat(20, (index) => load(page, cities[index % cities.length]));
  return { shapes, growth: (await memoryOf(page)) - shapes.at(-1)!.memory };
}

async function firstLoad(city: Subject) {
  const loadOnce = async (page: Page) => ({ time: await load(page, city), memory: await memoryOf(page) });
  const runs = await repeat(3, () => visit(loadOnce));
  return { time: median(runs.map(({ time }) => time)), memory: median(runs.map(({ memory }) => memory)) };
}

export async function pageMemory(): Promise<Row[]> {
  const { shapes, growth } = await visit(overManyLoads);
  const worst = highest(shapes, ({ memory }) => memory);
  const full = await firstLoad(fullSize());
  const large = await firstLoad(tenTimes());
  return [
    { measure: `Heap and buffers of the page, worst shape (${worst.name})`, ...within(128e6, worst.memory, mb) },
    { measure: 'Their growth over 20 loads', ...within(NO_GROWTH, growth, mb) },
    {
      measure: 'Ten times full size: heap and buffers of the page',
      figure: mb(large.memory),
      ...atMost(10, large.memory, full.memory, 'full size', mb),
    },
    {
      measure: 'Ten times full size: file opened to answer painted',
      figure: ms(large.time),
      ...atMost(15, large.time, full.time, 'full size'),
    },
  ];
}
