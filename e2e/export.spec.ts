import { type App, SAMPLE_2, expect, test } from './app';
import { downloadOf, fixture, swappedCity } from './cityFiles';
import { choose, goToStep, menuItem, openExample } from './mapActions';

const exported = (app: App, format: string) => downloadOf(app, () => choose(app, 'Export', `(${format})`));

/** The share of a PNG's pixels that differ from its corner's. */
const inkOf = ({ page }: App, png: Buffer) =>
  page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
    return pixels.reduce((inked, pixel) => inked + Number(pixel !== pixels[0]), 0) / pixels.length;
  }, png.toString('base64'));

test('the schedule of sample 2 is written as in version 1', async ({ app }) => {
  await openExample(app, 'Sample 2');
  expect(await exported(app, 'CSV')).toMatchObject({
    name: 'sample-2-schedule.csv',
    text: fixture('formats/v1/schedule.csv'),
  });
  const json = await exported(app, 'JSON');
  expect(json.name).toBe('sample-2-schedule.json');
  expect(JSON.parse(json.text)).toEqual(JSON.parse(fixture('formats/v1/schedule.json')));
});

test('the contest input is clean text, whatever was pasted', async ({ app }) => {
  await app.open();
  await app.type(`# my city\n${SAMPLE_2.replaceAll(' ', ',')}`);
  expect(await exported(app, '.in')).toMatchObject({ name: 'city.in', text: fixture('formats/v1/city.in') });
});

for (const [kind, text] of Object.entries({ 'half-drawn': fixture('formats/v1/half-drawn.in'), bad: '3 2 oops' })) {
  test(`${kind} text is exported as it is, and has no schedule`, async ({ app }) => {
    await app.open();
    await app.type(text);
    expect((await exported(app, '.in')).text).toBe(text);
    await app.button('Export').click();
    for (const format of ['CSV', 'JSON']) await expect(menuItem(app, format)).toBeDisabled();
  });
}

for (const [size, buildings] of Object.entries({ small: 8, medium: 200, large: 2000 })) {
  test.describe(`a ${size} city`, () => {
    const text = swappedCity(buildings);
    const days = buildings - 1;

    test.beforeEach(async ({ app }) => {
      await app.open();
      await app.openFile(text);
      await app.expectDays(days);
      await app.settled();
    });

    test('exports its text, and one schedule as CSV and JSON', { tag: '@sweep' }, async ({ app }) => {
      expect((await exported(app, '.in')).text).toBe(text);
      const report = JSON.parse((await exported(app, 'JSON')).text);
      const rows = (await exported(app, 'CSV')).text.trim().split('\r\n').slice(1);
      const cells = rows.map((row) => row.split(',').map(Number));
      expect(rows).toHaveLength(days);
      expect(cells.map((row) => ({ activate: row[1], deactivate: row[5], cost: row[10] }))).toEqual(report.swaps);
      await expect(app.answer).toContainText(` ${report.finalCost.toLocaleString('en-US')} a month`);
    });

    test(
      'exports the step as a PNG, and as an SVG that stands alone with its legend',
      { tag: '@sweep' },
      async ({ app, context }) => {
        await goToStep(app, 4);
        const title = await app.explanation.getByRole('heading').innerText();
        const legend = await app.map.getByRole('list', { name: 'Legend' }).getByRole('listitem').allInnerTexts();
        expect(legend.length).toBeGreaterThan(3);

        const { bytes: png } = await exported(app, 'PNG');
        expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 2400, 1600]);
        expect(await inkOf(app, png)).toBeGreaterThan(0.01);

        const { text: svg } = await exported(app, 'SVG');
        expect(svg).not.toMatch(/var\(|currentColor|href=|NaN|undefined/);
        const viewer = await context.newPage();
        await viewer.goto(`data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`);
        await expect(viewer.locator('parsererror, line:not([stroke], [stroke] *)')).toHaveCount(0);
        await expect(viewer.locator('[data-building]').first()).toBeVisible();
        for (const words of [title, ...legend.map((entry) => entry.trim().split('\n').at(-1)!)]) {
          await expect(viewer.locator('text', { hasText: words }).last()).toBeVisible();
        }
      },
    );
  });
}
