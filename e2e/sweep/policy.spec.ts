import { expect, test } from '../app';
import { TOURS, press } from '../tour';

test('the Content-Security-Policy stops inline scripts, and nothing in the app breaks it', async ({ app, page }) => {
  test.slow();
  const blocked: string[] = [];
  await page.exposeFunction('blocked', (what: string) => blocked.push(what));
  await page.addInitScript(`addEventListener('securitypolicyviolation', (event) => blocked(event.violatedDirective))`);
  await app.open();
  for (const format of [/SVG/, /PNG/]) await Promise.all([page.waitForEvent('download'), press(app, 'Export', format)]);
  for (const tour of Object.values(TOURS)) await tour(app, async () => {});
  expect(blocked).toEqual([]);

  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toMatch(/unsafe|\*|https?:/);
  await page.evaluate(
    `document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }))`,
  );
  await expect.poll(() => blocked).toEqual(['script-src-elem']);
  await expect(page).toHaveTitle(/Watermoo/);
});
