// Drives the real page in Chromium.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchBrowser } from "./chromium.js";
import { clientOf } from "./client.js";
import { serve } from "./program.js";
import { hostSite } from "./site.js";

const program = await serve();
/** What gives the page: the program, or with SHS_ON_SITE a file host. */
export const server = process.env.SHS_ON_SITE ? await hostSite() : program;

/** Asks the program's own server. */
export const { json } = clientOf(program.url);

export const browser = await launchBrowser();

const isOwn = (url, home) => url.startsWith(home) || /^(data|blob):/.test(url);

// A test on a new page. Errors in the page, and requests to anywhere else, fail it.
export function pageTest(name, query, body, options = {}) {
  test(name, async () => {
    const usual = { viewport: { width: 1280, height: 720 }, reducedMotion: "reduce" };
    const page = await browser.newPage({ ...usual, ...options });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (sent) => isOwn(sent.url(), server.url) || faults.push(sent.url()));
    try {
      await page.goto(`${server.url}?${query}`);
      await page.locator("#caption h2").waitFor({ state: "attached" });
      await body(page);
      assert.deepEqual(faults, []);
    } finally {
      await page.close();
    }
  });
}

export const finish = () =>
  test("the server stops cleanly", async () => {
    await browser.close();
    await program.stop();
    if (server === program) return;
    server.stop();
    assert.deepEqual(server.strays(), []);
  });

// Opens a file with no network. Any request but that for the file fails the test.
export async function fromDisk(path, body, query = "") {
  const page = await browser.newPage({ offline: true, reducedMotion: "reduce" });
  const [url, faults] = [pathToFileURL(path).href, []];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (sent) => isOwn(sent.url(), url) || faults.push(sent.url()));
  await page.goto(url + query);
  await body(page);
  await page.close();
  assert.deepEqual(faults, []);
}

/** The file that a click saves. */
export async function saveFrom(page, selector) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  return readFileSync(await download.path());
}

export const mark = (page, view, id) => page.locator(`[data-view=${view}] [data-id="${id}"]`);
export const shown = (page, selector, text) =>
  page.locator(selector, { hasText: text }).first().waitFor();
export const row = (page, label) =>
  page.locator(`xpath=//*[@id="numbers"]//dt[.="${label}"]/following-sibling::dd[1]`).first();

/** A control, by its name or a selector, once the menu or panel that holds it has been clicked open. */
export async function reach(page, name) {
  const selector = /^[\w-]+$/.test(name) ? `#${name}, #setting-${name}` : name;
  const control = page.locator(selector).first();
  await control.waitFor({ state: "attached" });
  if (await control.isVisible()) return control;
  const opener = await control.evaluateHandle(
    (node) =>
      node.closest("details")?.querySelector("summary") ??
      document.getElementById(node.closest("#settings") ? "open-settings" : "unfold"),
  );
  await opener.click();
  return control;
}

/** Sets a control as a user would: a value for a list or an entry, a label for segments, nothing for a switch. */
export async function set(page, name, value) {
  const control = await reach(page, name);
  const kind = await control.evaluate((node) => node.type);
  if (value === undefined) await control.click();
  else if (kind === "select-one") await control.selectOption(value);
  else if (!kind) await control.getByText(value).click();
  else await control.fill(value);
  if (kind === "text") await press(page, "Enter");
  if (await page.locator("details[open]").count()) await page.click("details[open] > summary");
}

export const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };

/** One finger, or several. Each frame has their points. */
export async function touch(page, ...frames) {
  const session = await page.context().newCDPSession(page);
  for (const [n, points] of [...frames, []].entries())
    await session.send("Input.dispatchTouchEvent", {
      type: n === 0 ? "touchStart" : points.length > 0 ? "touchMove" : "touchEnd",
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    });
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Where it has come to rest. */
export async function centre(locator) {
  await locator.waitFor({ state: "attached" });
  const look = () =>
    locator.evaluate(async (node) => {
      for (let n = 0; n < 2; n++) await new Promise(requestAnimationFrame);
      const { x, y, width, height } = node.getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    });
  let [before, now] = [null, await look()];
  while (String(before) !== String(now)) [before, now] = [now, await look()];
  return now;
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
}

// No text in a picture covers another or leaves its canvas, and the page is no wider than its window.
export async function assertTidy(page) {
  const faults = await page.evaluate(() => {
    const SLACK = 3; // a text's box is taller than its letters
    const found = document.documentElement.scrollWidth > innerWidth ? ["too wide"] : [];
    for (const svg of document.querySelectorAll(".canvas > svg")) {
      const frame = svg.getBoundingClientRect();
      const texts = [...svg.querySelectorAll("text")].map((text) => [
        text.textContent,
        text.getBoundingClientRect(),
      ]);
      texts.forEach(([name, a], n) => {
        if (a.left < frame.left || a.right > frame.right) found.push(`${name} is clipped`);
        for (const [other, b] of texts.slice(0, n)) {
          const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
          const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
          if (across > SLACK && down > 2 * SLACK) found.push(`${name} covers ${other}`);
        }
      });
    }
    return found;
  });
  assert.deepEqual(faults, []);
}
