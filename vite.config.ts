import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { COMMAND, DIST } from './scripts/dist.js';
import { licences } from './scripts/licences.js';
import { BROWSERS, commonJsFolder, contentSecurityPolicy, executable, serviceWorker } from './scripts/plugins.js';

export default defineConfig({
  base: './',
  plugins: [
    react({ jsxImportSource: '/src/ui/kit/jsx' }),
    contentSecurityPolicy(),
    licences(),
    serviceWorker('src/workers/offline.ts'),
    commonJsFolder(),
    executable(COMMAND),
  ],
  resolve: { alias: [{ find: /^stream$/, replacement: '/scripts/noStream.js' }] },
  worker: { format: 'es' },
  // With a builder, one `vite build` makes every environment.
  builder: {},
  build: {
    emptyOutDir: true,
    // The Content-Security-Policy allows no fonts or scripts in data: URLs.
    assetsInlineLimit: 0,
    // The page is one script on purpose. The benchmark watches its size.
    chunkSizeWarningLimit: 1000,
  },
  environments: {
    client: { build: { outDir: `${DIST}/app`, target: BROWSERS } },
    cli: {
      resolve: { noExternal: true },
      build: {
        outDir: `${DIST}/cli`,
        copyPublicDir: false,
        rolldownOptions: {
          input: 'src/cli/watermoo.ts',
          preserveEntrySignatures: false,
          output: {
            // Node starts CommonJS sooner than a module.
            format: 'cjs',
            strict: true,
            // The engine builds a `const` into its optimised code, but must look a `var` up each time.
            topLevelVar: false,
            entryFileNames: '[name].js',
            // Side by side, so that every chunk finds the app at the same place.
            chunkFileNames: '[name].js',
          },
        },
      },
    },
  },
  test: {
    include: ['{src,scripts}/**/*.test.ts'],
    testTimeout: 120_000,
    pool: 'threads',
    isolate: false,
    // The default leaves a core idle, which on two cores means one file at a time.
    maxWorkers: '100%',
  },
});
