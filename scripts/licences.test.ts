import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type InlineConfig, type Rolldown, build } from 'vite';
import { expect, it, onTestFinished } from 'vitest';
import { licences } from './licences.js';

async function noticesOf(input: string, config: InlineConfig = {}) {
  const { output } = (await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [licences()],
    build: { write: false, assetsInlineLimit: 0, rolldownOptions: { input } },
    ...config,
  })) as Rolldown.RolldownOutput;
  return (output.find(({ fileName }) => fileName === 'licences.txt') as Rolldown.OutputAsset).source;
}

function noticesOfProject(files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'watermoo-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return noticesOf(join(root, 'main.js'), { root });
}

const packageOf = (name: string, licenceFile = 'LICENSE') => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', license: 'MIT' }),
  [`node_modules/${name}/index.js`]: `console.log('${name}');`,
  [`node_modules/${name}/font.woff2`]: name,
  [`node_modules/${name}/${licenceFile}`]: `Terms of ${name}`,
});

it('gives the notices of a font and of what only a worker imports, and of nothing unused', async () => {
  const notices = await noticesOfProject({
    'main.js': `import './main.css'; new Worker(new URL('./worker.js', import.meta.url));`,
    'main.css': `@font-face { font-family: a; src: url('@fonts/a/font.woff2'); }`,
    'worker.js': `import 'toil';`,
    ...packageOf('@fonts/a'),
    ...packageOf('toil'),
    ...packageOf('unused'),
  });
  expect(String(notices).match(/Terms of .*/g)).toEqual(['Terms of @fonts/a', 'Terms of toil']);
});

it('stops the build at a package with no notice to pass on', async () => {
  const files = { 'main.js': `import 'bare';`, ...packageOf('bare', 'README') };
  await expect(noticesOfProject(files)).rejects.toThrow('bare is bundled, but has no licence file');
});

it('has nothing to add for the service worker, which is built after the notices', async () => {
  expect(await noticesOf('src/workers/offline.ts')).toContain('no third-party packages');
});
