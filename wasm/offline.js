/** The site's service worker. It keeps the page, and gives that copy when the host fails. */

const PATIENCE = 3000; // milliseconds for which a slow host is awaited

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const page = new URL("index.html", scope).href;

/** All links to the site get the one file, whatever their query. */
async function refresh() {
  const response = await fetch(page, { cache: "no-cache" });
  if (!response.ok) throw new Error(`The host answered ${response.status}.`);
  // A page may not come from a redirect, which some hosts make of index.html.
  const plain = new Response(await response.blob(), { headers: { "Content-Type": "text/html" } });
  await (await caches.open(`showerscope ${scope}`)).put(page, plain.clone());
  return plain;
}

/** @param {FetchEvent} event */
async function respond(event) {
  const fresh = refresh();
  event.waitUntil(fresh.catch(() => {}));
  const kept = await caches.match(page, { cacheName: `showerscope ${scope}` });
  if (!kept) return fresh.catch(() => fetch(event.request));
  /** @type {Promise<Response>} */
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE, kept));
  return Promise.race([fresh.catch(() => kept), late]);
}

worker.addEventListener("install", (event) =>
  event.waitUntil(refresh().then(() => worker.skipWaiting())),
);
worker.addEventListener("fetch", (event) => {
  const [address] = event.request.url.split(/[?#]/);
  if (address === scope || address === page) event.respondWith(respond(event));
});
