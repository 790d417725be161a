// What the site does beyond the page's own tests, which it passes too.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  browser,
  finish,
  fromDisk,
  pageTest,
  press,
  saveFrom,
  set,
  server,
  shown,
} from "../support/browser.js";
import { assertFails, output, run, scratch, written } from "../support/program.js";
import { hostSite } from "../support/site.js";

test("the site is four files, with the licences of all that is in it", () => {
  assert.deepEqual(readdirSync(scratch("site")), [
    "engine.wasm.gz",
    "index.html",
    "licences.txt",
    "offline.js",
  ]);
  const text = readFileSync(scratch("site/licences.txt"), "utf8");
  for (const part of ["GNU GENERAL", "GNU LESSER", "\nglib2.0 2", "\ngsl 2", "\njson-c 0", "musl"])
    assert.ok(text.includes(part), part);
  assertFails("site", 2, /a folder, or a file/);
  assertFails(`site -o ${written("taken", "")}/site`, 1, /cannot make the folder taken\/site/);
  const plain = run("site -o none", { program: process.env.SHOWERSCOPE_WITHOUT_SITE });
  assert.match(plain.stderr, /built without the site/);
});

test("once visited it works without its host, and shows a new page when there is one", async () => {
  const [host, page] = [await hostSite(), await browser.newPage()];
  await page.goto(host.url);
  await page.evaluate(() => navigator.serviceWorker.ready);
  const text = readFileSync(scratch("site/index.html"), "utf8");
  written("site/index.html", text.replace("<title>", "<title>New "));
  await page.reload();
  assert.equal(await page.title(), "New Showerscope");
  host.stop();
  await assert.rejects(fetch(host.url));
  await page.goto(`${host.url}?event=3&step=2`);
  await shown(page, "#caption", "Branching 2 of");
  await page.click("#menu summary");
  assert.match(String(await saveFrom(page, "text=Save the licences")), /GNU GENERAL/);
  await page.close();
});

/** A page that has kept a copy of the site, whose host then gives every request to `answer`. */
async function afterVisit(answer, body) {
  let hasChanged = false;
  const extra = (request, response) => hasChanged && answer(response, request);
  const [host, page] = [await hostSite({ extra }), await browser.newPage()];
  try {
    await page.goto(host.url);
    await page.evaluate(() => navigator.serviceWorker.ready);
    hasChanged = true;
    await body(page, host);
  } finally {
    await page.close();
    host.stop();
  }
}

const refusal = (status) => (response) =>
  response.writeHead(status, { "Content-Type": "text/html" }).end("<title>Refused</title>");

/** How many caches and service workers the browser keeps for the page's host. */
const keptBy = (page) =>
  page.evaluate(async () => [
    (await caches.keys()).length,
    (await navigator.serviceWorker.getRegistrations()).length,
  ]);

for (const [status, outcome, title, kept] of [
  [404, "the site leaves its visitor's browser", "Refused", [0, 0]],
  [410, "the site leaves its visitor's browser", "Refused", [0, 0]],
  [401, "the visitor sees that, and keeps the copy", "Refused", [1, 1]],
  [503, "the copy stands in", "Showerscope", [1, 1]],
])
  test(`when the host answers ${status}, ${outcome}`, () =>
    afterVisit(refusal(status), async (page, host) => {
      // A host that takes over three seconds gets the copy shown first, as on a loaded machine.
      for (let tries = 0; tries < 3; tries++) {
        await page.goto(`${host.url}?event=3`);
        if ((await page.title()) === title) break;
      }
      assert.deepEqual([await page.title(), await keptBy(page)], [title, kept]);
    }));

test("a 404 that comes after the copy has been shown still removes the site", async () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const slowly = (response) => released.then(() => refusal(404)(response));
  await afterVisit(slowly, async (page, host) => {
    await page.goto(`${host.url}?event=3&step=2`);
    await shown(page, "#caption", "Branching 2 of");
    release();
    for (let tries = 0; tries < 300 && String(await keptBy(page)) !== "0,0"; tries++)
      await page.waitForTimeout(100);
    assert.deepEqual(await keptBy(page), [0, 0]);
  });
});

test("a site that has moved sends its visitors on", async () => {
  const moved = (response, { url }) =>
    url === "/moved"
      ? refusal(200)(response)
      : response.writeHead(302, { Location: "/moved" }).end();
  await afterVisit(moved, async (page, host) => {
    for (let tries = 0; tries < 3 && !page.url().endsWith("/moved"); tries++)
      await page.goto(host.url);
    assert.equal(new URL(page.url()).pathname, "/moved");
  });
});

