import { expect } from '@playwright/test';
import { readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXAMPLES } from '../../src/city/examples';
import { type Browser, KEY } from './driver/browser';

export const INPUT = '#city-input';
export const ANSWER = '[role=status][aria-label=Answer]';
export const EXPLANATION = '[aria-label=Explanation]';
export const building = (number: number) => `[data-building="${number}"]`;

const SOON = { intervals: [50, 100, 200] };

/** The page in a real browser, by the names that a user sees. */
export class App {
  constructor(
    readonly browser: Browser,
    readonly address: string,
  ) {}

  /** The words of everything that matches, or the values of fields. */
  text = (selector: string) =>
    this.browser.run((selector) => {
      const wordsOf = (element: Element) =>
        element.matches('input, textarea') ? Object(element).value : element.textContent.replace(/\s+/g, ' ').trim();
      return [...document.querySelectorAll(selector)].map(wordsOf).join('\n');
    }, selector);

  expectText = (selector: string) => expect.poll(() => this.text(selector), { ...SOON, message: selector });

  expectPresent = (selector: string, isPresent = true) =>
    expect
      .poll(() => this.browser.run((selector) => !!document.querySelector(selector), selector), {
        ...SOON,
        message: selector,
      })
      .toBe(isPresent);

  settled = () => this.expectPresent('.app[data-busy=false]');

  expectSaved = () => this.expectText('.input-panel .note').toMatch(/^Saved$/m);

  async expectDays(days: number) {
    // With the alerts, so that a failure shows what the page said instead.
    const answer = new RegExp(`^${days.toLocaleString('en-US')} days? [^\n]* a month$`);
    await this.expectText(`${ANSWER}, [role=alert]`).toMatch(answer);
    await this.settled();
  }

  async open(address = this.address) {
    await this.browser.goTo(address);
    await this.settled();
  }

  /** Ends every process of the browser, so that only what is on the disk comes back. */
  async restart({ isPrivate = false } = {}) {
    await this.browser.quit();
    await this.browser.start({ isPrivate });
    await this.open();
  }

  /** Loads the page afresh. Going straight to a link would change only the fragment. */
  async reopen(address?: string) {
    await this.browser.goTo('about:blank');
    await this.open(address);
  }

  press = (name: string) => this.browser.click('button, [role=menuitem]', name);

  async choose(menu: string, item: string) {
    await this.press(menu);
    await this.press(item);
  }

  async openExample(name: string, days: number) {
    await this.choose('Examples', name);
    await this.expectText(INPUT).toBe(EXAMPLES.find((example) => example.name === name)!.text);
    await this.expectDays(days);
  }

  private async selectInput() {
    // By its label, since the middle of a tall field is out of sight.
    await this.browser.click('label', 'City input');
    await this.expectPresent(`${INPUT}:focus`);
    await this.browser.press(KEY.control, 'a');
  }

  async type(text: string) {
    await this.selectInput();
    await this.browser.type(text);
    await this.expectText(INPUT).toBe(text);
    await this.settled();
  }

  async paste(text: string) {
    await this.selectInput();
    await this.browser.desktop.copy(text);
    await this.browser.press(KEY.control, 'v');
  }

  async openFile(text: string) {
    const path = join(this.browser.home, 'opened.in');
    writeFileSync(path, text);
    await this.browser.chooseFile(path);
  }

  /** The file that an item of the Export menu puts in the downloads folder. */
  async exported(item: string, name: string) {
    const { downloads } = this.browser;
    const path = join(downloads, name);
    await this.choose('Export', item);
    // Both browsers hold the name with an empty file, while they write to another beside it.
    await expect(() => {
      expect(readdirSync(downloads)).toEqual([name]);
      expect(statSync(path).size).toBeGreaterThan(0);
    }).toPass({ ...SOON, timeout: 30_000 });
    const bytes = readFileSync(path);
    rmSync(path);
    return bytes;
  }
}
