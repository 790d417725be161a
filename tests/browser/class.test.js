// One presenter and two followers.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { assertTidy, browser, drag, finish, press, server, shown } from "../support/browser.js";
import { STORED_EVENT, fixture, scratch, serve } from "../support/program.js";

async function opened(ending, viewport, more) {
  const page = await browser.newPage({ viewport, reducedMotion: "reduce", ...more });
  page.on("pageerror", (error) => assert.fail(error.message));
  await page.goto(server.url + ending);
  await page.locator("#caption h2").waitFor();
  return page;
}

const laptop = await opened("?follow", { width: 1280, height: 720 });
const phone = await opened("?follow", { width: 390, height: 800 }, { hasTouch: true });
await shown(phone, "#following", "Waiting for the presenter");
const presenter = await opened(`#token=${server.token}`, { width: 1920, height: 1080 });
const allShow = (selector, text, pages = [presenter, laptop, phone]) =>
  Promise.all(
    pages.map((page) =>
      page.locator(selector, { hasText: text }).first().waitFor({ state: "attached" }),
    ),
  );

test("presenter mode has large type and a clicker's keys, and hides the token", async () => {
  assert.ok(!presenter.url().includes(server.token));
  const height = async () => (await presenter.locator("#caption h2").boundingBox()).height;
  const small = await height();
  await press(presenter, "F5");
  assert.ok((await height()) > 1.5 * small);
  await assertTidy(presenter);
  await press(presenter, "PageDown");
  await allShow("#caption", "Branching 1 of");
});

test("followers have the presenter's settings, screen and camera", async () => {
  await press(presenter, "v", "2");
  await allShow("[data-view=compare-event]", "Vincia · antenna");
  await drag(presenter, [200, 400], [330, 450]);
  await presenter.waitForURL(/camera/);
  await presenter.waitForTimeout(400);
  const { search } = new URL(presenter.url());
  for (const page of [laptop, phone])
    await page.waitForURL((url) => url.search.endsWith(search.slice(1)));
  await press(presenter, "1", "a", "n");
  await allShow("[data-view=event]", "Apollo");
});

test("a follower wanders off, leads nobody, and rejoins with one tap", async () => {
  await phone.tap("[data-action=first-step]");
  await shown(phone, "#following", "on your own");
  await press(presenter, "Home", "PageDown");
  await allShow("#caption", "Branching 1 of", [presenter, laptop]);
  await shown(phone, "#caption", "Before the shower");
  await phone.tap("#rejoin");
  await allShow("#caption", "Branching 1 of");
});

test("a follower catches up after a lost connection", async () => {
  await phone.context().setOffline(true);
  await press(presenter, "PageDown");
  await shown(phone, "#following", "connection is lost");
  await press(presenter, "PageDown");
  await phone.context().setOffline(false);
  await allShow("#caption", "Branching 3 of");
  await shown(phone, "#following", "Following");
});

const failOnce = (page, route) => page.route(route, (sent) => sent.abort(), { times: 1 });

test("a lead that fails is sent again", async () => {
  await failOnce(presenter, /class\/lead/);
  await press(presenter, "PageDown");
  await allShow("#caption", "Branching 4 of");
});

test("followers see the presenter's own lesson, and answer for themselves", async () => {
  await failOnce(phone, /lessons\/own/);
  await presenter.setInputFiles("#lesson-file", fixture("own-v1.lesson"));
  await allShow("#card-number", "1 of 4");
  await press(presenter, "PageDown");
  await phone.tap(".answer >> nth=1");
  await press(presenter, "PageDown", "PageDown");
  await allShow("#card-number", "4 of 4");
  await shown(phone, ".outcome", "You were right");
  await press(presenter, "PageDown");
  await phone.locator("#lesson").waitFor({ state: "hidden" });
});

test("followers watch the presenter's job, and start none", async () => {
  const posts = [];
  laptop.on("request", (sent) => sent.method() === "GET" || posts.push(sent.url()));
  await press(presenter, "4");
  await allShow("#numbers", /Events\s*[1-9]/);
  assert.deepEqual(posts, []);
  await press(presenter, "1");
});

test("the presenter's files are not shared", async () => {
  await presenter.setInputFiles("#file", STORED_EVENT);
  await shown(phone, "#following", "not shared");
});

/** Shares on the network, and gives the class's address or the words of a refusal. */
async function sharedAddress(page) {
  await press(page, "j");
  await page.click("#join-share");
  return page.textContent("#join-url:has-text('http'), #banner-text:has-text('no network')");
}

const withQr = { skip: process.env.SHS_HAS_QR === "false" && "this build has no libqrencode" };

test("the QR code reads as the address, and only the presenter gets one", withQr, async () => {
  await press(laptop, "j");
  await shown(laptop, "#banner-text", "only the presenter");
  const words = await sharedAddress(presenter);
  if (words.includes("no network")) return;
  await presenter.screenshot({ path: scratch("code.png") });
  assert.equal(
    execFileSync("zbarimg", ["-q", "--raw", "--nodbus", scratch("code.png")])
      .toString()
      .trim(),
    words,
  );
  await presenter.click("#join-stop");
  await presenter.locator("#join-share").waitFor();
});

test("a build without libqrencode shows the address as text alone", async () => {
  const plain = await serve(undefined, undefined, process.env.SHOWERSCOPE_WITHOUT_QR);
  const page = await browser.newPage();
  try {
    await page.goto(`${plain.url}#token=${plain.token}`);
    await shown(page, "#caption", "Before the shower");
    const words = await sharedAddress(page);
    if (words.includes("no network")) return;
    assert.match(words, /^http:\/\/[\d.:]+\/\?follow$/);
    assert.ok(await page.isVisible("#join-url"));
    assert.equal(await page.locator("#join-code svg").count(), 0);
  } finally {
    await page.close();
    await plain.stop();
  }
});

test("the class is told when the presenter leaves", async () => {
  await presenter.goto(server.url);
  await shown(phone, "#following", "Following");
  await presenter.goto("about:blank");
  await shown(phone, "#following", "is away");
});

finish();
