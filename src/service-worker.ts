/// <reference lib="webworker" />
import { base, build, files, prerendered, version } from '$service-worker';

const worker = self as unknown as ServiceWorkerGlobalScope;
/** Several copies of the site may share an origin, each under its own path. */
const PREFIX = `widest-route:${base}:`;
const CACHE = PREFIX + version;

const ownCaches = async (): Promise<string[]> =>
  (await caches.keys()).filter((name) => name.startsWith(PREFIX));

/** The page that runs Python keeps it, once it is wanted. */
const isPython = (path: string): boolean => /\/(pyodide|python_stdlib)[^/]*$/.test(path);

async function store(): Promise<void> {
  const paths = [
    ...build.filter((path) => !isPython(path)),
    ...files,
    // The prerendered pictures are for a browser without scripts, which has no worker.
    ...prerendered.filter((path) => !path.endsWith('.png'))
  ];
  const cache = await caches.open(CACHE);
  await cache.addAll(paths.map((path) => new Request(path, { cache: 'no-cache' })));
  await worker.skipWaiting();
}

/** An open page may still ask for its own build's scripts, so old caches wait until it is gone. */
async function dropOldBuilds(): Promise<void> {
  const names = await ownCaches();
  for (const name of names.slice(0, names.indexOf(CACHE))) await caches.delete(name);
}

/** A browser refuses a page that was stored by way of a host's redirect. */
const unredirected = (response: Response): Response =>
  response.redirected ? new Response(response.body, response) : response;

/** The host is never asked for what is stored. A new build arrives as a new worker, with its own store. */
async function respond(request: Request): Promise<Response> {
  const { pathname } = new URL(request.url);
  const cache = await caches.open(CACHE);
  const stored = await (pathname.includes('/immutable/') ? caches : cache).match(pathname);
  if (stored) return unredirected(stored);
  if (await cache.match(`${pathname}/`)) return Response.redirect(`${pathname}/`);
  if (request.mode !== 'navigate') return fetch(request);
  const fetched = await fetch(request).catch(() => Response.error());
  const isDown = fetched.type === 'error' || fetched.status >= 500;
  const missing = isDown && (await cache.match(`${base}/404.html`));
  return missing ? unredirected(missing) : fetched;
}

worker.addEventListener('install', (event) => event.waitUntil(store()));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('fetch', (event) => {
  if (
    event.request.method === 'GET' &&
    event.request.url.startsWith(`${location.origin}${base}/`)
  ) {
    event.respondWith(respond(event.request));
  }
});

// Each page reports its build once it has loaded.
worker.addEventListener('message', (event) => {
  const tidy = async (): Promise<void> => {
    const pages = await worker.clients.matchAll({ includeUncontrolled: true });
    if (event.data === version && pages.length === 1) await dropOldBuilds();
  };
  event.waitUntil(tidy());
});
