// Lessons, and the pages that work without a server.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import {
  assertTidy,
  browser,
  centre,
  drag,
  finish,
  fromDisk,
  json,
  mark,
  pageTest,
  press,
  saveFrom,
  server,
  shown,
} from "../support/browser.js";
import { fixture, output, scratch, written } from "../support/program.js";

const OWN = fixture("own-v1.lesson");

async function playToTheEnd(page, { cards }) {
  for (const [n, card] of cards.entries()) {
    await shown(page, "#card-number", `${n + 1} of ${cards.length}`);
    const screen = new URLSearchParams(card.place).get("screen");
    await page.locator(`[data-action=screen-${screen}][aria-current]`).waitFor();
    if (card.goal) await shown(page, "#next-card", "Show me");
    if (card.question !== undefined) await shown(page, ".outcome", "You were right");
    if (card.answers.length > 0) await page.locator(".answer").nth(card.right).click();
    if (n + 1 === cards.length) await shown(page, "#recap", /You got (\d) of \1 /);
    await assertTidy(page);
    assert.equal(await page.textContent("#banner-text"), "");
    await page.click("#next-card");
  }
  await page.locator("#lesson").waitFor({ state: "hidden" });
}

for (const [n, { name }] of (await json("settings")).lessons.entries())
  pageTest(`the lesson ${name} plays to its end`, "", async (page) => {
    await page.click("#lessons summary");
    await page.locator("#lesson-list button").nth(n).click();
    const lesson = await json(`lessons/${name}`);
    for (const [index, { reached, title }] of lesson.cards.entries())
      if (reached) assert.equal(lesson.cards[index + 1].place, reached, `Show me skips ${title}`);
    await playToTheEnd(page, lesson);
  });

for (const name of ["recoil", "sectors"])
  pageTest(`release 0.1.0's lesson ${name} plays to its end`, "", async (page) => {
    const path = fixture(`../release/0.1.0/stored/${name}.lesson`);
    const lesson = await json("lessons/own", { method: "POST", body: readFileSync(path) });
    await page.setInputFiles("#lesson-file", path);
    await playToTheEnd(page, lesson);
  });

pageTest("a lesson notices what the reader does", "lesson=recoil&card=2", async (page) => {
  await page.click(".answer >> nth=0");
  await press(page, "PageDown");
  await shown(page, "#next-card", "Show me");
  await press(page, "v");
  await shown(page, "#goal", "Done");
  await press(page, "PageDown");
  await shown(page, ".outcome", "Not quite. The answer: That dipole's two ends");
  await shown(page, ".reason", "You chose “Only the nearest parton”. One massless parton");
  await page.click(".term-link:text-is('antenna')");
  await shown(page, ".meaning", "colour");
  await press(page, "g");
  await shown(page, "#glossary dt", "Sudakov");
});

pageTest("a drag makes three jets", "lesson=first-emission&card=5", async (page) => {
  await shown(page, "#progress", "○ Jets: 2");
  const nearness = () => page.locator("#progress progress").evaluate((bar) => bar.value);
  const atFirst = await nearness();
  const [x] = await centre(mark(page, "lund", "plane"));
  const [, line] = await centre(mark(page, "lund", "ycut"));
  await drag(page, await centre(mark(page, "lund", "cue")), [x + 4, line + 40]);
  await shown(page, "#progress", "Drag your gluon to a new place");
  await shown(page, "#next-card", "Show me");
  assert.ok(atFirst < (await nearness()) && (await nearness()) < 1);

  await page.mouse.move(...(await centre(mark(page, "lund", "point-2"))));
  await page.mouse.down();
  await page.mouse.move(x + 4, line - 18, { steps: 4 });
  await shown(page, "#progress", "Let go here");
  assert.ok(await page.isHidden("#goal"));
  await page.mouse.up();
  await shown(page, "#goal", "Done");
  const own = await page.textContent("#caption");
  await page.click("#next-card");
  await shown(page, "#lesson .headline", "A third jet is rare");
  await page.waitForURL(/card=6/);
  assert.equal(await page.textContent("#caption"), own);
});

