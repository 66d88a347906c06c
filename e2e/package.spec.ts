import { type Page, expect, test } from '@playwright/test';
import { execSync, spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

// These install the last commit, in a folder outside the checkout so that nothing can be borrowed from it.
const CHECKOUT = pathToFileURL(process.cwd()).href;
const PATH = process.env.PATH!.split(delimiter).filter((entry) => !entry.includes('node_modules'));

/** The first two are the oldest Nodes that package.json promises. */
const TOOLCHAINS = [
  { node: '20.19.0', npm: '10.9.11' },
  { node: '22.13.0', npm: '11.21.3' },
  { node: '24.24.0', npm: '12.2.3' },
];

let folder: string;
let clone: string;
let env: NodeJS.ProcessEnv;

const temporaryFolder = () => mkdtempSync(join(tmpdir(), 'watermoo-'));
const shell = (command: string, cwd = folder) =>
  execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();

test.beforeEach(() => {
  folder = temporaryFolder();
  clone = join(folder, 'clone');
  env = { ...process.env, PATH: PATH.join(delimiter), WATERMOO_DIST: undefined, npm_config_prefer_offline: 'true' };
  shell(`git clone "${CHECKOUT}" clone`);
});
test.afterEach(() => rmSync(folder, { recursive: true, force: true }));

/** Makes the tests of the enclosing group run with this Node and npm, which are installed once for them all. */
function useToolchain({ node, npm }: (typeof TOOLCHAINS)[number]) {
  let tools: string;
  test.describe.configure({ mode: 'default' });
  test.beforeAll(() => {
    tools = temporaryFolder();
    const packages = `node-${process.platform}-${process.arch}@${node} npm@${npm}`;
    execSync(`npm install --prefix . --prefer-offline ${packages}`, { cwd: tools, stdio: 'pipe' });
  });
  test.beforeEach(() => {
    env.PATH = [join(tools, 'node_modules/.bin'), ...PATH].join(delimiter);
    expect(shell('node --version && npm --version')).toBe(`v${node}\n${npm}`);
  });
  test.afterAll(() => rmSync(tools, { recursive: true, force: true }));
}

async function expectToServe(page: Page, command: string, cwd = folder) {
  // In a process group of its own, so that the server ends along with the npm that started it.
  const server = spawn(command, { cwd, env, shell: true, detached: true, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    let url: string | undefined;
    for await (const line of createInterface(server.stdout)) if ((url = /is at (http:\S+)/.exec(line)?.[1])) break;
    expect(url, 'an address').toBeDefined();
    await page.goto(url!);
    await expect(page.getByRole('status', { name: 'Answer' })).toContainText(/\d days?/);
    await page.goto(`${url}licences.txt`);
    await expect(page.locator('body')).toContainText('SIL OPEN FONT LICENSE');
  } finally {
    if (server.exitCode === null) process.kill(-server.pid!);
  }
}

async function expectToWork(page: Page, command: string) {
  expect(shell(`echo 3 3 0 1 2 5 2 3 7 1 3 1 | ${command} solve`)).toBe('1');
  await expectToServe(page, `${command} serve --port 0`);
}

async function expectToStandAlone(page: Page, command: string) {
  rmSync(clone, { recursive: true });
  const installed = join(realpathSync(join(folder, command)), '../..');
  expect(readdirSync(installed), 'no dependencies').not.toContain('node_modules');
  expect(readFileSync(join(installed, 'dist/cli/licences.txt'), 'utf8')).toContain('third-party');
  await expectToWork(page, command);
}

for (const toolchain of TOOLCHAINS) {
  test.describe(`with Node ${toolchain.node} and npm ${toolchain.npm}`, () => {
    useToolchain(toolchain);

    test('npm start serves the app from a fresh clone, and every dependency accepts this Node', async ({ page }) => {
      env.npm_config_engine_strict = 'true';
      await expectToServe(page, 'npm start -- --port 0', clone);
      expect(shell('git status --porcelain', clone)).toBe('');
    });

    test('installed from an unbuilt clone, watermoo solves and serves the app', async ({ page }) => {
      shell(`npm install --global --prefix "${folder}" .`, clone);
      await expectToWork(page, 'bin/watermoo');
    });

    test('installed from a git URL, globally, watermoo solves and serves the app', async ({ page }) => {
      shell(`npm install --global --prefix . --allow-git=root "git+${CHECKOUT}"`);
      await expectToStandAlone(page, 'bin/watermoo');
    });
  });
}

test.describe('with Node 22.11', () => {
  useToolchain({ node: '22.11.0', npm: '10.9.11' });

  function expectRefusal(command: string) {
    const { status, stderr } = spawnSync(command, { cwd: clone, env, shell: true, encoding: 'utf8' });
    expect(status, command).toBe(1);
    expect(stderr, command).toMatch(/cannot be built with Node 22\.11\.0[^]*Node 22\.13 or a later 22/);
  }

  test('each way in names the Nodes that work, before it installs anything', () => {
    for (const way of ['start', 'run build', 'test', 'pack', `install --global --prefix "${folder}" .`]) {
      expectRefusal(`npm ${way}`);
    }
    expect(existsSync(join(clone, 'node_modules'))).toBe(false);
  });

  test('an install lacks the native bindings, and the build mends that after a switch of Node', () => {
    expectRefusal('npm install');
    env.PATH = PATH.join(delimiter);
    expect(() => shell('npx --no vite build', clone)).toThrow(/native binding/);
    expect(shell('npm run build', clone)).toContain('built in');
    expect(shell('node scripts/install.js 2>&1', clone), 'nothing left to install').toBe('');
  });
});

test('installed from npm pack, watermoo solves and serves the app', async ({ page }) => {
  const tarball = shell('npm pack --silent --pack-destination ..', clone);
  shell(`npm install --global --prefix . ./${tarball}`);
  await expectToStandAlone(page, 'bin/watermoo');
});

test('installed from a git URL, watermoo solves and serves the app', async ({ page }) => {
  shell(`npm install --prefix . --allow-git=root "git+${CHECKOUT}"`);
  await expectToStandAlone(page, 'node_modules/.bin/watermoo');
});
