// The Matching screen and the corrected inspector, on the page.
import assert from "node:assert/strict";
import {
  assertTidy,
  centre,
  drag,
  finish,
  mark,
  pageTest,
  press,
  shown,
} from "../support/browser.js";

pageTest("the digits climb, unless two gluons lose their spin", "screen=matching", async (page) => {
  await shown(page, ".verdict", "2 digits");
  await assertTidy(page);
  await page.locator("#depth").fill("6");
  await shown(page, ".verdict", /[67] digits/);
  await page.selectOption("#limit", "collinear");
  await page.selectOption("#partner", "gluon");
  await page.locator("#spin-terms").click();
  await shown(page, ".verdict", /^[12] digit/);
  await press(page, "ArrowLeft");
  await page.waitForURL(/depth=5\.5/);
});

pageTest("gluon 1 is dragged, and the weights are maps", "screen=matching", async (page) => {
  const [x, y] = await centre(mark(page, "mec-before", "first-gluon"));
  await drag(page, [x, y], [x - 60, y + 50]);
  await page.waitForURL(/first-kt=0\.0.*first-eta=-/);
  await page.getByRole("button", { name: "NLO weights" }).click();
  await page.selectOption("#scheme", "sectors");
  await shown(page, "[data-view=weights]", "Sector functions");
  await press(page, "v");
  await page.selectOption("#recoil", "dipole");
  await shown(page, "#caption", "does not cover dipole recoil");
});

pageTest(
  "the inspector has the factor and its histories",
  "mec=2&step=2&details=inspector",
  async (page) => {
    assert.ok(
      Number(await page.locator("#caption dt:has-text('Factor w') + dd").textContent()) > 0,
    );
    const parts = await page.locator("#caption dt:has-text(', then') + dd").allTextContents();
    assert.equal(parts.length, 8);
    const sum = parts.reduce(
      (total, text) => total + (text.includes("×") ? 0 : parseFloat(text) || 0),
      0,
    );
    assert.ok(Math.abs(sum - 100) < 2, parts.join());
  },
);

finish();
