// A class on loopback: each client asks for ten scenes a second on its own connection. A reply's
// time counts from when its request was due, so a server that falls behind cannot hide it.
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { setTimeout } from "node:timers/promises";
import { clientOf, post } from "../support/client.js";
import { serve } from "../support/program.js";

const [SECONDS, RATE, CLASS] = [10, 10, 250];
const [FOLLOWERS, STEPS] = [500, 20];
const [SLOWEST, LARGEST] = [100, 200]; // the targets, in ms at the 95th percentile and in MB

const BUFFER = Buffer.alloc(1 << 17);

// What client c asks for at beat n.
const KINDS = {
  "own scenes": (c, n) => `scene/${["event", "lund", "tree"][n % 3]}?event=${1000 * c + n}`,
  "own screens": (c, n) => `screen/explore?event=${1000 * c + n}`,
  following: (c, n) => `screen/explore?event=${n >> 3}&step=${n % 8}`,
};

// One connection, with as little HTTP as will do: node:http would take half of the machine. `ask`
// gives the last part of the reply, or null if it is lost or refused.
function connection(url) {
  const { hostname, port, host } = new URL(url);
  let [missing, isGood, answer] = [0, false, () => {}];
  const callback = (size, bytes) => {
    if (missing === 0) {
      const head = bytes.latin1Slice(0, Math.min(size, 1000));
      isGood = head.startsWith("HTTP/1.1 200");
      missing = head.indexOf("\r\n\r\n") + 4 + Number(head.match(/content-length: (\d+)/i)[1]);
    }
    missing -= size;
    if (missing === 0) answer(isGood ? bytes.latin1Slice(Math.max(size - 200, 0), size) : null);
  };
  const socket = connect({ host: hostname, port, onread: { buffer: BUFFER, callback } });
  socket.on("error", () => {}).on("close", () => answer(null));
  const ask = (path) =>
    new Promise((resolve) => {
      answer = resolve;
      if (socket.destroyed) resolve(null);
      else socket.write(`GET /api/v1/${path} HTTP/1.1\r\nHost: ${host}\r\n\r\n`);
    });
  return { ask, close: () => socket.destroy() };
}

const megabytesOf = (server) =>
  readFileSync(`/proc/${server.pid}/status`, "utf8").match(/VmHWM:\s*(\d+)/)[1] / 1000;

async function attend(url, pathAt, start) {
  const [line, times] = [connection(url), []];
  for (let n = 0; n < SECONDS * RATE; n++) {
    const due = start + (1000 * n) / RATE;
    await setTimeout(Math.max(0, due - performance.now()));
    times.push((await line.ask(pathAt(n))) ? performance.now() - due : Infinity);
  }
  line.close();
  return times;
}

async function holds(kind, clients, hasJob) {
  const server = await serve();
  const { json } = clientOf(server.url);
  const { job } = hasJob ? await json("jobs", post({ configurations: [{}], events: 1e8 })) : {};
  const start = performance.now() + 1000;
  const all = Array.from({ length: clients }, (_, c) =>
    attend(server.url, (n) => KINDS[kind](c, n), start + (1000 * c) / RATE / clients),
  );
  const times = (await Promise.all(all)).flat().sort((a, b) => a - b);
  const showered = job ? (await json(`jobs/${job}`)).results[0].events : 0;
  const megabytes = megabytesOf(server);
  await server.stop();

  const [lost, p95] = [
    times.filter((time) => time === Infinity).length,
    times[Math.floor(0.95 * times.length)],
  ];
  const doesHold = lost === 0 && p95 < SLOWEST && megabytes < LARGEST;
  console.log(
    `${kind}, ${clients} clients${job ? `, beside a job that did ${showered} events` : ""}:`,
    `${lost} of ${times.length} lost, p95 ${p95.toFixed(1)} ms, ${megabytes.toFixed(0)} MB${doesHold ? "" : "; too many"}`,
  );
}

// As a page does: it waits for the presenter on one connection, and draws from another. Gives the
// time at which it had each step.
async function follow(url, first) {
  const [waiting, drawing, times] = [connection(url), connection(url), []];
  for (let version = first; version < first + STEPS;) {
    const reply = await waiting.ask(`class?after=${version}`);
    if (!reply) break;
    const lead = JSON.parse(reply.slice(reply.lastIndexOf("{")));
    version = lead.version;
    if (await drawing.ask(`screen/explore?${lead.query}`))
      times[version - first - 1] = performance.now();
  }
  for (const line of [waiting, drawing]) line.close();
  return times;
}

async function lecture() {
  const server = await serve();
  const { json } = clientOf(server.url);
  const { version } = await json("class");
  const all = Array.from({ length: FOLLOWERS }, () => follow(server.url, version));
  const led = [];
  await setTimeout(2000);
  for (let n = 0; n < STEPS; n++) {
    await setTimeout(500);
    led.push(performance.now());
    const headers = { authorization: `Bearer ${server.token}` };
    await json("class/lead", post({ query: `event=${n >> 2}&step=${n % 4}` }, headers));
  }
  const lags = (await Promise.all(all))
    .flatMap((times) => led.map((time, n) => (times[n] ?? Infinity) - time))
    .sort((a, b) => a - b);
  console.log(
    `${FOLLOWERS} followers, two steps a second: ${lags.filter((lag) => lag === Infinity).length} of`,
    `${lags.length} missed, p95 ${lags[Math.floor(0.95 * lags.length)].toFixed(0)} ms,`,
    `worst ${lags.at(-1).toFixed(0)} ms, ${megabytesOf(server).toFixed(0)} MB`,
  );
  await server.stop();
}

await lecture();
for (const kind of Object.keys(KINDS))
  for (const hasJob of [false, true]) await holds(kind, CLASS, hasJob);
