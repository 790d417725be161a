// Past each limit the server refuses and serves the others, under a cap on its memory and its time.
import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { test } from "node:test";
import { clientOf, post } from "../support/client.js";
import { HEADLESS, PROGRAM, serve } from "../support/program.js";

const CAPS = [`--data=${1 << 30}`, "--cpu=120"];
const server = await serve([...CAPS, PROGRAM, "serve", "--port", "0"], HEADLESS, "prlimit");
const { api, json, statusOf, assertRefused } = clientOf(server.url);
const { hostname, port, host } = new URL(server.url);

let event = 0;
const assertServes = async () =>
  assert.equal((await api(`scene/lund?event=${event++}`)).status, 200);

async function opened(text) {
  const socket = connect(port, hostname).on("error", () => {});
  await once(socket, "connect");
  socket.write(text);
  return socket;
}

const closed = (socket) =>
  socket.closed || new Promise((resolve) => socket.resume().on("close", resolve));
const upload = (size) =>
  `POST /api/v1/event HTTP/1.1\r\nHost: ${host}\r\nContent-Length: ${size}\r\n\r\n`;

test("a connection that trickles is closed", async () => {
  const socket = await opened("GET / HTTP/1.1\r\nX: ");
  const trickle = setInterval(() => socket.write("x"), 200);
  await assertServes();
  await closed(socket);
  clearInterval(trickle);
});

test("more stalled connections than there is room for keep nobody out", async () => {
  const sockets = [];
  for (let n = 0; n < 1400; n++) sockets.push(await opened("GET / HTTP/1.1\r\n"));
  assert.equal(await statusOf("/api/v1/event"), 200);
  await closed(sockets[0]);
  for (const socket of sockets) socket.destroy();
});

test("a client that never reads holds nobody up", async () => {
  const greedy = `GET /api/v1/screen/explore?energy=10000 HTTP/1.1\r\nHost: ${host}\r\n\r\n`.repeat(
    200,
  );
  const sockets = await Promise.all(Array.from({ length: 20 }, () => opened(greedy)));
  await assertServes();
  for (const socket of sockets) socket.destroy();
});

test("oversized requests are refused before they are sent", async () => {
  const sizeOf = (size) => ({ method: "POST", headers: { "content-length": size } });
  assert.equal(await statusOf("/api/v1/event", sizeOf((16 << 20) + 1)), 413);
  assert.equal(await statusOf(`/?${"x".repeat(40000)}`), 414);
  assert.equal(await statusOf("/", { headers: { x: "x".repeat(40000) } }), 431);

  const expecting = upload(16 << 20).replace("\r\n\r\n", "\r\nExpect: 100-continue\r\n\r\n");
  const sockets = await Promise.all([1, 2, 3, 4].map(() => opened(expecting)));
  await Promise.all(sockets.map((socket) => once(socket, "data")));
  assert.equal(await statusOf("/api/v1/event", sizeOf(100)), 429);
  await assertServes();
  await Promise.all(sockets.map((socket) => closed(socket.end())));
});

test("a job from another origin, or one too many, is refused", async () => {
  const order = { configurations: [{ energy: 10000 }], events: 1e8 };
  await assertRefused("jobs", 403, null, /origin/, post(order, { origin: "http://other.example" }));
  await assertRefused("jobs", 403, null, /origin/, post(order, { origin: "null" }));
  const jobs = [];
  for (let n = 0; n < 8; n++) jobs.push((await json("jobs", post(order))).job);
  await assertRefused("jobs", 429, null, /8 running/, post(order));
  await assertServes();
  for (const job of jobs) await json(`jobs/${job}`, { method: "DELETE" });
});

test("light requests pass a flood of heavy ones", async () => {
  let answered = 0;
  const flood = Array.from({ length: 40 }, async (_, n) => {
    assert.equal(await statusOf(`/api/v1/image/event.png?event=${n}`), 200);
    answered++;
  });
  await Promise.any(flood);
  await assertServes();
  assert.ok(answered < 30, "the light request did not wait for the queue");
  await Promise.all(flood);
});

test("the server stops cleanly", () => server.stop());
