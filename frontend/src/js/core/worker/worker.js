// The service worker. Pages come from the network whenever it answers, and name their scripts by a hash of the
// release and the language, so a cached script is only ever used by a page of the same release and language.

const worker =
  /** @type {ServiceWorkerGlobalScope & {release: {version: string, language: string, assets: string[]}}} */ (
    /** @type {unknown} */ (self)
  );
const CACHE = `quasigrid-${worker.release.version}`;
const OFFLINE_PAGE = '/offline';
const KEPT_PAGES = /^\/(play\/\d+|tutorial)?$/;
const MOST_PAGES_KEPT = 40;

/** How long to wait for a stalled connection before serving the cached page. */
const NETWORK_TIMEOUT_MILLIS = 4000;

worker.addEventListener('install', (event) => event.waitUntil(install()));

worker.addEventListener('activate', (event) => event.waitUntil(activate()));

worker.addEventListener('message', (event) => {
  if (event.data === 'renew') event.waitUntil(renewPages());
  else if (KEPT_PAGES.test(event.data)) event.waitUntil(fetchAndKeep(event.data));
});

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  // If the cache is full or broken, requests fall back to the network.
  const uncached = () => fetch(request);
  if (request.method !== 'GET') return;
  if (pathname.startsWith('/assets/')) event.respondWith(asset(request).catch(uncached));
  else if (request.mode === 'navigate') event.respondWith(page(event, pathname).catch(uncached));
});

async function install() {
  const cache = await caches.open(CACHE);
  // The offline page is fetched as a stranger, so the cookie that holds the chosen language is not sent.
  const headers = { 'Accept-Language': worker.release.language };
  await cache.addAll([...worker.release.assets, new Request(OFFLINE_PAGE, { credentials: 'omit', headers })]);
  await renewPages();
  await worker.skipWaiting();
}

/** Fetches afresh the pages that any release has kept, so that begun puzzles still open offline, with new scripts. */
async function renewPages() {
  const kept = await Promise.all((await caches.keys()).map(keptPages));
  await Promise.all([...new Set(['/', ...kept.flat()])].map(fetchAndKeep));
}

async function activate() {
  for (const name of await caches.keys()) if (name !== CACHE) await caches.delete(name);
  await worker.clients.claim();
}

/** @param {Request} request */
async function asset(request) {
  const cache = await caches.open(CACHE);
  const cached = await cache.match(request, { ignoreVary: true });
  if (cached) return cached;
  const response = await fetch(request);
  if (response.headers.get('Cache-Control')?.includes('immutable')) await cache.put(request, response.clone());
  return response;
}

/**
 * @param {FetchEvent} event
 * @param {string} path
 */
async function page(event, path) {
  const fresh = fetch(event.request);
  const keeps = KEPT_PAGES.test(path);
  if (keeps) event.waitUntil(fresh.then((response) => keep(path, response.clone())).catch(() => {}));
  const cached = keeps && (await caches.match(path, { cacheName: CACHE, ignoreVary: true }));
  if (!cached)
    return fresh.catch(async () => (await caches.match(OFFLINE_PAGE, { ignoreVary: true })) ?? Response.error());
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, NETWORK_TIMEOUT_MILLIS, cached));
  return Promise.race([
    fresh.then((response) => (response.status >= 500 ? cached : response)).catch(() => cached),
    late,
  ]);
}

/** @param {string} path */
async function fetchAndKeep(path) {
  await keep(path, await fetch(path));
}

/**
 * @param {string} path
 * @param {Response} response
 */
async function keep(path, response) {
  const cache = await caches.open(CACHE);
  if (response.ok && !response.redirected) await cache.put(path, response);
  else if (response.status === 404) await cache.delete(path, { ignoreVary: true });
  for (const oldest of (await keptPages(CACHE)).slice(0, -MOST_PAGES_KEPT))
    await cache.delete(oldest, { ignoreVary: true });
}

/** @param {string} cacheName */
async function keptPages(cacheName) {
  const requests = await (await caches.open(cacheName)).keys();
  return requests.map(({ url }) => new URL(url).pathname).filter((path) => KEPT_PAGES.test(path));
}
