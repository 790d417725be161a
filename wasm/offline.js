/** The site's service worker, whose query is the site's version. It keeps a copy of the files. */

const PATIENCE = 3000; // milliseconds for which a slow host is awaited

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const cacheName = `showerscope ${scope}`;
const page = `${scope}index.html`;
const others = ["engine.wasm.gz", "licences.txt"].map((name) => scope + name + location.search);

/** All links to the site get the one file, whatever their query. */
async function fetchPage() {
  const response = await fetch(page, { cache: "no-cache" });
  if (!response.ok) throw new Error(`The host answered ${response.status}.`);
  // A page may not come from a redirect, which some hosts make of index.html.
  return new Response(await response.blob(), { headers: { "Content-Type": "text/html" } });
}

async function keepFiles() {
  const cache = await caches.open(cacheName);
  await cache.addAll(others);
  await cache.put(page, await fetchPage());
  for (const { url } of await cache.keys())
    if (url !== page && !others.includes(url)) await cache.delete(url);
  await worker.skipWaiting();
}

/** The host's page, which may be newer; or the copy, if the host fails. @param {Request} request */
async function openPage(request) {
  const kept = await caches.match(page, { cacheName });
  if (!kept) return fetch(request);
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE, kept));
  return Promise.race([fetchPage().catch(() => kept), late]);
}

/** @param {Request} request */
const openOther = async (request) =>
  (await caches.match(request.url, { cacheName })) ?? fetch(request);

worker.addEventListener("install", (event) => event.waitUntil(keepFiles()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  if (address === scope || address === page) event.respondWith(openPage(event.request));
  else if (others.includes(event.request.url)) event.respondWith(openOther(event.request));
});
