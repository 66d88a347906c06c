import { readFileSync } from 'node:fs';
import { type PlainGraph, indices } from '../../src/city/city';
import { below, seededRandom } from '../../src/city/random';
import { buildingName, shortCost } from '../../src/city/words';
import { FRAME } from '../../src/layout/frame';
import { namedGraph, placeNames } from '../../src/testing/named';
import { type App, expect, test } from '../app';
import { goToStep, surfaceOf } from '../mapActions';

const textOf = (graph: PlainGraph) =>
  Array.from(
    graph.from,
    (from, pipe) => `${buildingName(graph, from)} ${buildingName(graph, graph.to[pipe])} ${shortCost(graph, pipe)}\n`,
  ).join('');

/** Each name and weight in sight, with its size in pixels and its box, as the browser has set it. */
const lettering = (app: App) =>
  surfaceOf(app).evaluate((svg) =>
    [...svg.querySelectorAll<SVGGElement>('[data-building], [data-pipe]:not([data-crowded])')].flatMap((part) => {
      const lines = [...part.querySelectorAll('text')];
      if (lines.length === 0) return [];
      const boxes = lines.map((line) => line.getBoundingClientRect());
      return {
        isName: part.hasAttribute('data-building'),
        text: lines.map((line) => line.textContent).join(''),
        pixels: parseFloat(getComputedStyle(lines[0]).fontSize) * part.getScreenCTM()!.a,
        left: Math.min(...boxes.map(({ left }) => left)),
        right: Math.max(...boxes.map(({ right }) => right)),
        top: boxes[0].top,
        bottom: boxes.at(-1)!.bottom,
      };
    }),
  );

async function faultsOn(app: App): Promise<string[]> {
  const { x, y, width, height } = (await surfaceOf(app).boundingBox())!;
  const all = await lettering(app);
  return all.flatMap(({ text, pixels, left, right, top, bottom }, index) => [
    ...(pixels < 11 ? [`${text} is ${pixels} px`] : []),
    ...(left < x || right > x + width || top < y || bottom > y + height ? [`${text} is outside`] : []),
    ...all
      .slice(0, index)
      .filter((other) => left < other.right && other.left < right && top < other.bottom && other.top < bottom)
      .map((other) => `${text} covers ${other.text}`),
  ]);
}

const namesOn = async (app: App) => (await lettering(app)).filter(({ isName }) => isName);
const weightsOn = async (app: App) => (await lettering(app)).filter(({ isName }) => !isName);

const CASES = {
  'a chain of long names': readFileSync('e2e/fixtures/long-names.txt', 'utf8'),
  'a sparse graph': textOf(namedGraph('sparse', 2022)),
  'a star': textOf(namedGraph('star', 2022)),
};

for (const [name, text] of Object.entries(CASES))
  for (const isPresented of [false, true])
    test(`${name} is readable ${isPresented ? 'on a projector' : 'on a laptop'}`, async ({ app, page }) => {
      const edges = text.trim().split('\n');
      const names = new Set(edges.flatMap((edge) => edge.split(' ').slice(0, 2)));
      if (isPresented) {
        await page.setViewportSize({ width: 1024, height: 768 });
        // A full screen would have the size of the test's display.
        await page.addInitScript(() => (Element.prototype.requestFullscreen = async () => {}));
      }
      await app.open();
      await app.type(text);
      if (isPresented) await app.button('Present').click();
      for (const step of [1, 8]) {
        await goToStep(app, step);
        await expect.poll(() => faultsOn(app)).toEqual([]);
        expect(new Set((await namesOn(app)).map(({ text }) => text))).toEqual(names);
        expect(await weightsOn(app)).toHaveLength(edges.length);
        const { width, height } = (await surfaceOf(app).boundingBox())!;
        expect(Math.min(width - FRAME.width, height - FRAME.height)).toBeGreaterThanOrEqual(0);
      }
    });

test('a table of 27 places shows every name and the tree’s weights, which hold still', async ({ app }) => {
  const random = seededRandom(1);
  const names = placeNames(27, 20, random);
  await app.open();
  await app.type(
    names.flatMap((b, i) => names.slice(0, i).map((a) => `${a} ${b} ${1 + below(random, 900)}\n`)).join(''),
  );
  await expect(app.map).toContainText('The rest are hidden');
  await goToStep(app, 8);
  await expect(app.map).toHaveAttribute('data-moving', 'false');
  const early = await lettering(app);
  expect((await weightsOn(app)).length).toBeGreaterThan(3);
  await app.button('Last step').click();
  await expect.poll(() => weightsOn(app)).toHaveLength(26);
  expect(await namesOn(app)).toHaveLength(27);
  expect(await faultsOn(app)).toEqual([]);
  expect(await lettering(app)).toEqual(expect.arrayContaining(early));
});

test('of 100 names most show, and none covers another', async ({ app }) => {
  const random = seededRandom(1);
  const names = placeNames(100, 12, random);
  await app.open();
  await app.type(Array.from(indices(99), (i) => `${names[below(random, i + 1)]} ${names[i + 1]} ${i}\n`).join(''));
  await expect.poll(async () => (await namesOn(app)).length).toBeGreaterThan(50);
  expect(await faultsOn(app)).toEqual([]);
});
