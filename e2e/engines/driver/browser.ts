import { expect } from '@playwright/test';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Point } from '../../../src/city/positions';
import type { Desktop } from './desktop';
import type { Engine, Session } from './engine';

export const KEY = { control: '\uE009', enter: '\uE006', end: '\uE010', right: '\uE014' };

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const DOWN = { type: 'pointerDown', button: 0 };
const UP = { type: 'pointerUp', button: 0 };

const moveTo = ({ x, y }: Point) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
const keyDown = (value: string) => ({ type: 'keyDown', value });
const keyUp = (value: string) => ({ type: 'keyUp', value });

/** A browser with a new home folder, and a mouse and keyboard whose events the page takes for a user's. */
export class Browser {
  readonly home = mkdtempSync(join(tmpdir(), 'watermoo-engine-'));
  readonly downloads = join(this.home, 'downloads');
  isPrivate = false;
  private session?: Session;

  constructor(
    private readonly engine: Engine,
    readonly desktop: Desktop,
  ) {}

  /** Gives the browser's version. */
  async start({ isPrivate = false } = {}) {
    const { home, downloads } = this;
    const profile = join(home, 'profile');
    for (const folder of [profile, downloads]) mkdirSync(folder, { recursive: true });
    // Nothing else is inherited, so the browser keeps away from the user's own desktop, settings and proxy.
    const env = { PATH: process.env.PATH, HOME: home, DISPLAY: this.desktop.display, LANG: 'C.UTF-8', ...NO_SERVICES };
    this.session = await this.engine.launch({ profile, downloads, isPrivate, env });
    this.isPrivate = isPrivate;
    return this.session.version;
  }

  async quit() {
    const { session } = this;
    this.session = undefined;
    await session?.quit();
  }

  discard = () => this.quit().finally(() => rmSync(this.home, { recursive: true, force: true }));

  private send: Session['send'] = (command, parameters) => this.session!.send(command, parameters);

  goTo = (url: string) => this.send('navigate', { url });

  /** Runs in the page, so `work` can use nothing from around it. */
  run<Args extends unknown[], Result>(work: (...args: Args) => Result, ...args: Args) {
    return this.send('execute', { script: `return (${work})(...arguments)`, args }) as Promise<Awaited<Result>>;
  }

  private mouse = (...actions: object[]) =>
    this.send('actions', {
      actions: [{ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions }],
    });

  private keyboard = (actions: object[]) => this.send('actions', { actions: [{ type: 'key', id: 'keys', actions }] });

  clickAt = (point: Point) => this.mouse(moveTo(point), DOWN, UP);

  drag = (from: Point, to: Point) =>
    this.mouse(moveTo(from), DOWN, moveTo({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }), moveTo(to), UP);

  /** Holds the keys down together. */
  press = (...keys: string[]) => this.keyboard([...keys.map(keyDown), ...keys.toReversed().map(keyUp)]);

  type = (text: string) =>
    this.keyboard([...text.replaceAll('\n', KEY.enter)].flatMap((key) => [keyDown(key), keyUp(key)]));

  async chooseFile(path: string) {
    const input = await this.run(() => document.querySelector('input[type=file]'));
    await this.send('sendKeys', { id: Object(input)[ELEMENT], text: path });
  }

  /** The page as a PDF, on paper of a size in centimetres. Only Firefox's driver can. */
  async print(page: { width: number; height: number }, orientation: 'portrait' | 'landscape') {
    return Buffer.from(String(await this.send('print', { page, orientation, shrinkToFit: false })), 'base64');
  }

  /** Waits until an element is enabled, at rest and uncovered, and gives its middle. `name` begins its label or text. */
  async find(selector: string, name = ''): Promise<Point> {
    let last: Point | null = null;
    const isAtRest = async () => {
      const before = last;
      last = await this.run(middleOf, selector, name);
      return last !== null && last.x === before?.x && last.y === before.y;
    };
    await expect.poll(isAtRest, { intervals: [20], message: `${selector} ${name} can be pressed` }).toBe(true);
    return last!;
  }

  click = async (selector: string, name?: string) => this.clickAt(await this.find(selector, name));
}

/** Keeps GTK from starting a session bus, whose daemons would outlive the browser. */
const NO_SERVICES = { DBUS_SESSION_BUS_ADDRESS: 'disabled:', NO_AT_BRIDGE: '1', GSETTINGS_BACKEND: 'memory' };

function middleOf(selector: string, name: string): Point | null {
  for (const element of document.querySelectorAll(selector)) {
    const label = element.getAttribute('aria-label') ?? element.textContent;
    if (!`${label.trim()} `.startsWith(name && `${name} `)) continue;
    if (element.matches(':disabled, [aria-disabled=true]')) continue;
    element.scrollIntoView({ block: 'nearest' });
    const { left, top, width, height } = element.getBoundingClientRect();
    // A building's box takes in its caption, so its middle is its origin.
    const origin = element instanceof SVGGElement ? element.getScreenCTM() : null;
    const [x, y] = origin ? [origin.e, origin.f] : [left + width / 2, top + height / 2];
    if (element.contains(document.elementFromPoint(x, y))) return { x, y };
  }
  return null;
}
