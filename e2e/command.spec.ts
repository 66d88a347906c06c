import { expect, test } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, type RequestOptions, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { COMMAND, DIST } from '../scripts/dist.js';
import { LIMIT } from '../src/city/limits';
import { CASES } from '../src/testing/cases';
import { failure, outcomeOf, run, start } from './command';

// The built command as a process. What it answers and says is tested in src/cli.

const SAMPLE = '5 6 2\n1 2 5\n2 3 5\n1 4 5\n4 5 5\n1 3 1\n1 5 1\n';

/** A dear path that gives way to a cheap star, one pipe a day. */
function longSchedule(buildings: number): string {
  const lines = [`${buildings} ${2 * buildings - 3} 0`];
  for (let building = 2; building <= buildings; building++) lines.push(`${building - 1} ${building} 9`);
  for (let building = 3; building <= buildings; building++) lines.push(`1 ${building} 1`);
  return lines.join('\n');
}

test.describe('watermoo solve', () => {
  test('answers a file and a pipe, and exits 1 for bad input', async () => {
    expect(await run(['solve', `${CASES}/messy/clean.in`])).toEqual({ code: 0, stdout: '2\n', stderr: '' });
    expect(await run(['solve'], SAMPLE)).toEqual({ code: 0, stdout: '2\n', stderr: '' });
    expect(await run(['solve'], '2 1 0\n1 2 x\n')).toEqual(failure(/^line 2: /));
  });

  test('solves past the contest sizes, with a notice', async () => {
    const { stdout, stderr } = await run(['solve', '--json'], longSchedule(100_002));
    expect(JSON.parse(stdout).swaps).toHaveLength(100_000);
    expect(stderr).toContain('contest');
  });

  test('refuses too much input without waiting for its end', async () => {
    for (const input of ['2000000 3000000 0\n', '1 '.repeat(LIMIT.bytes / 2 + 1)]) {
      const child = start('solve');
      child.stdin.write(input);
      expect(await outcomeOf(child)).toEqual(failure(/1,000,000|64 MB/));
    }
  });

  test('refuses a file that is too large, and names a binary one', async () => {
    const file = test.info().outputPath('large.in');
    writeFileSync(file, SAMPLE.repeat(10_000));
    truncateSync(file, LIMIT.bytes + 1);
    expect(await run(['solve', file])).toEqual(failure(/64 MB/));
    expect(await run(['solve', 'public/icon-192.png'])).toEqual(failure(/binary/));
  });

  test.describe('on a simulated Windows', () => {
    function solveOnWindows({ isTTY }: { isTTY: boolean }) {
      const pretend = `process.stdin.isTTY = ${isTTY}; Object.defineProperty(process, 'platform', { value: 'win32' });`;
      return spawn(process.execPath, ['--import', `data:text/javascript,${pretend}`, COMMAND, 'solve']);
    }

    test('ends typed input at Ctrl+Z, though the console stays open', async () => {
      const type = (keys: string) => {
        const child = solveOnWindows({ isTTY: true });
        child.stdin.write(keys.replaceAll('\n', '\r\n'));
        return outcomeOf(child);
      };
      const answer = { code: 0, stdout: '2\n', stderr: expect.stringMatching(/^Type .* Ctrl\+Z and Enter .*\n$/) };
      expect(await type(`${SAMPLE}\x1a\n`)).toEqual(answer);
      expect(await type(`${SAMPLE.trim()}\x1a 7\n`)).toEqual(answer);
      expect(await type('\x1a\n')).toEqual(failure(/no input/i));
    });

    test('reads piped input past a byte that looks like Ctrl+Z', async () => {
      const child = solveOnWindows({ isTTY: false });
      // In UTF-16, the full-width colon holds that byte.
      child.stdin.end(Buffer.from(`\uFEFFSample Input\uFF1A\n${SAMPLE}`, 'utf16le'));
      expect(await outcomeOf(child)).toMatchObject({ code: 0, stdout: '2\n' });
    });
  });

  test('stops quietly when its output is closed', async () => {
    const child = start('solve', '--json');
    child.stdout.destroy();
    child.stdin.end(longSchedule(20_000));
    expect(await outcomeOf(child)).toEqual({ code: 0, stdout: '', stderr: '' });
  });
});

test('the built command has a version, loads the readers of plain graphs, and exits 2 for wrong usage', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await run(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  expect(await run(['mst'], 'from,to,weight\na,b,0.20\nb,c,0.1\n')).toMatchObject({ code: 0, stdout: '0.3\n' });
  expect(await run(['slove'])).toEqual(failure(/--help/, 2));
});

test.describe('watermoo serve', () => {
  async function ask(path: string, options: RequestOptions = {}) {
    const sent = request(test.info().project.use.baseURL!, { path, ...options }).end();
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  test('serves a page that may be framed, under a strict policy', async () => {
    const { status, headers, body } = await ask('/?embed');
    expect([status, headers['cache-control'], headers['x-frame-options']]).toEqual([200, 'no-cache', undefined]);
    expect(body).toContain(`"Content-Security-Policy" content="default-src 'none';`);
    expect(body).not.toContain('unsafe-');
    expect(await ask('/', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
  });

  test('knows the type of every built file, and lets only assets be kept', async () => {
    const assets = readdirSync(`${DIST}/app/assets`).map((name) => `assets/${name}`);
    for (const file of [...assets, ...readdirSync('public'), 'sw.js']) {
      const { status, headers } = await ask(`/${file}`);
      expect([status, headers['cache-control']?.includes('immutable')], file).toEqual([200, assets.includes(file)]);
      expect(headers['content-type'], file).not.toContain('octet-stream');
    }
  });

  test('serves the notices of the page, its font, its worker and the helpers, as text', async () => {
    const { headers, body } = await ask('/licences.txt');
    expect(headers['content-type']).toBe('text/plain; charset=utf-8');
    for (const name of ['react-dom', 'scheduler', 'lucide-react', '@fontsource-variable/inter', 'd3-force']) {
      expect(body).toContain(`\n${name} `);
      expect(body).toContain(readFileSync(`node_modules/${name}/LICENSE`, 'utf8').trim());
    }
    expect(body).toContain('\nvite ');
    expect(body, 'only what is bundled').not.toContain('\neslint ');
    expect(readFileSync(`${DIST}/app/sw.js`, 'utf8'), 'kept for offline use').toContain('licences.txt');
  });

  test('opens a link whose # was escaped', async () => {
    expect(await ask('/%23city=2.eJ-_')).toMatchObject({ status: 302, headers: { location: '/#city=2.eJ-_' } });
    expect((await ask('/?embed%2523lesson=ties')).headers.location).toBe('/?embed#lesson=ties');
  });

  test('serves nothing else, and to no other site', async () => {
    for (const path of ['/assets', '/%00', '/../cli/watermoo.js', '/..%2fcli%2fwatermoo.js', '/..\\cli\\watermoo.js']) {
      expect((await ask(path)).status, path).toBe(404);
    }
    expect((await ask('/%E0%A4%A')).status).toBe(400);
    expect((await ask('/', { method: 'POST' })).status).toBe(405);
    expect((await ask('/', { headers: { host: 'localhost.example' } })).status).toBe(403);
  });

  test('says when its port is in use', async ({ baseURL }) => {
    expect(await run(['--port', new URL(baseURL!).port])).toEqual(failure(/already in use.*--port/));
  });
});
