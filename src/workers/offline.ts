/**
 * The service worker, built as sw.js. Each version of the app is cached whole, in a cache of its own, and each file is
 * checked against its hash first. A new version waits until a page asks for it or every page is closed.
 */

/**
 * `activate` makes a waiting version take over. `tidy`, sent by a page that has just loaded, refills this version's
 * cache and deletes the old caches.
 */
export type OfflineMessage = 'activate' | 'tidy';

// Filled in by the build. APP_FILES maps each path to its hash, in the format of fetch's `integrity` option.
declare const APP_FILES: Readonly<Record<string, string>>;
declare const APP_VERSION: string;

// TypeScript's own types for a service worker clash with those of the DOM, so here is the part that is used.
interface ScopeEvents {
  install: { waitUntil(work: Promise<unknown>): void };
  activate: ScopeEvents['install'];
  message: ScopeEvents['install'] & { data: OfflineMessage };
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof ScopeEvents>(type: Type, listener: (event: ScopeEvents[Type]) => void): void;
};

const { scope } = self.registration;

/** Caches belong to the whole origin, which may hold other copies of the app under other paths. */
const CACHE_PREFIX = `watermoo ${scope} `;
const CACHE = CACHE_PREFIX + APP_VERSION;

const HASHES = new Map(Object.entries(APP_FILES).map(([file, hash]) => [new URL(file, scope).href, hash]));
const PAGE = `${scope}index.html`;

/** The kinds of file that the app cannot do without, and the type that a browser demands of each. */
const VITAL_TYPES: Partial<Record<string, RegExp>> = { html: /html/i, js: /script/i, css: /css/i };
const vitalTypeOf = (url: string): RegExp | undefined => VITAL_TYPES[url.slice(url.lastIndexOf('.') + 1)];
const hasRightType = (url: string, { headers }: Response): boolean =>
  vitalTypeOf(url)?.test(headers.get('content-type') ?? '') ?? true;

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => {
  event.waitUntil(event.data === 'activate' ? self.skipWaiting() : fillCache().then(dropOtherVersions));
});
self.addEventListener('fetch', (event) => {
  if (event.request.method === 'GET' && event.request.url.startsWith(scope)) event.respondWith(respond(event.request));
});

async function install(): Promise<void> {
  await fillCache();
  // If an older version is broken, its page cannot offer Update and a reload would not replace it, so take over now.
  if ((await Promise.all((await otherVersions()).map(isBroken))).includes(true)) await self.skipWaiting();
}

/** Fetches every file that the cache lacks. If a vital file fails to download, this rejects and stores nothing. */
async function fillCache(): Promise<void> {
  const missing = [];
  for (const url of HASHES.keys()) if (!(await cached(url, CACHE))) missing.push(url);
  const files = await Promise.all(missing.map(async (url) => ({ url, response: await download(url) })));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(({ url, response }) => response && cache.put(url, response)));
}

/** Returns null if an optional file fails to download: some hosts refuse a manifest or a font by its extension. */
async function download(url: string): Promise<Response | null> {
  try {
    const response = await fetch(url, { cache: 'reload', integrity: HASHES.get(url) });
    if (!response.ok || !hasRightType(url, response)) throw new Error(`${url} has the wrong status or type.`);
    // Copy the response to clear its `redirected` flag. Some hosts redirect index.html to its folder, and browsers
    // refuse to open a page from a redirected response.
    return new Response(await response.blob(), response);
  } catch (error) {
    if (vitalTypeOf(url)) throw error;
    return null;
  }
}

/**
 * Whether a cache holds a page without its scripts, or a host's fallback page in place of a script. It goes by content
 * type, because another version's hashes are not known here, and the first release cached its files unchecked.
 */
async function isBroken(cacheName: string): Promise<boolean> {
  const page = (await (await cached(PAGE, cacheName))?.text()) ?? '';
  const named = (page.match(/assets\/[\w.-]+/g) ?? []).map((file) => scope + file);
  if (named.length === 0) return true;
  const held = (await (await caches.open(cacheName)).keys()).map(({ url }) => url);
  for (const url of [...named, ...held]) {
    const response = await cached(url, cacheName);
    if (!response || !hasRightType(url, response)) return true;
  }
  return false;
}

/**
 * Serves this version's files only from its own cache. Other caches are searched for the rest, because a tab on an
 * older version may still ask for its scripts.
 */
async function respond(request: Request): Promise<Response> {
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname.replace(/\/$/, '/index.html');
  for (const cacheName of HASHES.has(url) ? [CACHE] : await otherVersions()) {
    const response = await cached(url, cacheName);
    if (response) return response;
  }
  return fetch(request);
}

/** Unreadable storage counts as a cache miss, so that the request goes to the network. */
function cached(url: string, cacheName: string): Promise<Response | undefined> {
  return caches.match(url, { cacheName, ignoreVary: true }).catch(() => undefined);
}

/** Deletes other versions' caches, unless another page is open or a newer version is installing or waiting. */
async function dropOtherVersions(): Promise<void> {
  const others = await otherVersions();
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (installing || waiting || pages.filter((page) => page.url.startsWith(scope)).length > 1) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

async function otherVersions(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
}
