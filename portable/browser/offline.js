// The site's service worker. It answers from the files of one version, and so needs no network.
// A new version changes this file, which makes the browser install it for the next visit.
// The campaign is elsewhere, in IndexedDB.

const service = /** @type {any} */ (self);
const PREFIX = `starlane ${service.registration.scope} `;
const CACHE = `${PREFIX}${SITE.version}`;

async function install() {
  const requests = SITE.files.map((file) => new Request(file, { cache: "no-cache" }));
  await (await caches.open(CACHE)).addAll(requests);
  await service.skipWaiting();
}

async function dropOlderVersions() {
  for (const name of await caches.keys()) {
    if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  }
  await service.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const address = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  return (await caches.match(address, { cacheName: CACHE })) ?? fetch(request);
}

service.oninstall = (/** @type {any} */ event) => event.waitUntil(install());
service.onactivate = (/** @type {any} */ event) => event.waitUntil(dropOlderVersions());
service.onfetch = (/** @type {any} */ event) => {
  if (event.request.url.startsWith(service.registration.scope))
    event.respondWith(answer(event.request));
};