test("a host may unpack the engine, and one that lacks it is named", async () => {
  const send = (response, bytes) => {
    if (bytes[0] === 0x1f) response.setHeader("Content-Encoding", "gzip");
    response.end(bytes);
  };
  const extra = ({ url }, response) => url.includes("engine") && response.writeHead(404).end();
  for (const [options, place, words] of [
    [{ send }, "#caption", "Branching"],
    [{ extra }, "#banner-text", "engine.wasm cannot be loaded"],
  ]) {
    const [host, page] = [await hostSite(options), await browser.newPage()];
    await page.goto(`${host.url}?event=1&step=1`);
    await shown(page, place, words);
    await page.close();
    host.stop();
  }
});

test("as one file it runs from disk, with its links, its jobs and its licences", async () => {
  output("site -o one.html");
  await fromDisk(scratch("one.html"), async (page) => {
    await page.locator("#caption h2").waitFor();
    await press(page, "n", "End");
    await page.waitForURL(/event=1/);
    await page.goto(`${pathToFileURL(scratch("one.html"))}?screen=ensemble&events=3000`);
    await shown(page, "#caption", "Done");
    await page.click("#menu summary");
    assert.match(String(await saveFrom(page, "text=Save the licences")), /GNU GENERAL/);
  });
});

pageTest("the front page, which is drawn ahead, is the engine's", "", async (page) => {
  const heading = () => page.innerHTML("#caption .heading"); // the welcome below it is shown only once
  const ahead = await heading();
  await press(page, "ArrowRight");
  await shown(page, "#caption", "Branching 1 of");
  await press(page, "ArrowLeft");
  await page.locator("#caption", { hasText: "Branching 1 of" }).waitFor({ state: "detached" });
  assert.equal(await heading(), ahead);
});

pageTest("it says that a class needs the server", "follow=on", async (page) => {
  await shown(page, "#banner-text", "teacher's server");
  await page.click("#share summary");
  await shown(page, "#share", "To lead a class");
  assert.ok(await page.isHidden("#invite"));
});

test("a job has a worker for each core, and the page is answered meanwhile", async () => {
  const page = await browser.newPage({ reducedMotion: "reduce" });
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 }),
  );
  await page.goto(`${server.url}?screen=ensemble&events=100000000`);
  await page.locator("[data-view=histogram] [data-id=curve-0]").waitFor({ state: "attached" });
  assert.equal(page.workers().length, 1 + 3);
  await page.click("[data-action=stop]");
  await shown(page, "#caption", "Stopped");
  await Promise.all(
    page
      .workers()
      .slice(1)
      .map((helper) => once(helper, "close")),
  );
  await page.close();
});

pageTest("after a crash the engine starts again", "event=3&step=2", async (page) => {
  await page.workers()[0].evaluate("engine = null");
  await press(page, "ArrowRight");
  await shown(page, "#banner-text", "The engine has stopped");
  await press(page, "ArrowRight");
  await shown(page, "#caption", "Branching 3 of");
});

pageTest(
  "an exported picture has the screen's words, and a file's as text",
  "screen=ensemble&events=2000",
  async (page) => {
    const table = readFileSync(`${process.env.SHS_TEST_DATA}/thrust.csv`, "utf8");
    const buffer = Buffer.from(table.replace("10.0000/made.up/t1", "<b>&*x*"));
    await page.setInputFiles("#data-file", { name: "<b>.csv", mimeType: "text/plain", buffer });
    await shown(page, "#banner-text", "No table is recognised");
    await set(page, "table", { index: 1 });
    await shown(page, "[data-view=histogram] text", "<b>");
    await page.click("#share summary");
    await page.getByLabel("Whole screen as PNG").waitFor();
    assert.equal(await page.getByLabel("as PDF").count(), 0);
    const svg = String(await saveFrom(page, "[aria-label='Whole screen as SVG']"));
    const text = await page.evaluate(
      (source) =>
        new DOMParser().parseFromString(source, "image/svg+xml").documentElement.textContent,
      svg,
    );
    assert.match(text, /^(?!.*error:).*Thrust.*<b>&\*x\*.*one standard error/s);
  },
);

pageTest("its PNG looks like the program's", "event=3&step=2&theme=dark", async (page) => {
  await page.click("#share summary");
  const own = await saveFrom(page, "[aria-label='Lund plane as PNG']");
  const shares = [];
  for (const step of [2, 5]) {
    output(`render lund --event 3 --step ${step} --theme dark -o native.png`);
    const files = [own, readFileSync(scratch("native.png"))].map((file) => [...file]);
    shares.push(await page.evaluate(unlikeShare, files));
  }
  assert.ok(shares[0] < 0.005 && shares[1] > 0.05, String(shares));
});

// Of the pixels, at a quarter of the size, where the two ways to set letters no longer show.
async function unlikeShare(files) {
  const [a, b] = await Promise.all(
    files.map(async (file) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(file)]));
      const [width, height] = [image.width >> 2, image.height >> 2];
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.imageSmoothingQuality = "high";
      context.drawImage(image, 0, 0, width, height);
      return context.getImageData(0, 0, width, height).data;
    }),
  );
  return a.length === b.length ? a.filter((x, n) => Math.abs(x - b[n]) > 12).length / a.length : 1;
}

finish();
