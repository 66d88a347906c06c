import { expect, test } from '../app';
import { violations } from '../axe';
import { PHONE, TOURS, expectTheme } from '../tour';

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
