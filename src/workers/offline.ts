/**
 * The service worker, built as sw.js. Each version of the app is cached whole, in a cache of its own, and each file is
 * checked against its hash first. A new version waits until a page asks for it or every page is closed.
 */

/** `activate` makes a waiting version take over. `tidy`, from a page that has just loaded, puts the caches right. */
export type OfflineMessage = 'activate' | 'tidy';

// Filled in by the build. Each file's path comes with its hash, written as `integrity` takes it.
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
  // A broken version has no Update button to press, and a reload alone would never end it.
  if ((await Promise.all((await otherVersions()).map(isBroken))).includes(true)) await self.skipWaiting();
}

/** Fetches whatever the cache lacks. If a vital file cannot be had, this fails and stores nothing. */
async function fillCache(): Promise<void> {
  const missing = [];
  for (const url of HASHES.keys()) if (!(await cached(url, CACHE))) missing.push(url);
  const files = await Promise.all(missing.map(async (url) => ({ url, response: await download(url) })));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(({ url, response }) => response && cache.put(url, response)));
}

/** Gives null for a file that the app can do without: some hosts refuse a manifest or a font by its extension. */
async function download(url: string): Promise<Response | null> {
  try {
    const response = await fetch(url, { cache: 'reload', integrity: HASHES.get(url) });
    if (!response.ok || !hasRightType(url, response)) throw new Error(`${url} has the wrong status or type.`);
    // Some hosts redirect index.html to its folder, and browsers refuse to open a response that remembers a redirect.
    return new Response(await response.blob(), response);
  } catch (error) {
    if (vitalTypeOf(url)) throw error;
    return null;
  }
}

/**
 * Whether a cache holds a page without its scripts, or a host's fallback page in place of one. Another version's
 * hashes are not known here, and the first release cached its files unchecked.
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

/** A tab still on an older version may yet ask for its scripts. This version's files never come from another's cache. */
async function respond(request: Request): Promise<Response> {
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname.replace(/\/$/, '/index.html');
  for (const cacheName of HASHES.has(url) ? [CACHE] : await otherVersions()) {
    const response = await cached(url, cacheName);
    if (response) return response;
  }
  return fetch(request);
}

/** Storage that cannot be read counts as empty, so that the host is asked instead. */
function cached(url: string, cacheName: string): Promise<Response | undefined> {
  return caches.match(url, { cacheName, ignoreVary: true }).catch(() => undefined);
}

/** Safe only when the page that has just loaded is the only one, and no newer version is on its way. */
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
