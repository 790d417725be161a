/** The files that a page in one piece carries. server/routes/page_standalone.c packs them. */

/** @param {string} name */
export const carries = (name) => document.getElementById(name) !== null;

/** @param {string} name */
export function cargo(name) {
  const letters = atob(document.getElementById(name)?.textContent ?? "");
  const bytes = new Uint8Array(letters.length);
  for (let n = 0; n < letters.length; n++) bytes[n] = letters.charCodeAt(n);
  return bytes;
}

/** Without its gzip, if the name ends in .gz. @param {string} name */
export function unpacked(name) {
  const file = new Blob([cargo(name)]).stream();
  return new Response(
    name.endsWith(".gz") ? file.pipeThrough(new DecompressionStream("gzip")) : file,
  );
}
