import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { failure, run } from '../testing/command';

test('has help and a version', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await run(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  expect(await run(['solve', '--help'])).toEqual({ code: 0, stdout: expect.stringContaining('Usage'), stderr: '' });
});

for (const args of ['slove', '--jsno', '--json', 'solve a b', 'solve --port 1', 'serve a', '--port', '-p 65536']) {
  test(`exits 2 for "${args}"`, async () => {
    expect(await run(args.split(' '))).toEqual(failure(/--help/, 2));
  });
}
