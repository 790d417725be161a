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
  set,
  shown,
} from "../support/browser.js";

pageTest(
  "the digits climb, unless two gluons lose their spin",
  "screen=matching&unfolded=on",
  async (page) => {
    await shown(page, ".verdict", "2 digits");
    await assertTidy(page);
    await set(page, "depth", "6");
    await shown(page, ".verdict", /[67] digits/);
    await set(page, "limit", "collinear");
    await set(page, "partner", "gluon");
    await set(page, "spin-terms");
    await shown(page, ".verdict", /^[12] digit/);
    await press(page, "ArrowLeft");
    await page.waitForURL(/depth=5\.5/);
  },
);

pageTest("gluon 1 is dragged, and the weights are maps", "screen=matching", async (page) => {
  const [x, y] = await centre(mark(page, "mec-before", "first-gluon"));
  await drag(page, [x, y], [x - 60, y + 50]);
  await page.waitForURL(/first-kt=0\.0.*first-eta=-/);
  await set(page, "right-map", "NLO weights");
  await set(page, "scheme", "sectors");
  await shown(page, "[data-view=weights]", "Sector functions");
  await press(page, "v");
  await set(page, "recoil", "dipole");
  await shown(page, "#caption", "does not cover dipole recoil");
});

pageTest(
  "the inspector has the factor and its histories",
  "mec=2&step=2&details=inspector",
  async (page) => {
    assert.ok(
      Number(await page.locator("#numbers dt:has-text('Factor w') + dd").textContent()) > 0,
    );
    const parts = await page.locator("#numbers dt:has-text(', then') + dd").allTextContents();
    assert.equal(parts.length, 8);
    const sum = parts.reduce(
      (total, text) => total + (text.includes("×") ? 0 : parseFloat(text) || 0),
      0,
    );
    assert.ok(Math.abs(sum - 100) < 2, parts.join());
  },
);

finish();