pageTest("the last card says how each prediction came out", "", async (page) => {
  await page.setInputFiles("#lesson-file", fixture("hands-and-tex.lesson"));
  for (const [n, choice] of [0, null, null, 1, null].entries()) {
    await shown(page, "#card-number", `${n + 1} of`);
    assert.equal(await page.locator("#recap").count(), 0);
    if (choice !== null) await page.click(`.answer >> nth=${choice}`);
    await page.click("#next-card");
  }
  await shown(page, "#recap h3", "You got 1 of 3 predictions right");
  const lines = await page.locator("#recap p").allTextContents();
  assert.match(lines[0], /^✓\sDoes αs run\? It falls$/);
  assert.match(lines[1], /^✗\sUnchecked: YesYou chose “No”\. <b>It<\/b> does\.$/);
  assert.match(lines[2], /^○\sSkipped: This$/);
});

pageTest(
  "a phone shows a card's picture beside it",
  "lesson=lund-plane",
  async (page) => {
    await shown(page, "#card-number", "1 of");
    await page.waitForFunction(() => scrollY > 0);
    const [picture, card] = await Promise.all(
      ["[data-view=lund]", "#side"].map((name) => page.locator(name).boundingBox()),
    );
    assert.ok(picture.y >= 0 && picture.y + picture.height <= card.y);
  },
  { viewport: { width: 390, height: 700 } },
);

async function assertOwnIsText(page) {
  await shown(page, "#lesson .headline", "<img src=x onerror=alert(1)>");
  await shown(page, "#lesson", "</script><script>alert(1)</script>");
  await page.click(".term-link:text-is('new word')");
  await shown(page, ".meaning", "Kick <u>");
  assert.equal(await page.locator("#lesson :is(img, script, u)").count(), 0);
}

pageTest("a teacher's lesson and its name stay text", "", async (page) => {
  const choose = (text) =>
    page.setInputFiles("#lesson-file", {
      name: "<img src=x>.lesson",
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    });
  await choose("lesson: A\ntell: B\n{nothing}");
  await shown(page, "#banner-text", "<img src=x>.lesson:3: number");
  await choose(readFileSync(OWN));
  await assertOwnIsText(page);
});

pageTest("an exported event steps and turns from disk", "event=3&step=2", async (live) => {
  await live.click("#export summary");
  written("event.html", await saveFrom(live, "[aria-label^='All steps, offline']"));
  await press(live, "ArrowRight");
  await shown(live, "#caption", "Branching 3 of");
  await fromDisk(scratch("event.html"), async (page) => {
    await shown(page, "#caption", "Branching 2 of");
    await press(page, "ArrowRight");
    await shown(page, "#caption", "Branching 3 of");
    assert.equal(await page.textContent("#caption"), await live.textContent("#caption"));
    const quark = mark(page, "event", "parton-0");
    const before = await centre(quark);
    await drag(page, [100, 150], [200, 180]);
    assert.notDeepEqual(await centre(quark), before);
    await press(page, "n");
    await shown(page, "#banner-text", "does not hold");
  });
});

const program = process.env.SHOWERSCOPE_WITHOUT_SITE;
const withEngine = { skip: program === process.env.SHOWERSCOPE && "this build has no site" };

test("an exported lesson has the live engine", withEngine, async () => {
  const live = await browser.newPage();
  await live.goto(server.url);
  await shown(live, "#caption", "Branching");
  await live.setInputFiles("#lesson-file", OWN);
  await shown(live, "#card-number", "1 of");
  await live.click("#export summary");
  written("live.html", await saveFrom(live, "[aria-label^='This lesson, offline']"));
  await live.close();
  await fromDisk(scratch("live.html"), async (page) => {
    await assertOwnIsText(page);
    await page.fill("#event-field input", "98765");
    await press(page, "Enter");
    await page.waitForURL(/event=98765/);
    await page.reload();
    await assertOwnIsText(page);
  });
});

