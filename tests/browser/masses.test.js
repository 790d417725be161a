// The dead cone in Explore and in Ensemble, and the controls that masses bring.
import assert from "node:assert/strict";
import { assertTidy, finish, mark, pageTest, row, set, shown } from "../support/browser.js";

pageTest(
  "a heavy quark's settings and cone show only where they apply",
  "quark=b&step=0",
  async (page) => {
    await page.click("#open-settings");
    await page.locator("#setting-quark").waitFor();
    assert.ok(await page.locator("#setting-bottom-mass").isHidden());
    assert.equal(await mark(page, "event", "dead-cone-0").count(), 0);
    await page.locator("#setting-masses").click();
    await page.locator("#setting-bottom-mass").waitFor();
    await mark(page, "lund", "dead-cone-1").waitFor();
    assert.equal(await row(page, "Dead cone m/E").textContent(), "6.03°");
    await set(page, "process", "hgg");
    await mark(page, "lund", "dead-cone-1").waitFor({ state: "detached" });
    await page.locator("#setting-masses").waitFor();
    assert.ok(await page.locator("#setting-quark").isHidden());
  },
);

pageTest(
  "Compare offers no recoil that cannot take masses",
  "screen=compare&masses=on",
  async (page) => {
    assert.deepEqual(await page.locator("#with option").allTextContents(), [
      "Global",
      "Antenna",
      "Dipole",
    ]);
  },
);

pageTest(
  "Ensemble has the ratio of planes, and the b's spectrum",
  "screen=ensemble&events=3000&masses=on&map=dead-cone",
  async (page) => {
    await shown(page, ".step-title", "Done");
    await page.locator('[data-id="edge-name"]').waitFor();
    await set(page, "map", "b-spectrum");
    await page.locator('[data-id="spectrum-1"]').waitFor();
    await assertTidy(page);
  },
);

finish();
