// The Ensemble screen, and Les Houches files.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import {
  assertTidy,
  centre,
  finish,
  mark,
  pageTest,
  press,
  row,
  set,
  shown,
} from "../support/browser.js";
import { analysis, eventOf, fixture } from "../support/program.js";

const SMALL = "screen=ensemble&events=600&unfolded=on";
const clickMark = async (page, view, id) =>
  page.mouse.click(...(await centre(mark(page, view, id))));
const headings = (page) => page.locator("#numbers h3").allTextContents();

pageTest("an ensemble fills, and a bin opens its event", SMALL, async (page) => {
  await shown(page, ".step-title", "Done");
  const { means, histograms } = analysis("-n 600");
  const [partons] = (await row(page, "Partons").textContent()).split(" ");
  assert.ok(Math.abs(partons - means.partons[0]) <= 0.05);
  await assertTidy(page);

  await clickMark(page, "overview", "tile-c_parameter");
  await shown(page, ".headline", "C parameter");
  const [x] = await centre(mark(page, "histogram", "tick-x0"));
  const [, y] = await centre(mark(page, "histogram", "floor"));
  await page.mouse.click(x + 4, y + 4);
  await page.locator("[data-view=tree]").waitFor();
  assert.equal(
    await page.locator("#setting-event").inputValue(),
    String(histograms.c_parameter.example[0]),
  );
  await press(page, "4");
  assert.equal(
    await page.locator(".step-title", { hasText: /Done|Filling/ }).textContent(),
    "Done",
  );
});

pageTest("pins add curves, which the URL keeps, and Stop stops", SMALL, async (page) => {
  for (const [key, heading] of [
    ["s", "B: Apollo"],
    ["v", "C: Vincia"],
    ["s", "D: Vincia"],
  ]) {
    await page.getByRole("button", { name: "Pin settings" }).click();
    await press(page, key);
    await shown(page, "#numbers h3", heading);
  }
  const before = await headings(page);
  assert.match(before[1], /B: Apollo.*sectors/);
  await page.waitForURL(
    (url) => url.searchParams.getAll("pin").length === 3 && !url.searchParams.has("sectors"),
  );
  await page.reload();
  await shown(page, "#numbers h3", "D: Vincia");
  assert.deepEqual(await headings(page), before);

  await set(page, "events", "50000000");
  await mark(page, "overview", "progress").waitFor({ state: "attached" });
  await page.getByRole("button", { name: "Stop" }).click();
  await shown(page, ".step-title", "Stopped");
  assert.ok(Number(await row(page, "Events").textContent()) > 0);
});

pageTest("data is assigned, credited as text, and marked as hadrons", SMALL, async (page) => {
  const buffer = Buffer.from(
    readFileSync(fixture("thrust.csv"), "utf8").replace("10.0000/made.up/t1", "<b>*x*_{1}"),
  );
  await page.locator("#data-file").setInputFiles({ name: "t.csv", mimeType: "text/csv", buffer });
  await shown(page, "#banner", "No table is recognised");
  await set(page, "table", { index: 1 });
  await shown(page, "[data-view=histogram] text", "<b>*x*_{1}");
  await shown(page, "[data-view=histogram] text", "data are hadrons");
  assert.equal(await page.locator('[data-id^="datum-0-"]').count(), 3);
  await page.locator("#data-file").setInputFiles(fixture("hadrons.hepmc3"));
  await shown(page, "#banner", "hadrons.hepmc3");
});

pageTest(
  "a Les Houches file is showered with the toolbar's settings",
  "shower=vincia&energy=50&event=9&unfolded=on",
  async (page) => {
    const awaitLast = async (flags) => {
      const last = eventOf(`-i ${fixture("hard.lhe")} ${flags}`).steps.length - 1;
      await shown(page, ".step-title", `of ${last}`);
    };
    await page.locator("#file").setInputFiles(fixture("hard.lhe"));
    await shown(page, "#file-name", "hard.lhe");
    await awaitLast("--shower vincia");
    await page.click("#open-settings");
    await page.locator("#setting-cutoff").waitFor();
    assert.ok(await page.locator("#setting-energy").isHidden());
    await page.click("#open-settings");
    await press(page, "a", "n");
    await set(page, "singlet", "2");
    await shown(page, "#numbers dd", "2 of 2");
    await press(page, "4");
    await page.locator("[data-view=histogram]").waitFor();
    await press(page, "1");
    await shown(page, "#numbers dd", "2 of 2");
    await press(page, "n");
    await shown(page, "#numbers dd", "massless");
    await awaitLast("--event 2");
    await press(page, "n", "n");
    await shown(page, "#banner", "hard.lhe has 4 events");
  },
);

pageTest(
  "the ensemble fits a phone",
  SMALL,
  async (page) => {
    await shown(page, ".step-title", "Done");
    await assertTidy(page);
  },
  { viewport: { width: 390, height: 800 } },
);

finish();
