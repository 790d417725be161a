// Clients from the network. The tests make a network of their own, in a namespace that has no other.
import assert from "node:assert/strict";
import { execSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { test } from "node:test";
import { clientOf, post } from "../support/client.js";
import { HEADLESS, PROGRAM, serve } from "../support/program.js";

const UNSHARE = ["--map-root-user", "--net"];
const HERE = "192.0.2.1";
const guestAt = (n) => `192.0.2.${10 + n}`;

function makeNetwork() {
  execSync("ip link set lo up; ip link add eth0 type veth peer name peer0");
  for (const address of [HERE, ...[0, 1, 2, 3, 4].map(guestAt)])
    execSync(`ip address add ${address}/24 dev eth0`);
  execSync("ip link set eth0 up; ip link set peer0 up");
  execSync(
    "for n in $(seq 100); do ip link show eth0 | grep -q 'state UP' && break; sleep 0.1; done",
  );
}

/** A server on all addresses, with clients that are its host and its guests. */
async function classroom(limits = []) {
  const words = [...limits, PROGRAM, "serve", "--port", "0", "--host", "0.0.0.0"];
  const server = await serve(words, HEADLESS, "prlimit");
  const { port } = new URL(server.url);
  const [host, guest] = ["127.0.0.1", HERE].map((address) =>
    clientOf(`http://${address}:${port}/`),
  );
  async function opened(localAddress, text) {
    const socket = connect({ port, host: HERE, localAddress }).on("error", () => {});
    await once(socket, "connect");
    socket.write(text);
    return socket;
  }
  const lead = (order) =>
    host.api("class/lead", post(order, { Authorization: `Bearer ${server.token}` }));
  const statusFrom = (n, path, options) =>
    guest.statusOf(path, { localAddress: guestAt(n), ...options });
  return { ...server, host, guest, opened, lead, statusFrom };
}

function defineTests() {
  test("a guest may read the LEP data, and may not download them", async () => {
    const { guest, stop } = await classroom();
    assert.equal((await guest.api("lep")).status, 200);
    assert.equal((await guest.api("lep", post({}))).status, 403);
    await stop();
  });

  test("the network comes in only while it is shared", async () => {
    const server = await serve();
    const { json } = clientOf(server.url);
    const share = (order) =>
      json("class/share", post(order, { Authorization: `Bearer ${server.token}` }));
    assert.equal((await share({})).url, undefined);
    const { url } = await share({ network: true });
    assert.match(url, /^http:\/\/192.0.2.1:\d+\/\?follow$/);
    const guest = clientOf(new URL("/", url).href);
    const reply = await guest.api("screen/explore");
    assert.equal(reply.headers.get("content-encoding"), "gzip");
    assert.deepEqual(await reply.json(), await json("screen/explore"));
    assert.equal(await guest.statusOf("/", { headers: { host: "other.example" } }), 403);
    await guest.assertRefused("class/lead", 403, null, /only the presenter/, post({}));
    await share({ network: false });
    await assert.rejects(guest.api("settings"));
    await server.stop();
  });

  test("--host makes guests of the network's clients, without --share", async () => {
    const { host, guest, stop } = await classroom();
    const order = (seed) => post({ configurations: [{ seed }], events: 1e8 });
    for (const seed of [1, 2, 3]) assert.equal((await guest.api("jobs", order(seed))).status, 200);
    await guest.assertRefused("jobs", 429, null, /you have 3 running/, order(4));
    await stop();
    await assert.rejects(host.api("settings"));
  });

  test("guests' heavy requests wait in a bounded queue, which this computer passes", async () => {
    const { host, statusFrom, stop } = await classroom();
    const flood = Array.from({ length: 100 }, () =>
      statusFrom(0, "/api/v1/image/lund.png?width=300&height=300"),
    );
    await Promise.any(flood.map(async (status) => (await status) === 429 || Promise.reject()));
    assert.equal((await host.api("image/lund.png")).status, 200);
    await Promise.all(flood);
    await stop();
  });

  test("guests' stalled uploads stop neither the presenter nor, from one address, other guests", async () => {
    const { host, opened, lead, statusFrom, stop } = await classroom();
    const sockets = [];
    async function stall(n) {
      const head = `Host: ${HERE}\r\nContent-Length: ${16 << 20}\r\nExpect: 100-continue`;
      sockets.push(await opened(guestAt(n), `POST /api/v1/event HTTP/1.1\r\n${head}\r\n\r\n`));
      return String((await once(sockets.at(-1), "data"))[0]).split(" ")[1];
    }
    assert.deepEqual([await stall(0), await stall(0), await stall(0)], ["100", "100", "429"]);
    assert.deepEqual([await stall(1), await stall(2)], ["100", "100"]);
    const small = { method: "POST", headers: { "content-length": 100 } };
    assert.equal(await statusFrom(3, "/api/v1/event", small), 429);
    assert.equal((await lead({ query: "event=1" })).status, 200);
    assert.equal((await host.api("jobs", post({ configurations: [{}], events: 1 }))).status, 200);
    for (const socket of sockets) socket.destroy();
    await stop();
  });

  test("one address cannot keep the followers' places from another", async () => {
    const { host, lead, statusFrom, stop } = await classroom();
    const path = `/api/v1/class?after=${(await host.json("class")).version}`;
    let refusals = 0;
    const follow = (n) =>
      statusFrom(n, path).then((status) => ((refusals += status === 429), status));
    const greedy = Array.from({ length: 1001 }, () => follow(0));
    assert.equal(await Promise.race(greedy), 429);
    const others = Array.from({ length: 30 }, (_, n) => follow(1 + (n % 3)));
    while (refusals < 31) await host.json("class");
    await lead({ query: "event=1" });
    assert.deepEqual(await Promise.all(others), Array(30).fill(200));
    assert.equal((await Promise.all(greedy)).filter((status) => status === 200).length, 970);
    await stop();
  });

  test("with few files allowed, idle connections and a full class lock nobody out", async () => {
    const { host, opened, lead, statusFrom, stop } = await classroom(["--nofile=256:256"]);
    const path = `/api/v1/class?after=${(await host.json("class")).version}`;
    const followers = Array.from({ length: 151 }, () => statusFrom(0, path));
    assert.equal(await Promise.race(followers), 429);
    const sockets = [];
    for (let n = 0; n < 400; n++) sockets.push(await opened(guestAt(1), ""));
    const soon = () => ({ signal: AbortSignal.timeout(20000) }); // idle ones would go after 30 s
    assert.equal(await statusFrom(2, "/api/v1/event", soon()), 200);
    assert.equal(await host.statusOf("/api/v1/event", soon()), 200);
    assert.equal((await lead({ query: "event=1" })).status, 200);
    assert.equal((await Promise.all(followers)).filter((status) => status === 200).length, 150);
    for (const socket of sockets) socket.destroy();
    await stop();
  });
}

if (process.argv[2] === "inside") {
  makeNetwork();
  defineTests();
} else if (spawnSync("unshare", [...UNSHARE, "ip", "link", "add", "type", "veth"]).status === 0) {
  const again = [...UNSHARE, process.execPath, process.argv[1], "inside"];
  process.exitCode = spawnSync("unshare", again, { stdio: "inherit" }).status ?? 1;
} else {
  test("guests", { skip: "this system makes no network namespace" }, () => {});
}
