import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.js';
import { COMMAND } from './scripts/dist.js';

const port = process.env.WATERMOO_TEST_PORT ?? '4018';
const baseURL = `http://127.0.0.1:${port}/`;

/** The slow tests: those in that folder, and those with that tag, which go through long lists or wait on large cities. */
const SWEEP = /sweep[\\/]|@sweep/;
const APART = ['package.spec.ts', 'engines/**'];

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  outputDir: `test-results/${port}`,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: 3,
  retries: 0,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL,
    launchOptions: launchOptions({ preferShell: true }),
    viewport: { width: 1366, height: 768 },
    permissions: ['clipboard-read', 'clipboard-write'],
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    actionTimeout: 30_000,
  },
  projects: [
    { name: 'app', testIgnore: APART, grepInvert: SWEEP, use: { reducedMotion: 'reduce' } },
    { name: 'sweep', testIgnore: APART, grep: SWEEP },
    // Real WebKit and Firefox, which these tests install and drive themselves.
    { name: 'engines', testDir: 'e2e/engines', timeout: 300_000, workers: 1 },
    // Needs git and the npm registry, so it is part of .ci/run and not of `npm test`.
    { name: 'package', testMatch: 'package.spec.ts', timeout: 900_000 },
  ],
  webServer: { command: `node "${COMMAND}" serve --port ${port}`, url: baseURL },
});
