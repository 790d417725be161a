// The page by keyboard, by touch and for a screen reader.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import {
  PHONE,
  assertTidy,
  centre,
  finish,
  json,
  mark,
  pageTest,
  press,
  shown,
  touch,
} from "../support/browser.js";

async function assertAccessible(page, what) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const faults = violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
  assert.deepEqual(faults, [], what);
}

const SCREENS = ["explore", "compare", "lab", "ensemble", "accuracy", "matching"];
const LOOKS = [
  ["light", {}, SCREENS, ["#lessons", "#share", "#menu", "#labs"]],
  ["dark", { colorScheme: "dark" }, ["explore", "ensemble"], ["#lessons"]],
  ["phone", PHONE, ["explore", "matching"], ["#lessons"]],
];

for (const [name, options, screens, menus] of LOOKS)
  pageTest(
    `axe-core finds no fault: ${name}`,
    "shower=vincia&details=inspector",
    async (page) => {
      for (const screen of screens) {
        await press(page, `${SCREENS.indexOf(screen) + 1}`);
        await page
          .locator(`[data-action=screen-${screen}][aria-current]`)
          .waitFor({ state: "attached" });
        await assertAccessible(page, screen);
      }
      await press(page, "1", ",");
      await page.click("[data-slot=left] summary");
      await page.locator("#settings").waitFor();
      await assertAccessible(page, "settings");
      await page.goto(new URL("?lesson=recoil&card=2&follow", page.url()).href);
      await page.click(".term-link");
      for (const opener of menus) {
        await page.click(`${opener} summary`);
        await assertAccessible(page, opener);
        await press(page, "Escape");
      }
      for (const key of ["g", "?"]) {
        await press(page, key);
        await assertAccessible(page, key);
        await press(page, "Escape");
      }
    },
    options,
  );

test("every ink has AA contrast on the paper", async () => {
  const { inks } = (await json("settings")).styles;
  const { Color, getContrast } = axe.commons.color;
  const colour = (text) => new Color(...text.match(/\w\w/g).map((hex) => parseInt(hex, 16)));
  for (const theme of ["light", "dark"])
    for (const [name, ink] of Object.entries(inks)) {
      if (name === "paper" || name === "selection") continue; // grounds, which carry no text or line
      const contrast = getContrast(colour(inks.paper[theme]), colour(ink[theme]));
      assert.ok(contrast >= 4.5, `${name}, ${theme}: ${contrast}`);
    }
});

async function tabTo(page, selector) {
  for (let n = 0; !(await page.locator(`${selector}:focus`).count()); n++) {
    assert.ok(n < 60, `Tab never reaches ${selector}`);
    await press(page, "Tab");
  }
}

pageTest("the keyboard works controls, and reads and clicks marks", "step=2", async (page) => {
  await tabTo(page, "#sectors");
  await press(page, " ");
  await page.waitForURL(/sectors(=|%3D)on/);
  await tabTo(page, "[data-view=lund]");
  for (let n = 0; !/^g\d/.test(await page.textContent("#announcer")); n++) {
    assert.ok(n < 60);
    await press(page, "ArrowDown");
  }
  await press(page, "Enter");
  await page.waitForURL(/select=/);
});

pageTest("the keyboard drags a handle", "screen=lab", async (page) => {
  await tabTo(page, "[data-view=lab-plane]");
  for (let n = 0; !/gluon 2/.test(await page.textContent("#announcer")); n++) {
    assert.ok(n < 60);
    await press(page, "ArrowDown");
  }
  await press(page, "Shift+ArrowDown");
  await page.waitForURL(/ratio=/);
});

pageTest(
  "fingers step, select, turn and pinch",
  "step=4",
  async (page) => {
    await page.tap("[data-action=next-step]");
    await shown(page, "#caption", "Branching 5 of");
    await page.touchscreen.tap(...(await centre(mark(page, "event", "parton-1"))));
    await page.waitForURL(/select=1/);

    const [x, y] = await centre(mark(page, "event", "decay"));
    const fingers = (...frames) =>
      touch(page, ...frames.map((row) => row.map((by) => [x + by, y + 130])));
    await fingers([0], [30], [60]);
    await page.waitForURL(/camera.event=[-\d.]+,24,1,/);
    await fingers([-20, 20], [-40, 40], [-60, 60]);
    await page.waitForURL(/camera.event=[-\d.]+,24,[23]/);
    await assertTidy(page);
  },
  PHONE,
);

finish();
