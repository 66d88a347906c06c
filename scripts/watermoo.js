#!/usr/bin/env node
// The installed command. From version 12, npm links a clone without running `prepare`, and links no command whose file
// is missing. So this file is always there, and builds the real one if nothing else has.
import { createRequire } from 'node:module';

// Requiring is quicker than importing, which loads every part of a built-in module and searches a script for exports.
const require = createRequire(import.meta.url);
const { existsSync } = require('node:fs');
const { fileURLToPath } = require('node:url');

const root = new URL('..', import.meta.url);
const command = new URL('dist/cli/watermoo.js', root);

if (!existsSync(command)) {
  if (!existsSync(new URL('src', root))) fail('Watermoo was installed unbuilt. Install it without --ignore-scripts.');
  console.error('Building Watermoo for its first run.');
  // Standard input and output belong to the city and its answer.
  const stdio = ['ignore', process.stderr, process.stderr];
  const { spawnSync } = require('node:child_process');
  const { status } = spawnSync('npm run build -- --logLevel warn', { cwd: root, shell: true, stdio });
  if (status !== 0) fail('Watermoo could not be built; the reason is above.');
}
require(fileURLToPath(command));

function fail(message) {
  console.error(message);
  process.exit(1);
}
