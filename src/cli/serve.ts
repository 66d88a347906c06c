import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, readdir } from 'node:fs/promises';
import { type IncomingMessage, type OutgoingHttpHeaders, STATUS_CODES, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { reasonFor } from './errors';
import { print } from './terminal';

/** The build puts the app beside the command. */
const APP = fileURLToPath(new URL('../app', import.meta.url));

/** Guards against DNS rebinding: any other Host belongs to a web site that has pointed its name at this machine. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

interface Reply {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
  readonly body: Buffer;
}

export async function serve(port: number): Promise<void> {
  if (!existsSync(join(APP, 'index.html'))) throw new Error('The app is not built. Run "npm run build".');

  const server = createServer(async (request, response) => {
    const { status, headers, body } = await replyTo(request).catch(() => refusal(500));
    response.writeHead(status, { ...headers, 'Content-Length': body.length, 'X-Content-Type-Options': 'nosniff' });
    response.end(body);
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    throw new Error(`Cannot serve on port ${port}: ${reasonFor(error)}. Choose another with --port.`, { cause: error });
  }
  await print([`Watermoo is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)\n`]);
}

async function replyTo({ method, url = '', headers }: IncomingMessage): Promise<Reply> {
  if (!LOCAL_HOST.test(headers.host ?? '')) return refusal(403);
  if (method !== 'GET' && method !== 'HEAD') return refusal(405, { Allow: 'GET, HEAD' });
  // Some mail programs escape the # of a link, which turns its fragment into a part of the address.
  const escaped = /^\/(?:index\.html)?(\?[\w=&]*)?%(?:25)*23(.*)/.exec(url);
  if (escaped) return refusal(302, { Location: `/${escaped[1] ?? ''}#${escaped[2]}` });
  const path = pathOf(url);
  if (path === null) return refusal(400);

  // A request only ever picks from the list of the app's files, so no spelling of a path can lead outside it.
  const file = join(APP, path === '/' ? 'index.html' : path);
  const entries = await readdir(APP, { recursive: true, withFileTypes: true });
  if (!entries.some((entry) => entry.isFile() && join(entry.parentPath, entry.name) === file)) return refusal(404);

  return {
    status: 200,
    headers: {
      'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
      // An asset's name holds a hash of its content.
      'Cache-Control': file.startsWith(join(APP, 'assets')) ? 'max-age=31536000, immutable' : 'no-cache',
    },
    body: await readFile(file),
  };
}

function pathOf(url: string): string | null {
  try {
    return decodeURIComponent(url.split('?')[0]);
  } catch {
    return null;
  }
}

function refusal(status: number, headers: OutgoingHttpHeaders = {}): Reply {
  const body = Buffer.from(`${STATUS_CODES[status]}\n`);
  return { status, headers: { ...headers, 'Content-Type': 'text/plain' }, body };
}
