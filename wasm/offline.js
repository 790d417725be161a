/** The site's service worker, whose query is the site's version. It keeps a copy of the files. */

const PATIENCE = 3000; // milliseconds for which a slow host is awaited
const GONE = [404, 410];
const TIMED_OUT = 408;
const TOO_MANY = 429;
const FIRST_SERVER_ERROR = 500;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const cacheName = `showerscope ${scope}`;
const page = `${scope}index.html`;
const others = ["engine.wasm.gz", "licences.txt"].map((name) => scope + name + location.search);

/** One copy serves all links to the site, whatever their query. */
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

async function forgetSite() {
  await caches.delete(cacheName);
  await worker.registration.unregister();
}

/**
 * The host's answer, which may be a newer page, a redirect or a refusal. It throws if the host is
 * out of reach or in passing trouble. If the site has been taken down, the copy goes too.
 * @param {string} url
 */
async function askHost(url) {
  const response = await fetch(url, { cache: "no-cache", redirect: "manual" });
  const { status } = response;
  if (status === TIMED_OUT || status === TOO_MANY || status >= FIRST_SERVER_ERROR)
    throw new Error(`The host answered ${status}.`);
  if (GONE.includes(status)) await forgetSite();
  return response;
}

/** The host's answer; or the copy, if the host fails or is slow. @param {FetchEvent} event */
async function openPage(event) {
  const kept = await caches.match(page, { cacheName });
  if (!kept) return fetch(event.request);
  const answer = askHost(event.request.url).catch(() => kept);
  event.waitUntil(answer); // a 404 counts even if it comes after the copy has been shown
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE, kept));
  return Promise.race([answer, late]);
}

/** @param {Request} request */
const openOther = async (request) =>
  (await caches.match(request.url, { cacheName })) ?? fetch(request);

worker.addEventListener("install", (event) => event.waitUntil(keepFiles()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  const isPage = event.request.mode === "navigate" && (address === scope || address === page);
  if (isPage) event.respondWith(openPage(event));
  else if (others.includes(event.request.url)) event.respondWith(openOther(event.request));
});
