// Firefox, and WebKit if it is installed, each play a lesson, fill an ensemble and export a picture.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { analysis, scratch, serve, written } from "../support/program.js";
import { hostSite } from "../support/site.js";

const PATIENCE = 90000; // milliseconds

const server = await serve();
const lesson = await (await fetch(`${server.url}api/v1/lessons/recoil`)).json();
await server.stop();

const [webkit] = String(
  spawnSync("sh", ["-c", "ls /usr/lib/*/webkit2gtk-*/MiniBrowser"]).stdout,
).split("\n");

// Firefox's own traffic goes to our host as its proxy, which refuses it.
function firefox(url) {
  mkdirSync(scratch("profile"));
  const wishes = {
    "network.proxy.type": 1,
    "network.proxy.failover_direct": false,
    "network.dns.disabled": true,
    "network.proxy.allow_bypass": false,
  };
  for (const kind of ["http", "ssl"])
    Object.assign(wishes, {
      [`network.proxy.${kind}`]: "127.0.0.1",
      [`network.proxy.${kind}_port`]: Number(new URL(url).port),
    });
  const lines = Object.entries(wishes).map(
    (pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`,
  );
  written("profile/user.js", lines.join("\n"));
  return ["firefox-esr", ["--headless", "--no-remote", "--profile", scratch("profile"), url]];
}

async function visitWith(command) {
  let report;
  const reported = new Promise((resolve) => (report = resolve));
  const extra = (request, response) => {
    if (request.url === "/plan") return response.end(JSON.stringify({ url: host.url, lesson }));
    if (request.url === "/outcome")
      return text(request).then((body) => response.end(() => report(body)));
    if (!request.url.startsWith("/")) return response.writeHead(403).end();
    if (!request.url.startsWith("/visit.")) return false;
    response.setHeader(
      "Content-Type",
      request.url.endsWith("js") ? "text/javascript" : "text/html",
    );
    return response.end(readFileSync(new URL(`.${request.url}`, import.meta.url)));
  };
  const host = await hostSite({ extra });
  const env = { ...process.env, HOME: scratch() };
  const child = spawn(...command(new URL("/visit.html", host.url).href), {
    env,
    stdio: ["ignore", "ignore", "inherit"],
    detached: true,
  });
  const ended = once(child, "exit");
  const outcome = await Promise.race([
    reported,
    ended.then(() => '{"failure": "it has quit"}'),
    setTimeout(PATIENCE, '{"failure": "it is silent"}', { ref: false }),
  ]);
  if (child.exitCode === null) process.kill(-child.pid, "SIGKILL");
  await ended;
  host.stop();

  const { failure, caption, width } = JSON.parse(outcome);
  assert.equal(failure, undefined);
  assert.ok(caption.includes(analysis("-n 5000").means.partons[0].toFixed(2)), caption);
  assert.equal(width, 2640);
  assert.deepEqual(host.strays(), []);
}

test("the site works in Firefox", () => visitWith(firefox));
test("the site works in WebKit", { skip: !webkit && "webkit2gtk-driver is not installed" }, () =>
  visitWith((url) => [webkit, [url]]),
);
