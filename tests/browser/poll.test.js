// A presenter asks the class, and two phones answer.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import axe from "axe-core";
import { launchBrowser } from "../support/chromium.js";
import { fixture, serve } from "../support/program.js";

const PHONE = { viewport: { width: 390, height: 740 }, hasTouch: true };

const server = await serve(["serve", "--port", "0", "--lesson", fixture("poll.lesson")]);
const browser = await launchBrowser();
after(() => browser.close().then(server.stop));

const shown = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const answer = (page, text) => page.locator(".answer", { hasText: text });
const marked = (page) => page.locator(".answer[aria-pressed=true]").allTextContents();
const act = (label) => presenter.getByRole("button", { name: label }).click();

async function opened(url, options) {
  const page = await browser.newPage({ reducedMotion: "reduce", ...options });
  page.on("pageerror", (error) => assert.fail(error.message));
  await page.goto(url);
  await shown(page, "#card-number", "1 of 4");
  return page;
}

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run("#side"));
  assert.deepEqual(
    violations.map(({ id }) => id),
    [],
  );
}

const early = await opened(`${server.url}?follow`, PHONE);
const wanderer = await opened(`${server.url}?follow`, PHONE);
const presenter = await opened(server.presentersLink, { viewport: { width: 1280, height: 720 } });

test("only the presenter can ask, and only on a prediction", async () => {
  assert.ok(await presenter.isHidden("#poll-desk"));
  await presenter.keyboard.press("PageDown");
  await shown(presenter, "#poll-desk", "2 following");
  await shown(early, "#card-number", "2 of 4");
  assert.equal(await early.locator("#poll-desk").count(), 0);
});

test("a question counts an earlier tap, and keeps everybody from the answer", async () => {
  await answer(early, "Two").tap();
  await answer(presenter, "Three").click();
  await shown(wanderer, "#card-number", "2 of 4");
  for (let n = 0; n < 2; n++) await wanderer.tap("#next-card");
  await shown(wanderer, ".outcome", "Three");

  await act("Ask the class");
  await shown(early, "#poll", "Counted");
  await shown(wanderer, "#poll", "Tap your answer");
  await wanderer.keyboard.press("PageDown");
  assert.equal(await wanderer.textContent("#card-number"), "2 of 4");
  await shown(presenter, "#poll-desk", "1 answered");
  assert.deepEqual(await marked(presenter), []);
  await assertAccessible(presenter);
  for (const page of [presenter, early]) assert.equal(await page.locator(".poll-bar").count(), 0);
});

test("a vote outlasts a lost request and a reload, and counts once", async () => {
  await wanderer.route(/class\/vote/, (sent) => sent.abort(), { times: 1 });
  await answer(wanderer, "Four").tap();
  await shown(wanderer, "#poll", "Counted");
  await wanderer.reload();
  await shown(wanderer, ".answer[aria-pressed=true]", "Four");
  await answer(wanderer, "Three").tap();
  await shown(wanderer, "#poll", "Counted");
  await act("Show the bars");
  for (const page of [presenter, early]) {
    await shown(page, "#poll", "2 votes");
    assert.match(await page.textContent("#poll"), /^<b>Two<\/b>\D*50\s%Three50\s%Four0\s%/);
    assert.ok(await answer(page, "Three").isHidden());
  }
  await shown(wanderer, "#poll li:has(small)", "Three");
});

test("a second round stands beside the first, and the check sums both up", async () => {
  await early.tap("#open-settings"); // which cover the card
  await act("Ask again");
  await shown(early, "#poll", "Second vote");
  assert.deepEqual(await marked(early), []);
  await answer(early, "Three").tap();
  await shown(presenter, "#poll-desk", "1 answered again");
  await act("Show the bars");
  await shown(early, "#poll", "Second vote (1)");
  const lengths = await early.$$eval("#poll .track", (tracks) =>
    tracks.map((track) => Math.round((10 * track.firstChild.offsetWidth) / track.offsetWidth)),
  );
  assert.deepEqual(lengths, [5, 0, 5, 10, 0, 0]);
  await assertAccessible(early);
  assert.equal(await early.evaluate(() => document.documentElement.scrollWidth), 390);

  for (let n = 0; n < 2; n++) await presenter.keyboard.press("PageDown");
  for (const page of [presenter, early]) await shown(page, "#poll-outcome", /50\s%.*100\s%/);
  assert.ok(await presenter.isHidden("#poll-desk"));
  await wanderer.reload(); // it has not voted again, so its first vote stands
  await shown(wanderer, ".outcome", "You were right");
});
