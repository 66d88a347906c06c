import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

const NOTICE_FILE = /licen[cs]e|^copying|^notice/i;
const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;
/** Helpers that the build tools write into a bundle themselves, such as \0vite/preload-helper.js. */
const TOOL_HELPER = /^\0(vite|rolldown)\b/;
/** Vite's file goes on for 100 kB about what runs only during the build. */
const VITE_INTERNALS = /^# Licenses of bundled dependencies[^]*/m;
const RULE = '-'.repeat(80);

/**
 * Puts licences.txt beside the app and beside the command, with the notices of the packages bundled there. Vite's own
 * `build.license` misses fonts, whatever only a worker imports, and the tools' helpers.
 */
export function licences() {
  const folders = new Set();
  function collect(_, bundle) {
    for (const folder of packagesIn(Object.values(bundle), this.environment.config.root)) folders.add(folder);
  }
  return {
    name: 'licences',
    apply: 'build',
    // A worker is a build of its own, which ends before the page's does.
    config: () => ({ worker: { plugins: () => [{ name: 'licences-of-worker', generateBundle: collect }] } }),
    generateBundle(options, bundle) {
      collect.call(this, options, bundle);
      const notices = [...new Set([...folders].map(noticeOf))].sort();
      const heading = `The files in this folder include ${notices.length > 0 ? 'these' : 'no'} third-party packages.`;
      const source = `${[heading, ...notices].join(`\n\n${RULE}\n`)}\n`;
      // Many hosts name no charset for .txt, and the byte order mark does it for them.
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `\uFEFF${source}` });
    },
  };
}

/** The folders of the packages that a build's chunks and assets came from. */
function packagesIn(outputs, root) {
  const sources = outputs.flatMap((output) => (output.type === 'chunk' ? output.moduleIds : output.originalFileNames));
  return sources.flatMap((source) => {
    const tool = TOOL_HELPER.exec(source)?.[1];
    if (tool) return dirname(createRequire(import.meta.url).resolve(`${tool}/package.json`));
    return PACKAGE_FOLDER.exec(resolve(root, source.replace('\0', '')).replaceAll('\\', '/'))?.[0] ?? [];
  });
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version, license = 'see below' } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  const texts = files.sort().map((file) => read(file).replace(VITE_INTERNALS, '').trim());
  return [`${name} ${version} (${license})\n${RULE}`, ...texts].join('\n\n');
}
