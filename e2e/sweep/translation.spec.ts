import { expect, test } from '../app';
import { TOURS } from '../tour';
import { translatePage } from '../translation';

/** Translated text that shares its element, outside a sentence that is replaced whole. React could not update that. */
const exposedText = () =>
  [...document.querySelectorAll(':not(font) > font')]
    .filter(({ parentElement }) => parentElement!.childNodes.length > 1 && !parentElement!.closest('.prose'))
    .map(({ textContent }) => textContent);

test('under a simulated page translation every mode works, and none of its text is out of React’s reach', async ({
  app,
  page,
}) => {
  test.slow();
  await translatePage(page);
  for (const tour of Object.values(TOURS)) {
    await tour(app, async (state) => {
      await expect(page.locator('font').first()).toBeAttached();
      expect.soft(await page.evaluate(exposedText), state).toEqual([]);
    });
  }
});
