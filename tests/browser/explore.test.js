import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import {
  assertTidy,
  centre,
  drag,
  finish,
  json,
  mark,
  pageTest,
  press,
  row,
  set,
  shown,
} from "../support/browser.js";
import { difference } from "../support/engine.js";
import { STORED_EVENT, eventOf, output, scratch, written } from "../support/program.js";

// Waits until the page shows this step (−1 for the last) of the command line's event.
async function awaitEvent(page, flags, wanted) {
  const { steps } = eventOf(flags);
  const step = wanted < 0 ? steps.length - 1 : wanted;
  const scale = Number(Math.sqrt(steps[step].branching.t).toPrecision(3));
  await shown(page, ".step-title", `Branching ${step} of ${steps.length - 1}`);
  await shown(page, ".headline", `at ${scale} GeV`);
  assert.equal(await page.locator('[data-view=event] [data-id^="parton-"]').count(), step + 2);
  assert.equal(await page.locator('[data-view=lund] [data-id^="point-"]').count(), step);
}

async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

pageTest("keys and buttons step", "", async (page) => {
  await press(page, "Home");
  await shown(page, ".step-title", "Before the shower");
  await press(page, "ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft");
  await awaitEvent(page, "", 2);
  await page.getByTitle("Next step").click();
  await awaitEvent(page, "", 3);
  await press(page, "End", "n", "n", "p");
  await awaitEvent(page, "--event 1", -1);
  await press(page, "ArrowLeft", "ArrowLeft", " ");
  await page.locator("#play.playing").waitFor();
  await awaitEvent(page, "--event 1", -1);
  await page.locator("#play:not(.playing)").waitFor();
});

pageTest("at the Born, the switches choose the shower", "", async (page) => {
  assert.equal(await mark(page, "lund", "front").getAttribute("stroke"), "#7b35c9");
  await page.getByRole("button", { name: "Vincia" }).click();
  await page.getByTitle("Next step").click();
  await awaitEvent(page, "--shower vincia", 1);
  assert.equal(await mark(page, "lund", "front").getAttribute("stroke"), "#cf3d12");
  await press(page, "Home");
  await page.getByRole("switch", { name: "Sectors" }).click();
  await press(page, "ArrowRight");
  await awaitEvent(page, "--shower vincia --sectors", 1);
  assert.equal(
    await mark(page, "lund", "subtitle").textContent(),
    "Vincia · antenna recoil · sectors",
  );
  await press(page, "Home", "a", "ArrowRight");
  await awaitEvent(page, "--sectors", 1);
  await press(page, "Home", "s", "ArrowRight");
  await awaitEvent(page, "", 1);
});

pageTest(
  "settings change the event, or are refused beside their field",
  "shower=vincia&recoil=dipole&step=1",
  async (page) => {
    await set(page, "energy", "200");
    await awaitEvent(page, "--shower vincia --recoil dipole --energy 200", 1);
    await press(page, "s");
    await shown(page, "#banner", "no useful bound");
    assert.equal(await page.isChecked("#sectors"), false);
    await set(page, "energy", "<b>nan");
    await shown(page, ".row:has(#setting-energy) #complaint", "Energy: '<b>nan' is not valid");
    assert.equal(await page.inputValue("#setting-energy"), "200");
    assert.ok(await page.isHidden("#banner"));

    await set(page, "preset", "monash");
    await shown(page, "#resets", "Monash");
    assert.equal(await page.inputValue("#setting-cutoff"), "0.5");
    assert.equal(await page.locator("#complaint").count(), 0);
  },
);

pageTest("a click selects in every picture", "step=1", async (page) => {
  await page.mouse.click(...(await centre(mark(page, "lund", "point-2"))));
  assert.equal(await row(page, "Made in").textContent(), "branching 1");
  for (const view of ["event", "lund", "tree"])
    assert.ok((await page.locator(`[data-view=${view}] [data-selected]`).count()) > 0, view);
  await page.mouse.move(...(await centre(mark(page, "event", "parton-2"))));
  await shown(page, "#tooltip", "Gluon g2");
  await press(page, "Escape");
  await page.locator("[data-selected]").first().waitFor({ state: "detached" });
});

pageTest("the URL holds the whole state", "", async (page) => {
  await press(page, "v", "n", "End");
  await awaitEvent(page, "--shower vincia --event 1", -1);
  const [first, second] = [
    await centre(mark(page, "tree", "node-1")),
    await centre(mark(page, "tree", "node-2")),
  ];
  await drag(page, [second[0] + 30, second[1]], [(first[0] + second[0]) / 2, second[1]]);
  await awaitEvent(page, "--shower vincia --event 1", 1);
  const [x, y] = await centre(mark(page, "event", "decay"));
  await drag(page, [x, y], [x + 100, y]);
  await page.mouse.wheel(0, -100);
  await set(page, "lengths", "true");
  await set(page, "theme", "dark");
  await page.waitForURL(
    /\?shower=vincia&event=1&step=1&lengths=true&theme=dark&camera\.event=22,24,1\.15,0,0$/,
  );

  const picture = () =>
    page
      .locator("[data-view=event] > svg")
      .evaluate((svg) => svg.innerHTML.replace(/\d+\.\d+/g, Math.round));
  const before = await picture();
  await page.reload();
  await awaitEvent(page, "--shower vincia --event 1", 1);
  assert.equal(await picture(), before);
  await page.goBack();
  await page.waitForURL((url) => url.searchParams.get("event") !== "1");
});

