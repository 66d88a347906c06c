// Installs the dependencies that are missing or out of date, so that a fresh clone needs no step of its own.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import './supported.js';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isMissing([folder, entry]) {
  const manifest = `${folder}/package.json`;
  if (folder === '' || (existsSync(manifest) && readJson(manifest).version === entry.version)) return false;
  return !entry.optional || isBindingForHere(entry);
}

/** Native bindings are optional to npm, which drops them silently on an unsupported Node, but the build needs them. */
function isBindingForHere({ os = [], cpu = [], libc }) {
  if (!os.includes(process.platform) || !cpu.includes(process.arch)) return false;
  return !libc || libc.includes(process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl');
}

if (Object.entries(readJson('package-lock.json').packages).some(isMissing)) {
  // An outer npm, such as `npm install --global`, hands its settings down, so the ones that matter are spelled out.
  const here = '--prefix . --no-global --location=project --no-dry-run';
  try {
    execSync(`npm install ${here} --include=dev --include=optional --no-save --ignore-scripts --no-audit --no-fund`, {
      // npm refuses this setting in a project's own install, which runs no scripts anyway.
      env: { ...process.env, npm_config_allow_scripts: undefined },
      // `npm pack` keeps standard output for the name of the tarball.
      stdio: ['ignore', process.stderr, process.stderr],
    });
  } catch {
    console.error('The dependencies could not be installed; npm says why above.');
    process.exitCode = 1;
  }
}
