import { App, SAMPLE_1, SAMPLE_2, expect } from '../app';
import { test } from '../host';
import { dialog, figure, press } from '../tour';

test.use({ serviceWorkers: 'allow' });

test.beforeEach(async ({ app, page, host }) => {
  await app.open(host.address);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
});

test('the build runs under a sub-path, and its links stay there', async ({ app, page, host }) => {
  await app.type(SAMPLE_1);
  await press(app, 'Share');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(`${host.address}#city=`);
  await app.expectDays(1);
  await expect(app.button('Update')).toBeHidden();
  expect(host.missed).toEqual([]);
});

test('Help opens the third-party licences under a sub-path, even with the host gone', async ({ app, page, host }) => {
  host.stop();
  await press(app, 'Help');
  const opened = page.waitForEvent('popup');
  await page.getByRole('link', { name: 'Third-party licences' }).click();
  const licences = await opened;
  await expect(licences).toHaveURL(`${host.address}licences.txt`);
  await expect(licences.locator('body')).toContainText('Permission is hereby granted');
});

test('after one visit the solver, the labs and the lessons work with the host gone', async ({ app, page, host }) => {
  host.stop();
  await page.reload();
  await app.type(SAMPLE_1);
  await app.expectDays(1);
  await press(app, 'Ties', 'Every, some, none');
  await expect(figure(app, 'In every')).toHaveText('3');
  await press(app, 'Lessons', /The rescue/, 'Continue');
  await expect(page.getByText('Your turn')).toBeVisible();
  await app.open(`${host.address}?embed#lesson=ties`);
  await expect(page.getByRole('heading', { name: /ties/i })).toBeVisible();
});

test('a new version waits to be asked for, keeps the work, and leaves other tabs running', async ({
  app,
  page,
  host,
}) => {
  const other = new App(await page.context().newPage());
  await other.open(host.address);
  await page.bringToFront();
  await app.type(SAMPLE_2);
  await host.publish('The next version');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(app.button('Update')).toBeVisible();
  await expect(page).toHaveTitle(/Watermoo/);

  await press(app, 'Update');
  await expect(page).toHaveTitle('The next version');
  await expect(app.input).toHaveValue(SAMPLE_2);
  await app.expectDays(2);
  await expect(app.button('Update')).toBeHidden();

  host.stop();
  await press(other, 'Help');
  await expect(dialog(other)).toBeVisible();
  await expect(other.page).toHaveTitle(/Watermoo/);
});