pageTest(
  "a wrong URL is explained and the rest is kept",
  "event=2&energy=much&theme=pink&step=1",
  async (page) => {
    await shown(page, "#banner", /theme: 'pink'.*energy: 'much' is not valid/);
    await awaitEvent(page, "--event 2", 1);
  },
);

const FOREIGN = "utm_source=mail&forcedownload=0&fbclid&a%5Bb%5D=%FF&utm_source=twice";

pageTest(
  "keys that are not the page's are ignored, stay in its address, and are not shared",
  `event=2&${FOREIGN}&step=1`,
  async (page) => {
    await awaitEvent(page, "--event 2", 1);
    assert.ok(await page.isHidden("#banner"));
    await press(page, "n");
    await page.waitForURL(/event=3.*utm_source=mail&forcedownload=0/);
    await page.goBack();
    await awaitEvent(page, "--event 2", 1);
    assert.ok(await page.isHidden("#banner"));
    await page.click("#share summary");
    await page.waitForFunction(() => document.getElementById("link").value);
    assert.match(await page.inputValue("#link"), /\?event=2&step=1$/);
    assert.equal((await json("screen/explore?utm_source=mail")).error.parameter, "utm_source");
  },
);

pageTest("a newcomer whose link has only foreign keys is welcomed", FOREIGN, async (page) => {
  await shown(page, "#caption", "that is a parton shower");
  assert.ok(await page.isHidden("#banner"));
});

pageTest("events are saved and opened, and pictures exported", "event=4&step=2", async (page) => {
  await page.getByLabel("Main menu").click();
  const saved = await downloaded(page, () => page.getByText("Save event").click());
  const rounding = (a) => (process.env.SHS_ON_SITE ? 1e-11 * Math.max(1, Math.abs(a)) : 0);
  assert.equal(
    difference(JSON.parse(saved), JSON.parse(output("event --format json --event 4")), rounding),
    null,
  );
  await page.click("#share summary");
  assert.match(
    String(await downloaded(page, () => page.getByLabel("Lund plane as SVG").click())),
    /<svg/,
  );

  const buffer = readFileSync(STORED_EVENT);
  await page.setInputFiles("#file", { name: "<i>.json", mimeType: "application/json", buffer });
  await shown(page, "#file-name", "<i>.json");
  await press(page, "End");
  await awaitEvent(page, `-i ${STORED_EVENT}`, -1);
  await page.setInputFiles("#file", {
    name: "cut.json",
    mimeType: "text/plain",
    buffer: buffer.subarray(0, 500),
  });
  await shown(page, "#banner", /cut\.json:\d+: the file ends too soon/);
  await awaitEvent(page, `-i ${STORED_EVENT}`, -1);
});

pageTest(
  "steps animate",
  "step=0",
  async (page) => {
    const shapes = page.evaluate(
      () =>
        new Promise((resolve) => {
          const seen = new Set();
          new MutationObserver(() => {
            const ray = document.querySelector('[data-id="parton-2"]');
            if (ray && seen.add(ray.getAttribute("d")).size > 1) resolve(seen.size);
          }).observe(document.querySelector("[data-view=event] > svg"), {
            childList: true,
            attributes: true,
            subtree: true,
          });
        }),
    );
    await press(page, "ArrowRight");
    assert.equal(await shapes, 2);
  },
  { reducedMotion: "no-preference" },
);

pageTest("the help opens and closes by key", "", async (page) => {
  await press(page, "?");
  await shown(page, "#help", "independent implementation");
  await press(page, "Escape");
  await page.locator("#help").waitFor({ state: "hidden" });
});

pageTest("labels are tidy at 100 TeV", "energy=100000&process=hgg&step=-1", assertTidy);
pageTest("labels are tidy on a phone", "step=-1", assertTidy, {
  viewport: { width: 390, height: 800 },
});

pageTest("a file that is too large to post is called that", "", async (page) => {
  const buffer = Buffer.alloc((16 << 20) + 1, " ");
  for (const id of ["file", "data-file", "lesson-file"]) {
    await page.setInputFiles(`#${id}`, scratch(written(`${id}.txt`, buffer)));
    await shown(page, "#banner", `${id}.txt: the file is over the server's limit of 16 MiB`);
  }
});

pageTest(
  "a link's edits last while stepping, and one click or another event drops them",
  "edit=place:0,1,25,0.5,1+set:alphas=0.11&step=1",
  async (page) => {
    await shown(page, "#caption", "placed by hand");
    await press(page, "ArrowRight");
    await page.waitForURL(/edit=.*step=2/);
    await page.click("[data-action=original]");
    await page.waitForURL((url) => !url.searchParams.has("edit"));
    await page.goBack();
    await shown(page, "#edits", "Original");
    await press(page, "n");
    await page.waitForURL((url) => url.searchParams.has("event") && !url.searchParams.has("edit"));
  },
);

finish();
