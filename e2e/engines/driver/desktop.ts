import { expect } from '@playwright/test';
import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { locate } from '../../../scripts/browser.js';
import { install, start } from './programs';

export const SCREEN = { width: 1366, height: 860 };

export type Desktop = Awaited<ReturnType<typeof openDesktop>>;

/** A screen of our own. Its clipboard is used from outside the browser, as any other program would use it. */
export async function openDesktop() {
  install({ xvfb: locate('Xvfb'), xclip: locate('xclip'), scrot: locate('scrot') });
  const size = `${SCREEN.width}x${SCREEN.height}x24`;
  // Without -noreset the server starts afresh whenever its last client leaves, and turns the next one away meanwhile.
  const server = start('Xvfb', ['-displayfd', '1', '-screen', '0', size, '-nolisten', 'tcp', '-noreset']);
  const [number] = await once(server.stdout, 'data');
  const display = `:${String(number).trim()}`;
  const xclip = ['-display', display, '-selection', 'clipboard'];
  const clipboard = async () => (await promisify(execFile)('xclip', [...xclip, '-out'])).stdout;
  return {
    display,
    clipboard,
    async copy(input: string) {
      // xclip stays behind to serve the text, and would hold a pipe open.
      spawnSync('xclip', xclip, { input, stdio: ['pipe', 'ignore', 'ignore'] });
      await expect.poll(() => clipboard().catch(() => null)).toBe(input);
    },
    // WebKit's own screenshot never comes without a graphics card.
    screenshot: (path: string) => void spawnSync('scrot', ['--display', display, '--overwrite', path]),
    close: () => server.stop(),
  };
}
