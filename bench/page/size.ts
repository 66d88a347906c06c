import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST } from '../../scripts/dist.js';
import { type Row, kb, within } from '../table';
import { AFTERMATH_MS, visit } from './site';

/** Every script that a first visit asks for by the time it has come to rest, its workers' included. */
export async function firstScreenSize(): Promise<Row[]> {
  const paths = new Set<string>();
  await visit(
    async (page) => {
      await page.waitForTimeout(AFTERMATH_MS);
      for (const worker of page.workers()) assert(paths.has(new URL(worker.url()).pathname));
    },
    (page) => page.on('request', (request) => paths.add(new URL(request.url()).pathname)),
  );
  const scripts = [...paths].filter((path) => path.endsWith('.js'));
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(join(DIST, 'app', path))).length, 0);
  return [{ measure: 'JavaScript for the first screen, gzipped', ...within(200e3, bytes, kb) }];
}
