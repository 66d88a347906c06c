#!/usr/bin/env node
// The installed command. From version 12, npm links a clone without running `prepare`, and links no command whose file
// is missing. So this file is always there, and builds the real one if nothing else has.
const { existsSync } = process.getBuiltinModule?.('node:fs') ?? (await import('node:fs'));

const root = new URL('..', import.meta.url);
const command = new URL('dist/cli/watermoo.js', root);

if (!existsSync(command)) {
  if (!existsSync(new URL('src', root))) fail('Watermoo was installed unbuilt. Install it without --ignore-scripts.');
  console.error('Building Watermoo for its first run.');
  // Standard input and output belong to the city and its answer.
  const stdio = ['ignore', process.stderr, process.stderr];
  const { spawnSync } = await import('node:child_process');
  const { status } = spawnSync('npm run build -- --logLevel warn', { cwd: root, shell: true, stdio });
  if (status !== 0) fail('Watermoo could not be built; the reason is above.');
}
await import(command.href);

function fail(message) {
  console.error(message);
  process.exit(1);
}
