import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { build } from 'vite';

/** The oldest browsers that the app works in. index.html tests for the same ones, and names them. */
export const BROWSERS = ['chrome111', 'edge111', 'firefox115', 'safari16.4', 'ios16.4'];

const hashOf = (content) => `sha256-${createHash('sha256').update(content).digest('base64')}`;

/** Allows the page's own inline scripts or styles, and no others. A browser hashes them with Unix line ends. */
const inline = (html, tag) =>
  [...html.matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, 'gs'))]
    .map(([, code]) => `'${hashOf(code.replaceAll('\r\n', '\n'))}'`)
    .join(' ');

const policyFor = (html) =>
  [
    "default-src 'none'",
    ...['script', 'style'].map((kind) => `${kind}-src 'self' ${inline(html, kind)}`),
    ...['font', 'worker', 'manifest', 'connect'].map((kind) => `${kind}-src 'self'`),
    "img-src 'self' blob: data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/**
 * Puts the policy in a meta tag, so that it applies on any host. The development server needs inline code, so only
 * builds get it.
 */
export const contentSecurityPolicy = () => ({
  name: 'content-security-policy',
  apply: 'build',
  // The policy is long, and the character set must be named within the first 1,024 bytes, so that stays ahead of it.
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*?>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${policyFor(html)}" />`,
    ),
});

/** Builds sw.js after the app, since it holds the list of the app's files and the hash of each. */
export const serviceWorker = (entry) => ({
  name: 'service-worker',
  applyToEnvironment: ({ name }) => name === 'client',
  async writeBundle({ dir }) {
    const files = readdirSync(dir, { recursive: true })
      .filter((file) => file !== 'sw.js' && statSync(join(dir, file)).isFile())
      .map((file) => file.replaceAll(sep, '/'))
      .sort();
    const hashes = JSON.stringify(
      Object.fromEntries(files.map((file) => [file, hashOf(readFileSync(join(dir, file)))])),
    );
    const version = createHash('sha256').update(hashes).digest('hex').slice(0, 16);

    await build({
      configFile: false,
      logLevel: 'warn',
      publicDir: false,
      define: { APP_FILES: hashes, APP_VERSION: JSON.stringify(version) },
      build: {
        target: BROWSERS,
        outDir: dir,
        emptyOutDir: false,
        rolldownOptions: { input: entry, output: { format: 'iife', entryFileNames: 'sw.js' } },
      },
    });
  },
});

/** Without a package.json of their own, Node would take the command's .js files for modules, like the project's. */
export const commonJsFolder = () => ({
  name: 'commonjs-folder',
  applyToEnvironment: ({ name }) => name === 'cli',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'package.json', source: '{ "type": "commonjs" }\n' });
  },
});

export const executable = (path) => ({
  name: 'executable',
  applyToEnvironment: ({ name }) => name === 'cli',
  writeBundle: () => chmodSync(path, 0o755),
});
