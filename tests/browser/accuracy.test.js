// The Accuracy screen, on the page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { assertTidy, finish, mark, pageTest, press, saveFrom, shown } from "../support/browser.js";

const button = (page, action) => page.locator(`[data-action=${action}]`);

pageTest(
  "Start brings curves and a verdict; it stops, goes on and exports",
  "screen=accuracy",
  async (page) => {
    await shown(page, "#caption", "Not started");
    assert.ok(await page.locator("#energy").isHidden());
    await button(page, "start").click();
    await shown(page, ".verdict", "Differs from NLL");
    await mark(page, "nll-second", "limit-band-0-0").waitFor();
    await button(page, "stop").click();
    await shown(page, "#caption h2", "Stopped");
    await assertTidy(page);

    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "numbers").click(),
    ]);
    const rows = readFileSync(await download.path(), "utf8")
      .trim()
      .split("\n");
    assert.equal(rows.length, 1 + 2 * 5 * 5);
    assert.match(rows.at(-1), /^antenna,off,dpsi,limit,2\.82.*,1\.[2-6]/);

    await button(page, "continue").click();
    await shown(page, "#caption h2", "Filling");
    await shown(page, ".verdict", "Differs from NLL");
    await press(page, "ArrowRight");
    await shown(page, "[data-view=nll-first]", "Cambridge");
    await button(page, "stop").click();
    await shown(page, "#caption h2", "Stopped");
  },
);

pageTest("a visit starts the test, and its sentence gives the answer", "", async (page) => {
  await press(page, "5");
  await mark(page, "nll-second", "limit-band-0-0").waitFor();
  await shown(page, ".sentence", /\? Apollo: .*\. Vincia: no\./);
  await button(page, "stop").click();
});

pageTest(
  "a typical event opens in Compare, at its second gluon",
  "screen=accuracy",
  async (page) => {
    await assertTidy(page);
    await button(page, "typical").click();
    await shown(page, "#caption h2", "Branching 2 of");
    await shown(page, "#caption", "Vincia fails that test here");
  },
  { viewport: { width: 390, height: 800 } },
);

pageTest("each ingredient shows only the controls that it has", "screen=accuracy", async (page) => {
  const control = (name) => page.locator(`#${name}`);
  await shown(page, "#caption", "Not started");
  assert.ok(await control("let-run").isHidden());
  await control("ingredient").getByText("Colour").click();
  await shown(page, "[data-view=nll-first]", "full colour");
  assert.ok(await control("let-run").isVisible());
  await control("ingredient").getByText("Spin").click();
  await control("check").waitFor({ state: "hidden" });
  await button(page, "start").click();
  await shown(page, ".verdict", "Differs from NLL");
  await button(page, "stop").click();
  await assertTidy(page);
});

pageTest(
  "the multiplicity of gluon jets is held against NDL",
  "screen=accuracy&check=lund_multiplicity&process=hgg",
  async (page) => {
    await shown(page, "#caption", "Is the shower NDL accurate?");
    assert.ok(await page.locator("#process").isVisible());
    await press(page, "ArrowRight");
    await shown(page, "[data-view=nll-first]", "Azimuth");
    await press(page, "ArrowLeft");
    await shown(page, "[data-view=nll-first]", "multiplicity");
    await button(page, "start").click();
    await mark(page, "nll-second", "limit-band-0-0").waitFor();
    await button(page, "stop").click();
    await shown(page, "#caption h2", "Stopped");
    await assertTidy(page);
    const rows = String(await saveFrom(page, "[data-action=numbers]"));
    assert.match(rows, /^antenna,off,lund_multiplicity,limit,5,.*,hgg$/m);
  },
);

finish();
