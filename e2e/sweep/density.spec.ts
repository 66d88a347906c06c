import { launchOptions } from '../../scripts/browser.js';
import { expect, test } from '../app';
import { LONG_WORK } from '../tour';

// A real pixel ratio. An emulated one does not lower the browser's limit on an element's height.
const options = launchOptions({ preferShell: true });
test.use({
  launchOptions: { ...options, args: [...options.args, '--force-device-scale-factor=5'] },
  deviceScaleFactor: 5,
  viewport: { width: 1000, height: 600 },
});

test('at a pixel ratio of 5 a long list reaches its last row', async ({ app, page }) => {
  const pipes = Array.from({ length: 299_999 }, (_, i) => `${i + 1} ${i + 2} 1\n`);
  await app.open();
  await app.openFile(`300000 299999 0\n${pipes.join('')}`);
  const list = page.getByRole('list', { name: 'Pipes as listed' });
  await expect(list.locator('[aria-setsize="299999"]').first()).toBeAttached(LONG_WORK);
  await list.locator('..').evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
  await expect(list.locator('[aria-posinset="299999"]')).toBeAttached();
});
