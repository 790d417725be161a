// Compare, the recoil lab, sectors, jets and the inspector.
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
  set,
  shown,
} from "../support/browser.js";
import { eventOf, output } from "../support/program.js";

const awaitRow = (page, label, text) => row(page, label).filter({ hasText: text }).waitFor();

pageTest("dragging gluon 2 moves gluon 1", "unfolded=on", async (page) => {
  await set(page, "[data-action=screen-lab]");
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

pageTest(
  "twins share their steps, camera and selection",
  "screen=compare&step=3&unfolded=on",
  async (page) => {
    const { parting } = JSON.parse(output("compare --format json"));
    const degrees = Number(((parting[3].median_angle * 180) / Math.PI).toPrecision(3));
    await shown(page, ".sentence", `a median ${degrees}°`);
    await awaitRow(page, "Apollo · global", "all 4 partons");
    assert.equal(await page.locator('[data-view=compare-event] [data-id^="tie-"]').count(), 5);

    await set(page, "layout", "Two events");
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

    await set(page, "pairing", "independent");
    await shown(page, ".sentence", "drew their own branchings");
  },
);

pageTest("the tab opens on a fork, and finds a striking one", "step=1", async (page) => {
  await page.getByRole("button", { name: "Compare" }).click();
  await page.waitForURL(/pairing=fork/);
  await page.getByText("Find a striking event").click();
  const { leader, kicks } = JSON.parse(output("compare --striking --format json"));
  await page.waitForURL(new RegExp(`event=${leader.settings.event}&`));
  const step = Number(new URL(page.url()).searchParams.get("step"));
  const kick = kicks.find((each) => each.step === step && Math.abs(each.follower - 1) > 0.25);
  await shown(page, "[data-view=kicks] text", `kicked: × ${kick.follower.toFixed(2)}`);
  await shown(page, "[data-view=compare-event]", /Apollo · global\s*everyone, a little/);
  await shown(page, ".sentence", "Vincia kicks the distant");
});

pageTest("pointing at the sector map draws the gluon there", "sectors=on&step=2", async (page) => {
  await set(page, "panel", "histories");
  await shown(page, ".sentence", "let this branching through");
  assert.equal(await row(page, "With sectors").textContent(), "at most 1");
  await set(page, "panel", "sectors");
  await page.mouse.click(...(await centre(mark(page, "sectors", "dipole-0"))));
  await shown(page, '[data-id="side-0"]', "0");
  for (const [fate, name] of [
    ["kept", /^kept/],
    ["vetoed", /^nearer|lower$/],
  ]) {
    await page.mouse.move(
      ...(await centre(
        page.locator(`[data-view=sectors] [data-id$="-name"]`, { hasText: name }).first(),
      )),
    );
    await shown(page, "[data-view=event] text", new RegExp(`^${fate}: `, "i"));
    await mark(page, "event", "winner").waitFor({ state: "attached" });
  }
});

pageTest("the jets' cut and Soft Drop's can be dragged", "step=-1&unfolded=on", async (page) => {
  await set(page, "jets", "durham");
  await shown(page, "#numbers h3", "3 Durham jets");
  const [x, y] = await centre(mark(page, "lund", "ycut"));
  await drag(page, [x, y], [x, y - 60]);
  await shown(page, "#numbers h3", "2 Durham jets");
  await set(page, "soft-drop");
  await shown(page, "#numbers", /It removes [1-9] of the 12/);
  const knob = await centre(mark(page, "lund", "zcut"));
  await drag(page, knob, [knob[0], knob[1] + 150]);
  await shown(page, "#numbers", "It removes 0 of the 12");
});

pageTest("the inspector has the event's numbers", "step=2", async (page) => {
  const { branching } = eventOf().steps[2];
  await set(page, "details", "Inspector");
  await awaitRow(page, "Acceptance", `${Number((100 * branching.acceptance).toPrecision(4))} %`);
  assert.match(await page.locator(".formula").first().textContent(), /^P =1sij/);
  await set(page, "panel", "leaves");
  await set(page, "coordinates", "emitted");
  await shown(page, "[data-view=leaves] text", "as emitted");
});

pageTest(
  "the scale's label gives way to the newest emission",
  "event=26&step=4",
  async (page) => {
    await page.getByRole("button", { name: "Lund plane", exact: true }).click();
    const label = await mark(page, "lund", "front-text").boundingBox();
    const point = await mark(page, "lund", "point-5").boundingBox();
    const frame = await mark(page, "lund", "axis-x").boundingBox();
    assert.ok(point.x + point.width > frame.x + frame.width - label.width, "it is in the way");
    const isBeside = label.x + label.width <= point.x;
    const isLevel = label.y < point.y + point.height && point.y < label.y + label.height;
    assert.ok(isBeside || !isLevel);
  },
  { viewport: { width: 390, height: 800 } },
);

for (const query of [
  "screen=lab",
  "screen=compare",
  "panel=sectors&details=inspector",
  "panel=leaves",
  "panel=histories&sectors=on",
  "screen=compare&pairing=fork",
  "jets=durham&soft-drop=on",
])
  pageTest(`${query} is tidy on a phone`, query, assertTidy, {
    viewport: { width: 390, height: 800 },
  });

finish();
