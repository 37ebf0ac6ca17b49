import { PrecacheController, type PrecacheEntry } from 'workbox-precaching';
import { isolationHeaders } from './headers';

interface FetchEvent extends Event {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

/** What is used of a service worker's global scope, whose own types cannot be loaded beside the DOM's. */
export interface ServiceScope {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void> };
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void;
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: Event & { waitUntil(task: Promise<unknown>): void }) => void,
  ): void;
}

/** How long the host has to answer before the offline copy of the page is shown. */
const patienceMilliseconds = 3000;

function isolated(response: Response): Response {
  // A redirect to be followed by the browser is opaque, and cannot be copied.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(isolationHeaders)) headers.set(name, value);
  return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

/** The host's page if it answers, so that a new deployment shows at the next load. */
async function newestPage(request: Request, copy: Response | undefined): Promise<Response> {
  const fetched = fetch(request, { cache: 'no-cache' });
  if (!copy) return fetched;
  return Promise.race([
    fetched.then((response) => (response.status >= 500 ? copy : response)).catch(() => copy),
    new Promise<Response>((resolve) => setTimeout(resolve, patienceMilliseconds, copy)),
  ]);
}

/**
 * Keeps a copy of every file of the app, and adds the isolation headers to whatever it serves. It never reloads a page.
 * A newer worker waits until the app's tabs are closed, so a tab keeps the files of the deployment that it started with.
 */
export function serveOffline(scope: ServiceScope, files: (PrecacheEntry | string)[]): void {
  const copies = new PrecacheController();
  copies.addToCacheList(files);
  const root = new URL(scope.registration.scope).pathname;

  async function file(request: Request): Promise<Response> {
    // A newer page's files are copied by the newer worker. Their names hold a hash, so any copy is the right one.
    const copy = (await copies.matchPrecache(request)) ?? (await caches.match(request, { ignoreVary: true }));
    return copy ?? fetch(request);
  }
  // Storage can fail or be cleared at any time, and the host is still there.
  const page = async (request: Request): Promise<Response> =>
    newestPage(request, await copies.matchPrecache('index.html').catch(() => undefined));

  scope.addEventListener('install', (event) => void copies.install(event));
  scope.addEventListener('activate', (event) => {
    event.waitUntil(Promise.all([copies.activate(event), scope.clients.claim()]));
  });
  scope.addEventListener('fetch', (event) => {
    const { request } = event;
    const { origin, pathname, href } = new URL(request.url);
    if (request.method !== 'GET' || origin !== location.origin) return;
    // Other pages may live beside the app, and the headers could break them.
    if (pathname === root || pathname === `${root}index.html`) {
      event.respondWith(page(request).then(isolated));
    } else if (pathname.startsWith(`${root}assets/`) || copies.getCacheKeyForURL(href)) {
      event.respondWith(
        file(request)
          .catch(() => fetch(request))
          .then(isolated),
      );
    }
  });
}
