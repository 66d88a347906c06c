import { expect } from '@playwright/test';
import { TO_PRINT, measurePaper, pageCount } from '../printing';
import { ANSWER } from './app';
import { inFirefox as test } from './test';

/** In centimetres. */
const PAPERS = { A4: { width: 21, height: 29.7 }, Letter: { width: 21.59, height: 27.94 } };

test('Firefox prints each kind on its own pages, with rows of 9 mm', async ({ app }) => {
  const { browser } = app;
  await app.openFile(TO_PRINT['six towns']);
  await app.expectText(ANSWER).toContain('46.6');
  await app.settled();
  await app.choose('Export', 'Print…');
  for (const kind of ['Worksheet', 'Slides', 'Handout']) {
    await app.press(kind);
    const { pages, ...measures } = await browser.run(measurePaper);
    expect(measures, kind).toEqual({ overflowing: [], rowHeights: kind === 'Worksheet' ? [9] : [] });
    for (const [name, paper] of Object.entries(PAPERS)) {
      const pdf = await browser.print(paper, kind === 'Slides' ? 'landscape' : 'portrait');
      expect(pageCount(pdf), `${kind} on ${name}`).toBe(pages);
    }
  }
});
