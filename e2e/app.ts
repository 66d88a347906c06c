import { type Locator, type Page, expect } from '@playwright/test';
import { test as base } from './keptPage';

export { expect };

/** Contest text from its lines joined by " / ". */
export const cityText = (text: string) => `${text.replaceAll(' / ', '\n')}\n`;
export const SAMPLE_1 = cityText('4 4 0 / 1 2 1 / 2 3 2 / 3 4 1 / 4 1 1');
export const SAMPLE_2 = cityText('5 6 2 / 1 2 5 / 2 3 5 / 1 4 5 / 4 5 5 / 1 3 1 / 1 5 1');

/** For `test.use`. The app project otherwise asks for reduced motion, which spares it drawing frames that nobody checks. */
export const WITH_MOTION = { reducedMotion: 'no-preference' } as const;

/** The page, by the names that a user sees. Buildings and pipes are numbered from 1. */
export class App {
  readonly input: Locator;
  readonly answer: Locator;
  readonly alert: Locator;
  readonly explanation: Locator;
  readonly map: Locator;
  readonly slider: Locator;

  constructor(readonly page: Page) {
    this.input = page.getByRole('textbox', { name: 'City input' });
    this.answer = page.getByRole('status', { name: 'Answer' });
    this.alert = page.getByRole('alert');
    this.explanation = page.getByRole('region', { name: 'Explanation' });
    this.map = page.getByRole('figure', { name: 'City map' });
    this.slider = page.getByRole('slider', { name: 'Step' });
  }

  button = (name: string | RegExp) => this.page.getByRole('button', { name, exact: true });
  building = (number: number) => this.map.locator(`[data-building="${number}"]`);
  pipe = (number: number) => this.map.locator(`[data-pipe="${number}"]`);

  async open(address = './') {
    await this.page.goto(address);
    await this.settled();
  }

  /** Waits until the screen has caught up with the city's text, layout included. */
  async settled() {
    await expect(this.page.locator('.app')).toHaveAttribute('data-busy', 'false');
  }

  /** Waits until the map has finished moving. */
  async atRest() {
    await expect(this.map).toHaveAttribute('data-moving', 'false');
  }

  /** For short texts. Chromium lays a filled field out again for every line, so paste a long text or open it as a file. */
  async type(text: string) {
    await this.input.fill(text);
    await this.settled();
  }

  /** Pastes over the whole input with the real clipboard and keys. */
  async paste(text: string) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.input.press('ControlOrMeta+a');
    await this.input.press('ControlOrMeta+v');
  }

  async openFile(content: string | Buffer, name = 'city.in') {
    const file = { name, mimeType: 'text/plain', buffer: Buffer.from(content) };
    await this.page.getByLabel('Open file').setInputFiles(file);
  }

  async expectDays(days: number) {
    await expect(this.answer).toHaveText(new RegExp(`^${days.toLocaleString('en-US')} days? `));
    await expect(this.answer).not.toContainText('Out of date');
  }
}

/** `app` has not opened the page yet. Any uncaught error, or request to another origin, fails the test. */
export const test = base.extend<{ app: App }>({
  app: async ({ page }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url()),
    );
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});
