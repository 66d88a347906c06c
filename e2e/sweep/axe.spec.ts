import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from '../app';
import { PHONE, TOURS, expectTheme } from '../tour';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function violations(page: Page, only?: string) {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (only ? axe.withRules(only) : axe.withTags(WCAG_22_AA)).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}: ${node.failureSummary}`));
}

for (const [screen, options] of Object.entries({ 'a laptop': {}, 'a phone': PHONE })) {
  test.describe(`on ${screen}`, () => {
    // Colours are measured at rest.
    test.use({ ...options, reducedMotion: 'reduce' });

    for (const [name, tour] of Object.entries(TOURS)) {
      test(`axe finds nothing in ${name}, in either theme`, async ({ app, page }) => {
        test.slow();
        const found: string[] = [];
        await tour(app, async (state) => {
          for (const colorScheme of ['dark', 'light'] as const) {
            await page.emulateMedia({ colorScheme });
            await expectTheme(page, colorScheme);
            // A theme changes nothing but colours.
            const faults = await violations(page, colorScheme === 'dark' ? 'color-contrast' : undefined);
            found.push(...faults.map((fault) => `${state}, ${colorScheme}: ${fault}`));
          }
        });
        expect(found).toEqual([]);
      });
    }
  });
}
