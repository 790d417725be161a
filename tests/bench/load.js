// A class on loopback: each client asks for ten scenes a second on its own connection. A reply's
// time counts from when its request was due, so a server that falls behind cannot hide it.
import { readFileSync } from "node:fs";
import { Agent, get } from "node:http";
import { json as readJson } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { clientOf, post } from "../support/client.js";
import { serve } from "../support/program.js";

const [SECONDS, RATE, CLASS] = [10, 10, 250];
const [FOLLOWERS, STEPS] = [500, 20];
const [SLOWEST, LARGEST] = [100, 200]; // the targets, in ms at the 95th percentile and in MB

// What client c asks for at beat n.
const KINDS = {
  "own scenes": (c, n) => `scene/${["event", "lund", "tree"][n % 3]}?event=${1000 * c + n}`,
  "own screens": (c, n) => `screen/explore?event=${1000 * c + n}`,
  following: (c, n) => `screen/explore?event=${n >> 3}&step=${n % 8}`,
};

const isServed = (url, agent) =>
  new Promise((resolve) =>
    get(url, { agent, timeout: 30000 }, (reply) =>
      reply.resume().on("close", () => resolve(reply.complete && reply.statusCode === 200)),
    ).on("error", () => resolve(false)),
  );

const megabytesOf = (server) =>
  readFileSync(`/proc/${server.pid}/status`, "utf8").match(/VmHWM:\s*(\d+)/)[1] / 1000;

async function attend(urlAt, start) {
  const [agent, times] = [new Agent({ keepAlive: true, maxSockets: 1 }), []];
  for (let n = 0; n < SECONDS * RATE; n++) {
    const due = start + (1000 * n) / RATE;
    await setTimeout(Math.max(0, due - performance.now()));
    times.push((await isServed(urlAt(n), agent)) ? performance.now() - due : Infinity);
  }
  agent.destroy();
  return times;
}

async function holds(kind, clients, hasJob) {
  const server = await serve();
  const { json } = clientOf(server.url);
  const { job } = hasJob ? await json("jobs", post({ configurations: [{}], events: 1e8 })) : {};
  const start = performance.now() + 200;
  const all = Array.from({ length: clients }, (_, c) =>
    attend((n) => `${server.url}api/v1/${KINDS[kind](c, n)}`, start + (1000 * c) / RATE / clients),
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
  const [waiting, drawing] = [0, 1].map(() => new Agent({ keepAlive: true, maxSockets: 1 }));
  const times = [];
  for (let version = first; version < first + STEPS;) {
    const reply = await new Promise((resolve) =>
      get(`${url}api/v1/class?after=${version}`, { agent: waiting }, resolve),
    );
    const lead = await readJson(reply);
    if (reply.statusCode !== 200) break;
    version = lead.version;
    if (await isServed(`${url}api/v1/screen/explore?${lead.query}`, drawing))
      times[version - first - 1] = performance.now();
  }
  for (const agent of [waiting, drawing]) agent.destroy();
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
