import { createHash } from 'node:crypto';
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { DIST } from '../scripts/dist.js';
import { test as base } from './app';

const FOLDER = '/courses/graphs/';
const TYPES: Record<string, string> = {
  '.txt': 'text/plain',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export interface Reply {
  readonly status?: number;
  readonly type?: string;
  readonly body?: string;
}

const hashOf = (text: string) => createHash('sha256').update(text).digest('base64');

/** A plain static host that keeps a copy of the built app under a sub-path. */
export interface Host {
  readonly address: string;
  /** The paths that were asked for and not found. */
  readonly missed: string[];
  /** What to answer in place of a file, by its path in the app. Clearing this mends the host. */
  readonly faults: Map<string, Reply>;
  /** The text of one of the app's files. */
  readonly read: (name: string) => Promise<string>;
  readonly stop: () => void;
  /** Publishes a new version, which differs in the page's title. */
  readonly publish: (title: string) => Promise<void>;
}

export const test = base.extend<{ host: Host }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const root = await mkdtemp(join(tmpdir(), 'watermoo-host-'));
    await cp(join(DIST, 'app'), join(root, FOLDER), { recursive: true });
    const missed: string[] = [];
    const faults = new Map<string, Reply>();
    const server = createServer((request, response) => {
      const path = new URL(request.url!, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
      const fault = faults.get(path.slice(FOLDER.length));
      const headers = {
        'content-type': fault?.type ?? TYPES[extname(path)] ?? 'application/octet-stream',
        'cache-control': 'no-store',
      };
      if (fault) return void response.writeHead(fault.status ?? 200, headers).end(fault.body);
      readFile(join(root, path)).then(
        (body) => response.writeHead(200, headers).end(body),
        () => (missed.push(path), response.writeHead(404).end()),
      );
    });
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const stop = () => server.close().closeAllConnections();
    const read = (name: string) => readFile(join(root, FOLDER, name), 'utf8');
    const change = async (name: string, from: RegExp | string, to: string) =>
      writeFile(join(root, FOLDER, name), (await read(name)).replace(from, to));
    const publish = async (title: string) => {
      const before = await read('index.html');
      await change('index.html', /(?<=<title>)[^<]*/, title);
      await change('sw.js', hashOf(before), hashOf(await read('index.html')));
      await change('sw.js', /\b[0-9a-f]{16}\b/, '0'.repeat(16));
    };
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`;
    await use({ address, missed, faults, read, stop, publish });
    stop();
    await rm(root, { recursive: true });
  },
});
