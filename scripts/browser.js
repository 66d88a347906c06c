import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

/** Without these, Chromium calls home at every start. */
const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const MAC_APPS = ['Google Chrome', 'Chromium'].map((name) => `Applications/${name}.app/Contents/MacOS/${name}`);
const WINDOWS_FOLDERS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((key) => process.env[key] ?? []);
const USUAL_BROWSERS = [
  ...['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'chrome'],
  ...MAC_APPS.flatMap((app) => [join('/', app), join(homedir(), app)]),
  ...WINDOWS_FOLDERS.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
  chromium.executablePath(),
];

/** Chromium without its windows, which opens a page in half the time. */
const SHELL = 'chromium-headless-shell';

/** Playwright's options for launching Chrome or Chromium. Installs one if the machine has none. */
export function launchOptions({ preferShell = false } = {}) {
  const shell = () => (preferShell ? (locate(SHELL) ?? (aptInstall(SHELL) && locate(SHELL))) : undefined);
  return { executablePath: namedBrowser() ?? (shell() || usualBrowser() || installBrowser()), args: QUIET_FLAGS };
}

/** Installs Debian's packages, if this is root on a machine that has them, and says whether that worked. */
export function aptInstall(packages) {
  if (process.getuid?.() !== 0 || !locate('apt-get')) return false;
  console.error(`Installing ${packages}.`);
  const command = `apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y ${packages}`;
  return spawnSync(command, { shell: true, stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
}

function namedBrowser() {
  const setting = ['WATERMOO_BROWSER', 'CHROME_PATH'].find((key) => process.env[key]);
  if (!setting) return undefined;
  return locate(process.env[setting]) ?? fail(`${setting} is "${process.env[setting]}", but there is no such program.`);
}

const usualBrowser = () => USUAL_BROWSERS.map(locate).find(Boolean);

function installBrowser() {
  if (!aptInstall('chromium'))
    spawnSync('npx playwright install --no-shell chromium', { shell: true, stdio: 'inherit' });
  return (
    usualBrowser() ??
    fail('No browser could be installed. Install Google Chrome or Chromium, or set WATERMOO_BROWSER to its path.')
  );
}

/** The full path of a program, given its path or its name on PATH. */
export function locate(program) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '.'];
  return folders.map((folder) => resolve(folder, program)).find(isFile);
}

function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function fail(message) {
  throw new Error(message);
}
