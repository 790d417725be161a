// The site's size, the time to its first picture, its frames, and its speed beside the program's.
// The arguments "picture", "frames" and "speed" choose among those, and the default is all.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { output, scratch } from "../support/program.js";
import { hostSite } from "../support/site.js";

const BYTES_PER_MS = 1250; // 10 Mbit/s
const PACKET = 8192; // bytes
const ROUND_TRIP = 40; // milliseconds
const RUNS = 7;

const isWanted = (part) => process.argv.length === 2 || process.argv.includes(part);

const executablePath = String(
  execFileSync("sh", ["-c", "command -v chromium-headless-shell || command -v chromium"]),
).trim();
const quantile = (list, share) => list.toSorted((a, b) => a - b)[Math.floor(share * list.length)];

// Chromium's own throttle leaves workers alone. This stops all its processes for 6 ms in every 8.
const THROTTLE = `
import os, signal, sys, time
while True:
    os.killpg(int(sys.argv[1]), signal.SIGSTOP); time.sleep(0.006)
    os.killpg(int(sys.argv[1]), signal.SIGCONT); time.sleep(0.002)`;

async function withBrowser(isSlowed, body) {
  const server = await chromium.launchServer({ executablePath, host: "127.0.0.1" });
  const page = await (
    await chromium.connect(server.wsEndpoint())
  ).newPage({ viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" });
  await setTimeout(1500); // until the browser itself has started
  const group = server.process().pid;
  const throttle = isSlowed ? spawn("/usr/bin/python3", ["-c", THROTTLE, group]) : null;
  try {
    return await body(page);
  } finally {
    if (throttle?.kill()) await once(throttle, "exit");
    await server.kill();
  }
}

async function firstPicture(page, url) {
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (!document.querySelector("[data-view=event] path")) return;
      window.drawn ??= new Promise((resolve) =>
        requestAnimationFrame(() => window.setTimeout(() => resolve(performance.now()))),
      );
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto(url, { waitUntil: "commit" });
  await page.waitForFunction(() => window.drawn !== undefined, null, { polling: 500 });
  return page.evaluate(() => window.drawn);
}

for (const isPacked of isWanted("picture") ? [true, false] : []) {
  const packed = new Map();
  let busyUntil = 0; // all requests share the link
  const host = await hostSite({
    async send(response, plain) {
      const bytes = isPacked ? packed.get(plain.length) : plain;
      if (isPacked) response.setHeader("Content-Encoding", "gzip");
      await setTimeout(2 * ROUND_TRIP); // to connect, and to ask
      for (let sent = 0; sent < bytes.length; sent += PACKET) {
        busyUntil = Math.max(busyUntil, performance.now() - 2) + PACKET / BYTES_PER_MS; // timers are late
        await setTimeout(Math.max(0, busyUntil - performance.now()));
        response.write(bytes.subarray(sent, sent + PACKET));
      }
      response.end();
    },
  });
  for (const name of readdirSync(scratch("site"))) {
    const plain = readFileSync(scratch(`site/${name}`));
    packed.set(plain.length, gzipSync(plain));
    if (isPacked)
      console.log(`${name}: ${plain.length} bytes, ${packed.get(plain.length).length} gzipped`);
  }
  for (const query of ["", "?event=3"]) {
    const times = [];
    for (let run = 0; run < RUNS; run++)
      times.push(await withBrowser(true, (page) => firstPicture(page, host.url + query)));
    const [median, worst] = [quantile(times, 0.5), Math.max(...times)].map(Math.round);
    console.log(
      `First picture of /${query} ${isPacked ? "with" : "without"} gzip: median ${median} ms, worst ${worst}`,
    );
  }
  host.stop();
}

// From the key until the page has been laid out with the next step.
async function timeSteps() {
  const times = [];
  const find = (selector) => document.querySelector(selector);
  while (times.length < 300) {
    const key = find("[data-action=next-step][aria-disabled=true]") ? "n" : "ArrowRight";
    const start = performance.now();
    await new Promise((resolve) => {
      const watcher = new MutationObserver(() => resolve(watcher.disconnect()));
      watcher.observe(find("#caption"), { childList: true, subtree: true });
      document.dispatchEvent(new KeyboardEvent("keydown", { key }));
    });
    find("#caption").getBoundingClientRect();
    times.push(performance.now() - start);
    await new Promise((resolve) => window.setTimeout(resolve, 100));
  }
  return times;
}

// From a move of the pressed mouse until the page has been laid out with the gluon there. The mouse
// goes round an ellipse below the place where it was pressed.
async function timeMoves({ view, x, y }) {
  const times = [];
  const find = (selector) => document.querySelector(selector);
  while (times.length < 300) {
    const angle = (times.length + 2) / 7;
    const place = { clientX: x + 40 * Math.sin(angle), clientY: y + 30 * (1 - Math.cos(angle)) };
    const start = performance.now();
    await new Promise((resolve) => {
      const watcher = new MutationObserver(() => resolve(watcher.disconnect()));
      watcher.observe(find("#caption"), { childList: true, subtree: true });
      find(`[data-view=${view}]`).dispatchEvent(
        new PointerEvent("pointermove", { pointerId: 1, ...place }),
      );
    });
    find("#caption").getBoundingClientRect();
    times.push(performance.now() - start);
    if (!find(`[data-view=${view}] [data-id=hand]`)) throw new Error("no gluon is held");
    await new Promise((resolve) => requestAnimationFrame(() => window.setTimeout(resolve)));
  }
  return times;
}

async function timeDrag(page, url, view, id) {
  await page.goto(url);
  const box = await page.locator(`[data-view=${view}] [data-id=${id}]`).boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const times = await page.evaluate(timeMoves, { view, x, y });
  await page.mouse.up();
  return times;
}

function reportFrames(name, times) {
  const [median, most] = [0.5, 0.99].map((share) => quantile(times, share).toFixed(1));
  console.log(`${name} at the Z pole: median ${median} ms, 99 % within ${most}`);
}

async function timeJob(order) {
  const { request, startJob } = await import("api.js");
  const [start, job] = [performance.now(), await startJob(JSON.stringify(order))];
  while ((await (await request(`jobs/${job}`)).json()).state === "running")
    await new Promise((resolve) => window.setTimeout(resolve, 100));
  return performance.now() - start;
}

function timeProgram(lines) {
  const start = performance.now();
  for (const line of lines) output(`${line} --threads 1`);
  return performance.now() - start;
}

const WORK = {
  "Events with their analysis": [{ configurations: [{}], events: 150000 }, "analyse -n 150000"],
  "Events of the Δψ12 study": [
    { configurations: [{}], check: "dpsi", events: 100000 },
    "study dpsi -n 100000",
  ],
};

const DRAGS = {
  "A new gluon dragged in the Lund plane": ["event=3&step=2", "lund", "cue"],
  "The first gluon dragged under all later ones": ["event=3&step=-1", "lund", "point-2"],
  "A gluon dragged in the event display": ["event=3&step=2", "event", "tip"],
};

async function measureFrames(page, url) {
  reportFrames("A step", await page.evaluate(timeSteps));
  for (const [name, [query, view, id]] of Object.entries(DRAGS))
    reportFrames(name, await timeDrag(page, `${url}?${query}`, view, id));
}

async function measureSpeed(page) {
  for (const [name, [order, line]] of Object.entries(WORK)) {
    const ratios = [];
    for (let run = 0; run < 3; run++)
      ratios.push(
        (await page.evaluate(timeJob, order)) / timeProgram([line, `${line} --shower vincia`]),
      );
    console.log(
      `${name}, one core: ${ratios.map((x) => x.toFixed(2)).join(", ")} times the program's`,
    );
  }
}

const host = await hostSite();
await withBrowser(false, async (page) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }),
  );
  await page.goto(host.url);
  await page.locator("#caption h2").waitFor();
  if (isWanted("frames")) await measureFrames(page, host.url);
  if (isWanted("speed")) await measureSpeed(page);
});
host.stop();
