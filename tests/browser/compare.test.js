// Compare, the recoil lab, the sector map and the inspector.
import assert from "node:assert/strict";
import {
  assertTidy,
  centre,
  drag,
  finish,
  mark,
  pageTest,
  press,
  row,
  shown,
} from "../support/browser.js";
import { eventOf, output } from "../support/program.js";

const awaitRow = (page, label, text) => row(page, label).filter({ hasText: text }).waitFor();

pageTest("dragging gluon 2 moves gluon 1", "", async (page) => {
  await page.getByRole("button", { name: "Recoil lab" }).click();
  await awaitRow(page, "Antenna", "0.505");
  const [x, y] = await centre(mark(page, "lab-plane", "gluon-2"));
  const [farLeft] = await centre(mark(page, "lab-plane", "grid-x-10"));
  await drag(page, [x, y], [farLeft, y]);
  await shown(page, ".headline", "η = −10");
  await awaitRow(page, "Antenna", "1.000");
  await drag(page, [farLeft, y], [x, y]);
  await shown(page, ".headline", /η = −2$/);

  const knob = await centre(mark(page, "lab-kicks", "azimuth-dipole"));
  await drag(page, knob, [knob[0] - 120, knob[1]]);
  await awaitRow(page, "Dipole", /^1\.(49|50)/);
  assert.equal(await row(page, "Global").textContent(), "1.000");
  await press(page, "ArrowLeft");
  await page.waitForURL(/dphi=-?3\.14&eta2=-2\.5&screen=lab/);
});

pageTest("twins share their steps, camera and selection", "screen=compare&step=3", async (page) => {
  const { parting } = JSON.parse(output("compare --format json"));
  const degrees = Number(((parting[3].median_angle * 180) / Math.PI).toPrecision(3));
  await shown(page, ".sentence", `a median ${degrees}°`);
  await awaitRow(page, "Global", "all 4 partons");
  assert.equal(await page.locator('[data-id^="twin-taker-"]').count(), 2);

  await page.getByRole("button", { name: "Two events" }).click();
  await page.mouse.click(...(await centre(mark(page, "follower-event", "parton-2"))));
  await page
    .locator('[data-view=leader-event] [data-selected="parton-2"]')
    .waitFor({ state: "attached" });
  const before = await mark(page, "leader-event", "beam").getAttribute("d");
  const [x, y] = await centre(mark(page, "follower-event", "decay"));
  await drag(page, [x, y], [x + 60, y]);
  await page
    .locator(`[data-view=leader-event] [data-id=beam]:not([d="${before}"])`)
    .waitFor({ state: "attached" });

  await page.selectOption("#pairing", "independent");
  await shown(page, ".sentence", "drew their own branchings");
  await page.getByText("Find a striking event").click();
  const { steps, settings } = JSON.parse(output("compare --striking --format json")).leader;
  await shown(page, ".step-title", `Branching ${steps.length - 1} of ${steps.length - 1}`);
  assert.equal(await page.inputValue("#event"), `${settings.event}`);
});

pageTest("the sector map explains itself", "sectors=on&step=2", async (page) => {
  await page.getByRole("button", { name: "Sector map" }).click();
  await shown(page, ".sentence", "the sector veto let it through");
  await shown(page, "#caption dd", "★ winner");
  assert.equal(await row(page, "With sectors").textContent(), "at most 1");
  await page.mouse.click(...(await centre(mark(page, "sectors", "dipole-0"))));
  await shown(page, '[data-id="side-0"]', "0");
  await page.mouse.move(...(await centre(mark(page, "sectors", "region-2-0-0-name"))));
  await shown(page, "#tooltip", /The sector of .*: a trial here is (kept|vetoed)/);
});

pageTest("the inspector has the event's numbers", "step=2", async (page) => {
  const { branching } = eventOf().steps[2];
  await page.getByRole("button", { name: "Inspector" }).click();
  await awaitRow(page, "Acceptance", `${Number((100 * branching.acceptance).toPrecision(4))} %`);
  assert.match(await page.locator(".formula").first().textContent(), /^P =1sij/);
  await page.getByRole("button", { name: "Leaves" }).click();
  await page.selectOption("#coordinates", "emitted");
  await shown(page, "[data-view=leaves] text", "as emitted");
});

for (const query of [
  "screen=lab",
  "screen=compare",
  "panel=sectors&details=inspector",
  "panel=leaves",
])
  pageTest(`${query} is tidy on a phone`, query, assertTidy, {
    viewport: { width: 390, height: 800 },
  });

finish();
