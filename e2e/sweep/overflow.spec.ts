import type { Page } from '@playwright/test';
import { expect, test } from '../app';
import { PHONE, TOURS } from '../tour';

/** How far the page scrolls each way, and the controls that are cut off with no scrollbar to bring them back. */
const overflowOf = (page: Page) =>
  page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    const isCut = (control: Element) => {
      const box = control.getBoundingClientRect();
      for (let frame = control.parentElement; frame && frame !== document.body; frame = frame.parentElement) {
        const { overflowX, overflowY, position } = getComputedStyle(frame);
        if (/auto|scroll/.test(overflowX + overflowY) || position === 'fixed') return false;
        const { left, right, top, bottom } = frame.getBoundingClientRect();
        const beyond = Math.max(left - box.left, box.right - right, top - box.top, box.bottom - bottom);
        if (overflowX !== 'visible' && beyond > 1) return true;
      }
      return false;
    };
    const controls = [...document.querySelectorAll('button, select, summary, .legend, .answer')];
    const cut = controls.filter((it) => it.checkVisibility() && isCut(it)).map((it) => it.outerHTML.slice(0, 90));
    return { right: scrollWidth, bottom: scrollHeight, cut };
  });

const SCREENS = [{ viewport: { width: 1366, height: 768 } }, { viewport: { width: 1920, height: 1080 } }, PHONE];

for (const screen of SCREENS) {
  const { width, height } = screen.viewport;
  test.describe(`at ${width}×${height}`, () => {
    test.use(screen);
    test(`no state clips a control or scrolls the page${screen === PHONE ? ' sideways' : ''}`, async ({
      app,
      page,
    }) => {
      test.slow();
      for (const tour of Object.values(TOURS)) {
        await tour(app, async (state) => {
          const { right, bottom, cut } = await overflowOf(page);
          expect.soft(right, state).toBeLessThanOrEqual(width);
          if (screen !== PHONE) expect.soft(bottom, state).toBeLessThanOrEqual(height);
          expect.soft(cut, state).toEqual([]);
        });
      }
    });
  });
}
