// Hands on the shower, on the page: dragging, the switches, the dice and measuring.
import assert from "node:assert/strict";
import {
  PHONE,
  centre,
  drag,
  finish,
  mark,
  pageTest,
  press,
  set,
  shown,
  touch,
} from "../support/browser.js";
import { eventOf } from "../support/program.js";

const editsOf = (page) => new URL(page.url()).searchParams.get("edit");
const rays = (page, view = "event") =>
  page
    .locator(`[data-view=${view}] [data-id^="parton-"]`)
    .evaluateAll((nodes) => nodes.map((node) => node.getAttribute("d")));
const awaitEdits = (page, pattern) =>
  page.waitForURL((url) => pattern.test(url.searchParams.get("edit") ?? ""));

pageTest("a gluon follows the pointer, lands under it, and can be undone", "", async (page) => {
  const born = await rays(page),
    [x, y] = await centre(mark(page, "lund", "cue"));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 200, y - 80, { steps: 3 });
  await shown(page, "#caption", "No branching here");
  await page.mouse.move(x - 60, y + 30, { steps: 3 });
  await shown(page, ".sentence", "radiates a gluon");
  assert.ok(await page.locator('[data-view=lund] [data-id^="rate-"]').count());
  assert.equal(editsOf(page), null);
  await page.mouse.up();
  await awaitEdits(page, /place:/);
  const [atX, atY] = await centre(mark(page, "lund", "point-2"));
  assert.ok(Math.hypot(atX - x + 60, atY - y - 30) < 2);
  const { steps } = eventOf(`--edit ${editsOf(page).replaceAll(" ", "+")}`);
  await shown(page, ".step-title", `Branching 1 of ${steps.length - 1}`);

  const placed = await rays(page);
  await press(page, "Control+z");
  await shown(page, ".step-title", "Before the shower");
  assert.deepEqual(await rays(page), born);
  await page.getByTitle("Redo").click();
  await shown(page, ".step-title", "Branching 1");
  assert.deepEqual(await rays(page), placed);
});

pageTest(
  "a finger pulls a gluon out of a quark",
  "step=0",
  async (page) => {
    await page.tap("#picture-choice [value=left]");
    const [x, y] = await centre(mark(page, "event", "parton-0"));
    await touch(page, ...[0, 20, 50, 80].map((by) => [[x, y - by]]));
    await awaitEdits(page, /place:0,1,/);
    const [[tipX, tipY], [, quarkY]] = [
      await centre(mark(page, "event", "tip")),
      await centre(mark(page, "event", "parton-0")),
    ];
    assert.ok(Math.abs(tipX - x) < 10 && tipY < quarkY - 60);
  },
  PHONE,
);

pageTest("the keyboard places a gluon and splits it", "", async (page) => {
  await press(page, "e");
  await shown(page, ".step-title", "In your hand");
  await press(page, "ArrowUp", "ArrowLeft", "Enter");
  await shown(page, "#caption", "placed by hand");
  await page.mouse.click(...(await centre(mark(page, "lund", "point-2"))));
  await page.getByText("Split into quarks").click();
  await awaitEdits(page, /place:2,[^ ]*,-?1$/);
  await shown(page, ".sentence", "splits");
});

pageTest(
  "Vincia makes the branching again, and Apollo brings the event back",
  "step=3",
  async (page) => {
    const before = await rays(page);
    await press(page, "v");
    await shown(
      page,
      ".sentence",
      /Vincia has made the latest branching again, and moves 2 of the 4 .* Apollo.* moved 4/,
    );
    assert.notDeepEqual(await rays(page), before);
    await press(page, "a");
    await awaitEdits(page, /^$/);
    assert.deepEqual(await rays(page), before);
  },
);

pageTest("Sectors keeps the partons, and leads to a veto", "step=1", async (page) => {
  const before = await rays(page);
  await page.click("#sectors");
  await shown(page, ".headline", "Sectors change nothing so far");
  assert.deepEqual(await rays(page), before);
  await page.getByText("Go to a veto").click();
  await shown(page, ".headline", "Same partons, another history");
  await shown(page, "[data-view=event] text", "rival of branching");
  await page.getByText("See sectors").click();
  await page.locator("[data-view=sectors]").waitFor();
});

pageTest(
  "a refused coupling offers its remedy, and the means stand beside it",
  "step=1",
  async (page) => {
    const before = await rays(page);
    await set(page, "alphas", "0.236");
    await shown(page, "#complaint", "a smaller “Strong coupling”");
    await page.getByText("Use a fixed coupling").click();
    await shown(page, ".row:has(#setting-alphas) #outlook", /was [\d.]+ ± [\d.]+ and is now/);
    await page.click("#open-settings");
    await centre(mark(page, "event", "decay"));
    assert.deepEqual(await rays(page), before);
  },
);

pageTest("the dice roll one trial, and then a pile of futures", "step=1", async (page) => {
  await page.getByText("Roll the dice").click();
  await shown(page, ".headline", /^0\.\d+ gives/);
  await press(page, "d");
  await shown(page, ".headline", /^(Kept|Vetoed) at/);
  await page.getByText("× 1000").click();
  await shown(page, ".headline", "1000 futures");
  await page.getByText("Done").click();
  await page.locator("[data-view=event]").waitFor();
});

pageTest("two clicks measure the Z's mass", "step=0", async (page) => {
  for (const id of [0, 1]) {
    await page.mouse.click(...(await centre(mark(page, "event", `parton-${id}`))));
    await page.waitForURL(new RegExp(`select=${id}`));
  }
  await shown(page, ".sentence", /a mass of 91\.2\sGeV .* is 180°/);
});

pageTest(
  "in Compare a dragged gluon has both recoils",
  "screen=compare&pairing=fork&layout=events&step=2",
  async (page) => {
    const views = ["leader-event", "follower-event"];
    const before = await Promise.all(views.map((view) => rays(page, view)));
    const [x, y] = await centre(mark(page, views[0], "tip"));
    await drag(page, [x, y], [x - 30, y - 30]);
    await awaitEdits(page, /keep:1 place:/);
    const after = await Promise.all(views.map((view) => rays(page, view)));
    assert.notDeepEqual(after[0], before[0]);
    assert.notDeepEqual(after[1], before[1]);
    assert.notDeepEqual(after[0], after[1]);
  },
);

finish();
