// Keeps a whole build of the site for use offline. The build puts `BUILD` in front of this file, which imports nothing.

declare const BUILD: { readonly id: string; readonly files: readonly string[] };

interface Extendable extends Event {
  waitUntil(work: Promise<unknown>): void;
}

interface Fetching extends Extendable {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

/** What this needs of a service worker's scope, whose own types cannot be loaded beside those of the DOM. */
declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void>; matchAll(): Promise<{ postMessage(message: unknown): void }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: Extendable) => void): void;
  addEventListener(type: 'fetch', listener: (event: Fetching) => void): void;
};

const HOME = self.registration.scope;
/** Several copies of the site may share a host, each under its own path. */
const PREFIX = `topobench ${HOME} `;
const CACHE = PREFIX + BUILD.id;
const FILES = BUILD.files.map((file) => new URL(file, HOME).href);
/** On a network that neither works nor fails, the kept page is shown after this many milliseconds. */
const PATIENCE = 3000;

/** These are named by their contents, so a kept one is never out of date. */
function isAsset(url: string): boolean {
  return url.startsWith(`${HOME}assets/`);
}

async function kept(url: string): Promise<Response | undefined> {
  return (await caches.match(url, { cacheName: CACHE, ignoreVary: true })) ?? caches.match(url, { ignoreVary: true });
}

/** All or nothing: if one file cannot be had, the build before this one stays in charge. */
async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  const fetchFile = async (url: string): Promise<void> => {
    const response = isAsset(url) ? ((await kept(url)) ?? (await fetch(url))) : await fetch(url, { cache: 'no-cache' });
    // Some hosts answer for a missing file with the front page.
    const isStandIn = url !== HOME && response.headers.get('Content-Type')?.includes('text/html');
    if (!response.ok || isStandIn) throw new Error(`${url} could not be fetched.`);
    await cache.put(url, response);
  };
  try {
    await Promise.all(FILES.map(fetchFile));
  } catch (error) {
    await caches.delete(CACHE);
    throw error;
  }
  await self.skipWaiting();
}

/** The build before this one stays, since an open tab may still ask for its parts. */
async function activate(): Promise<void> {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(earlier.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
  for (const client of await self.clients.matchAll()) client.postMessage({ files: FILES });
}

/** The page comes from the network when it can, so that a new build shows at the next visit. */
async function page(request: Request): Promise<Response> {
  const fresh = fetch(request, { cache: 'no-cache' });
  const silence = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
  const response = await Promise.race([fresh.catch(() => undefined), silence]);
  return response && response.status < 500 ? response : ((await kept(HOME)) ?? fresh);
}

/** GEOS is kept once it has been asked for. Its file may be replaced under the same name, so the network goes first. */
async function onRequest(event: Fetching): Promise<Response> {
  try {
    const response = await fetch(event.request);
    const copy = response.clone();
    if (response.ok) event.waitUntil(caches.open(CACHE).then((cache) => cache.put(event.request.url, copy)));
    return response;
  } catch (error) {
    return (await kept(event.request.url)) ?? Promise.reject(error);
  }
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = request.url.replace(/[?#].*/, '');
  if (request.method !== 'GET') return;
  if (url === HOME || url === `${HOME}index.html`) event.respondWith(page(request));
  else if (isAsset(url) || FILES.includes(url)) event.respondWith(kept(url).then((found) => found ?? fetch(request)));
  else if (url.startsWith(`${HOME}geos/`)) event.respondWith(onRequest(event));
});

export type {};