for (const [kind, exporter, options] of [
  ["with the engine", process.env.SHOWERSCOPE, withEngine],
  ["without the engine", program, {}],
])
  test(`a lesson exported ${kind} opens under a learning platform's keys`, options, async () => {
    output(`export --lesson ${OWN} -o hosted.html`, { program: exporter });
    const query = "?forcedownload=0&utm_source=mail";
    await fromDisk(scratch("hosted.html"), assertOwnIsText, query);
  });

pageTest("a link to a lesson's card opens it under foreign keys", "", async (page) => {
  const { cards } = await json("lessons/recoil");
  const n = cards.findIndex(({ place }) => place.startsWith("screen=compare"));
  await page.goto(`${server.url}?lesson=recoil&utm_source=mail&card=${n + 1}`);
  await page.locator("[data-action=screen-compare][aria-current]").waitFor();
  assert.ok(await page.isHidden("#banner"));
});

test("an exported event opens on its step under foreign keys", async () => {
  output("export --event 3 --step 2 -o mailed.html");
  const check = async (page) => {
    await shown(page, "#caption", "Branching 2 of");
    assert.ok(await page.isHidden("#banner"));
    assert.match(await page.getAttribute("#whole-page", "href"), /mailed\.html\?file=7$/);
  };
  await fromDisk(scratch("mailed.html"), check, "?file=7&embed");
});

test("a page that lacks some of its event's steps passes over them", async () => {
  output("export --event 3 --step 0 -o whole.html");
  const whole = readFileSync(scratch("whole.html"), "utf8");
  const thinned = whole.replace(/(?<=id="saved.json"[^>]*>)[^<]*/, (packed) => {
    const contents = JSON.parse(gunzipSync(Buffer.from(packed, "base64")));
    contents.screens = contents.screens.filter(([, { options }]) => ![1, 2].includes(options.step));
    return Buffer.from(JSON.stringify(contents)).toString("base64");
  });
  await fromDisk(scratch(written("thinned.html", thinned)), async (page) => {
    await shown(page, "#caption", "Before the shower");
    await press(page, "ArrowRight");
    await shown(page, "#caption", "Branching 3 of");
    await press(page, "ArrowLeft");
    await shown(page, "#caption", "Before the shower");
    await press(page, "Space");
    await shown(page, "#caption", "Branching 5 of");
    await page.locator("#play:not(.playing)").waitFor();
    assert.ok(await page.isHidden("#banner"));
  });
});

test("an exported comparison, and lessons exported without the engine, work from disk", async () => {
  output("export compare --with panglobal --step 0 -o twins.html");
  await fromDisk(scratch("twins.html"), async (page) => {
    await shown(page, "[data-view=compare-lund]", "Vincia · PanGlobal");
    await press(page, "End");
    await page.locator("[data-action=last-step][aria-disabled=true]").waitFor();
  });
  output("export --lesson recoil -o recoil.html", { program });
  await fromDisk(scratch("recoil.html"), async (page) =>
    playToTheEnd(page, await json("lessons/recoil")),
  );
  await fromDisk(scratch("recoil.html"), async (page) => {
    await shown(page, "#card-number", "1 of");
    const { cards } = await json("lessons/recoil");
    const lab = cards.findIndex(({ place }) => place.startsWith("screen=lab"));
    await press(page, ...Array(lab).fill("PageDown"));
    await shown(page, "[data-view=lab-plane]", "gluon");
    await press(page, "ArrowRight");
    await shown(page, "#goal", "Done");
  });
  output(`export --lesson ${OWN} -o own.html`, { program });
  await fromDisk(scratch("own.html"), assertOwnIsText);
});

pageTest("an embedded page fits its frame", "", async (page) => {
  await page.click("#share summary");
  await page.waitForFunction(() => document.getElementById("embedding").value);
  const slide = written("slide.html", await page.inputValue("#embedding"));
  const slides = await browser.newPage();
  await slides.goto(pathToFileURL(scratch(slide)).href);
  const frame = slides.frameLocator("iframe");
  await frame.locator("[data-action=next-step]").click();
  await shown(frame, "#caption", "Branching 5 of");
  assert.ok(await frame.locator("header").isHidden());
  assert.ok(await frame.locator("html").evaluate((root) => root.scrollHeight <= innerHeight));
});

finish();
