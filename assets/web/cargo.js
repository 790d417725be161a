/** The files that an exported page carries, or has beside it. server/routes/site.c lists them. */

/** @param {string} name */
export const carries = (name) => document.getElementById(name) !== null;

/** One that the page carries, as it is. @param {string} name */
export function carried(name) {
  const letters = atob(document.getElementById(name)?.textContent ?? "");
  const bytes = new Uint8Array(letters.length);
  for (let n = 0; n < letters.length; n++) bytes[n] = letters.charCodeAt(n);
  return bytes;
}

/** @param {HTMLLinkElement} link */
async function download({ id, href }) {
  const response = await fetch(href).catch(() => null);
  if (!response?.ok) throw new Error(`The site's file ${id} cannot be loaded.`);
  return response;
}

/** A file as it arrives: perhaps with gzip, which some hosts take off and others leave. @param {string} name */
export async function packed(name) {
  const holder = document.getElementById(name);
  return holder instanceof HTMLLinkElement ? download(holder) : new Response(carried(name));
}

/** @param {string} name */
export async function cargo(name) {
  const holder = document.getElementById(name);
  const bytes =
    holder instanceof HTMLLinkElement
      ? new Uint8Array(await (await download(holder)).arrayBuffer())
      : carried(name);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return new Response(bytes);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}
