import { SAMPLE_2, expect, test } from '../app';
import { menuItem } from '../mapActions';
import { dialog, press } from '../tour';

test.describe('in a simulation of what Safari 16.4, Firefox 115 and Chrome 111 lack', () => {
  test.beforeEach(async ({ app, page }) => {
    await page.addInitScript(() => {
      for (const name of ['popover', 'showPopover', 'hidePopover', 'togglePopover'])
        Reflect.deleteProperty(HTMLElement.prototype, name);
      for (const name of Object.keys(Element.prototype))
        if (/^(role$|aria|checkVisibility)/.test(name)) Reflect.deleteProperty(Element.prototype, name);
    });
    // Under a name that it does not know, Chromium drops a feature just as a browser without it does.
    await page.route(/assets\/(.*\.css|index-.*\.js)$/, async (route) => {
      const response = await route.fetch();
      const missing = /:has(?=\()|:popover-open|light-dark(?=\()|subgrid|(?<=[\d}])lh\b|popoverTarget/g;
      await route.fulfill({ response, body: (await response.text()).replace(missing, '$&Unknown') });
    });
    await app.open();
  });

  test('a menu opens, closes and gives the focus back', async ({ app, page }) => {
    const menu = page.locator('.menu');
    const opener = app.button('Examples');
    await expect(menu).toBeHidden();
    await opener.press('Enter');
    await expect(opener).toHaveAttribute('aria-expanded', 'true');
    await page.keyboard.press('Tab');
    await expect(menu.getByRole('button').first()).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(opener).toHaveAttribute('aria-expanded', 'false');
    await expect(opener).toBeFocused();

    const waysOut = [() => opener.click(), () => page.locator('h1').click(), () => app.button('Lessons').focus()];
    for (const leave of waysOut) {
      await opener.click();
      await expect(menu).toBeVisible();
      await leave();
      await expect(menu).toBeHidden();
    }

    await opener.click();
    await menuItem(app, 'Random city').click();
    await expect(dialog(app)).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(opener).toBeFocused();
    await expect(menu).toBeHidden();
  });

  test('the answer, the shortcuts, the colours and the editor’s marks work', async ({ app, page }) => {
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(245, 241, 232)');
    await app.type(SAMPLE_2);
    await app.expectDays(2);
    await expect(page.locator('.city-text')).toHaveCSS('outline-style', 'solid');
    await app.button('Export').press('End');
    await expect(app.slider).toHaveValue((await app.slider.getAttribute('max'))!);

    await press(app, 'Practice');
    await expect(app.pipe(5)).toHaveRole('button');
    await app.pipe(5).press('Enter');
    await expect(app.button('Accept')).toBeEnabled();

    await app.type(SAMPLE_2.replace('2 3 5', '2 3 x'));
    await expect(page.locator('.line-band')).toHaveCSS('top', '44px');
    await expect(page.locator('.line-band')).toHaveCSS('height', '22px');
  });
});
