// The site, on a plain file host and under a subpath.
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { output, scratch } from "./program.js";

const SUBPATH = "/physics/week%203/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".txt": "text/plain" };

/** `extra` may answer a request first, by returning true. `send` writes a file's bytes. */
export async function hostSite({ extra, send = (response, bytes) => response.end(bytes) } = {}) {
  output("site -o site");
  const asked = [];
  const host = createServer((request, response) => {
    if (extra?.(request, response)) return;
    const [path] = request.url.split("?");
    const name = path.startsWith(SUBPATH) ? path.slice(SUBPATH.length) || "index.html" : "";
    asked.push(path);
    if (!readdirSync(scratch("site")).includes(name)) return response.writeHead(404).end();
    response.setHeader("Content-Type", TYPES[extname(name)] ?? "application/gzip");
    send(response, readFileSync(scratch(`site/${name}`)));
  });
  await once(host.listen(0, "127.0.0.1"), "listening");
  const own = ["", "index.html", "offline.js", "engine.wasm.gz", "licences.txt"].map(
    (name) => SUBPATH + name,
  );
  return {
    url: `http://127.0.0.1:${host.address().port}${SUBPATH}`,
    strays: () => asked.filter((path) => !own.includes(path)),
    stop: () => host.close().closeAllConnections(),
  };
}
