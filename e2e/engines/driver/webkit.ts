import { expect } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { locate } from '../../../scripts/browser.js';
import { SCREEN } from './desktop';
import type { Command, Engine } from './engine';
import { PATIENT, freePort, install, start } from './programs';

const WINDOW = fileURLToPath(new URL('webkitWindow.js', import.meta.url));

/** Xvfb has no graphics card, and imitating one is far slower than painting without. */
const WITHOUT_GPU = { WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1', WEBKIT_DISABLE_DMABUF_RENDERER: '1' };

const routeOf = (command: Command, id: unknown) =>
  ({
    navigate: 'POST /url',
    execute: 'POST /execute/sync',
    actions: 'POST /actions',
    sendKeys: `POST /element/${id}/value`,
    print: 'POST /print',
  })[command];

async function request(base: string, route: string, parameters: object = {}) {
  const [method, path = ''] = route.split(' ');
  const response = await fetch(base + path, { method, body: method === 'POST' ? JSON.stringify(parameters) : null });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

const hasBindings = () =>
  spawnSync('gjs', ['-c', 'imports.gi.versions.WebKit2 = "4.1"; imports.gi.WebKit2']).status === 0;

export const webkit: Engine = {
  install: () =>
    install({
      'webkit2gtk-driver': locate('WebKitWebDriver'),
      gjs: locate('gjs'),
      'gir1.2-webkit2-4.1': hasBindings(),
    }),

  async launch({ env, ...options }) {
    const port = await freePort();
    const base = `http://127.0.0.1:${port}`;
    const driver = start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { ...env, ...WITHOUT_GPU });
    try {
      await expect(() => request(base, 'GET /status')).toPass(PATIENT);
      const window = { binary: locate('gjs'), args: ['-m', WINDOW, JSON.stringify({ ...options, ...SCREEN })] };
      const { sessionId, capabilities } = await request(base, 'POST /session', {
        capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': window } },
      });
      const session = `${base}/session/${sessionId}`;
      return {
        version: capabilities.browserVersion,
        send: (command, parameters) => request(session, routeOf(command, parameters?.id), parameters),
        quit: () => request(session, 'DELETE').finally(() => driver.stop()),
      };
    } catch (error) {
      await driver.stop();
      throw error;
    }
  },
};
