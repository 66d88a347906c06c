import type { Locator } from '@playwright/test';
import type { Point } from '../src/city/positions';
import { type App, expect } from './app';

/** The middle of a building or a label, in the page's pixels. */
export const centreOf = (part: Locator): Promise<Point> =>
  part.evaluate((element: SVGGElement) => {
    const { e: x, f: y } = element.getScreenCTM()!;
    return { x, y };
  });

export const buildingsOf = (app: App) => app.map.locator('[data-building]');

export const centres = (app: App): Promise<Point[]> =>
  buildingsOf(app).evaluateAll((all: SVGGElement[]) =>
    all.map((building) => building.getScreenCTM()!).map(({ e, f }) => ({ x: Math.round(e), y: Math.round(f) })),
  );

export const gap = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

export const shifted = ({ x, y }: Point, right: number, down: number): Point => ({ x: x + right, y: y + down });

export const surfaceOf = (app: App) =>
  app.map.getByRole('group', { name: /^(Buildings and pipes|Vertices and edges)$/ });

/** The map's markup, less the empty attribute that a removed style leaves behind. */
export const pictureOf = async (app: App) => (await surfaceOf(app).innerHTML()).replaceAll(' style=""', '');

/** The point at these shares of the map's width and height. */
export async function spot(app: App, across: number, down: number): Promise<Point> {
  const box = (await surfaceOf(app).boundingBox())!;
  return shifted(box, across * box.width, down * box.height);
}

/** The buildings' places with the camera taken out: from the plant, in shares of the farthest one's distance. */
export function shapeOf(points: readonly Point[]): number[] {
  const reach = Math.max(...points.map((point) => gap(point, points[0])));
  return points.flatMap(({ x, y }) => [(x - points[0].x) / reach, (y - points[0].y) / reach]);
}

export async function expectShape(app: App, points: readonly Point[]) {
  const expected = shapeOf(points).map((share) => expect.closeTo(share, 1.5));
  await expect.poll(async () => shapeOf(await centres(app))).toEqual(expected);
}

export async function drag({ page }: App, from: Point, to: Point) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

export async function dragBuilding(app: App, building: number, right: number, down: number) {
  const from = await centreOf(app.building(building));
  await drag(app, from, shifted(from, right, down));
}

/** Each line must end on the two buildings that its label names. */
export async function expectPipesAttached(app: App, pipes: number) {
  const attached = (map: Element) =>
    [...map.querySelectorAll<SVGGElement>('[data-pipe]')].map((label) => {
      const line = map.querySelector<SVGLineElement>(`[data-line="${label.dataset.pipe}"] line`)!;
      const ends = [line.x1, line.y1, line.x2, line.y2].map(({ baseVal }) => baseVal.value);
      return /(\d+)–(\d+)/
        .exec(label.ariaLabel!)!
        .slice(1)
        .map((end) => map.querySelector<SVGGElement>(`[data-building="${end}"]`)!.transform.baseVal[0].matrix)
        .every(({ e, f }) => [0, 2].some((i) => Math.hypot(ends[i] - e, ends[i + 1] - f) < 1));
    });
  await expect.poll(() => app.map.evaluate(attached)).toEqual(Array(pipes).fill(true));
}

/** Picks an item of the Examples or Export menu. */
export async function choose(app: App, menu: string, item: string) {
  await app.button(menu).click();
  await menuItem(app, item).click();
}

export const menuItem = ({ page }: App, item: string) =>
  page.locator('.menu').getByRole('button', { name: item }).first();

export async function openExample(app: App, name: string) {
  await app.open();
  await choose(app, 'Examples', name);
  await app.settled();
}

export async function goToStep(app: App, step: number) {
  await app.slider.fill(String(step));
  await expect(app.slider).toHaveValue(String(step));
}

/** Time passes only by `page.clock.runFor`. */
export async function openWithStoppedClock(app: App) {
  await app.page.clock.install({ time: 0 });
  await app.open();
  await app.page.clock.pauseAt(3_600_000);
}

/** The labels and buildings that are hidden, reach past the map's edge, or cover one another. */
export const unreadable = (app: App) =>
  surfaceOf(app).evaluate((svg) => {
    const frame = svg.getBoundingClientRect();
    const parts = [...svg.querySelectorAll('[data-pipe], [data-building]')].map((part) => ({
      name: part.ariaLabel,
      isHidden: part.hasAttribute('data-crowded'),
      box: part.querySelector(':scope > :is(rect, path):not(.ring)')!.getBoundingClientRect(),
    }));
    const shared = (a: DOMRect, b: DOMRect) => ({
      width: Math.min(a.right, b.right) - Math.max(a.left, b.left),
      height: Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
    });
    return parts.flatMap(({ name, isHidden, box }, index) => {
      const shown = shared(box, frame);
      if (isHidden || shown.width < box.width - 1 || shown.height < box.height - 1) return `${name} is hidden`;
      const covered = parts.slice(0, index).filter((other) => Math.min(...Object.values(shared(box, other.box))) > 1);
      return covered.map((other) => `${name} covers ${other.name}`);
    });
  });
