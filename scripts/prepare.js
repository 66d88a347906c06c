// npm runs this to pack the package or install it from git, which need a build, but also after installing a checkout's
// own dependencies, which does not.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import './supported.js';

const { INIT_CWD, npm_command, npm_config_global, npm_config_location, _PACOTE_NO_PREPARE_ } = process.env;
const isGlobal = npm_config_global === 'true' || npm_config_location === 'global';
const installsHere = ['ci', 'install'].includes(npm_command) && INIT_CWD === process.cwd();

if (!installsHere) build();
else if (isGlobal && _PACOTE_NO_PREPARE_) unlinkTemporaryClone();
else if (isGlobal) build();

function build() {
  const stdio = ['ignore', process.stderr, process.stderr];
  if (spawnSync('npm run build', { shell: true, stdio }).status !== 0) process.exitCode = 1;
}

/**
 * To install from git, npm first runs `npm install` in a temporary clone. That inherits --global by mistake and turns
 * the package's folder into a link to the clone, which is then deleted. This puts the folder back.
 */
function unlinkTemporaryClone() {
  const folder = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'watermoo');
  if (!existsSync(folder) || realpathSync(folder) !== process.cwd()) return;
  unlinkSync(folder);
  mkdirSync(folder);
}
