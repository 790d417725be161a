// The screen as a whole: how calm it starts, what a phone shows, and that nothing leaves it.
import assert from "node:assert/strict";
import {
  PHONE,
  centre,
  finish,
  json,
  mark,
  pageTest,
  press,
  reach,
  set,
  shown,
  touch,
} from "../support/browser.js";

const CONTROLS = ":is(button, summary, select, input, textarea, a[href]):visible";

async function assertInView(page, selector) {
  const { width, height } = page.viewportSize();
  const box = await page.locator(selector).first().boundingBox();
  const fits =
    box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height;
  assert.ok(fits && box.height > 0, `${selector} is at ${JSON.stringify(box)}`);
  return box;
}

pageTest("the first screen has 16 controls, and mostly pictures of the Born", "", async (page) => {
  await shown(page, ".step-title", "Before the shower");
  await shown(page, "[data-view=lund] text", "drag to emit a gluon");
  assert.ok(
    (await page.locator(CONTROLS).count()) <= 16,
    String(await page.locator(CONTROLS).allTextContents()),
  );
  let area = 0;
  for (const canvas of await page.locator(".canvas").all()) {
    const { width, height } = await canvas.boundingBox();
    area += width * height;
  }
  assert.ok(area >= (2 / 3) * 1280 * 720, `${area}`);
});

pageTest(
  "the next step's button stays put, from the Born to the hadrons",
  "event=240&step=0",
  async (page) => {
    const button = page.getByTitle("Next step");
    const first = await button.boundingBox();
    for (const title of ["Branching 1", "Branching 2", "Branching 3 of 3", /^(?!Branching)/]) {
      await button.click();
      await shown(page, ".step-title", title);
      assert.deepEqual(await button.boundingBox(), first);
    }
  },
);

pageTest("a lesson's end offers the next", "", async (page) => {
  await set(page, "#lesson-list button");
  await shown(page, "#lesson", "A first emission");
  assert.ok(await page.isHidden("#numbers"));
  assert.equal(await page.locator("#next-lesson").count(), 0);
  const cards = Number((await page.textContent("#card-number")).split(" ").at(-1));
  await press(page, ...Array(cards - 1).fill("PageDown"));
  await page.click("#next-lesson");
  await shown(page, "#lesson .kicker", "Reading the Lund plane");
});

pageTest("terms explain themselves, in captions and in pictures", "step=4", async (page) => {
  await page.locator(".sentence .glossed", { hasText: "recoil" }).hover();
  await shown(page, "#tooltip", "Recoil: The change in");
  await page.mouse.move(...(await centre(mark(page, "lund", "axis-x-title"))));
  await shown(page, "#tooltip", "Rapidity: ");
});

pageTest("any picture fills the screen, and still steps", "step=4", async (page) => {
  for (const [n, slot] of ["left", "right", "strip"].entries()) {
    const picture = `[data-slot=${slot}]`;
    await set(page, slot === "strip" ? `${picture} > button` : `${picture} .menu > button`);
    const { width, height } = await page.locator(picture).boundingBox();
    assert.ok(width === 1280 && height > 620);
    await page.getByTitle("Next step").click();
    await shown(page, ".step-title", `Branching ${5 + n} of`);
    await press(page, "Escape");
    assert.ok((await page.locator(picture).boundingBox()).height < 500);
  }
});

pageTest("what an example changes is in view, and resets", "screen=accuracy", async (page) => {
  await page.click("[data-action=typical]");
  for (const label of ["Fixed coupling", "Leading colour", "No g → qq̄", "Energy 1000 GeV"])
    await shown(page, "#resets button", label);
  await page.getByText("Leading colour ✕").click();
  await page.getByText("Leading colour ✕").waitFor({ state: "detached" });
  await page.getByText("Reset all").click();
  await page.locator("#resets button").first().waitFor({ state: "detached" });
  await page.waitForURL((url) => !/energy|running|alphas|flavours/.test(url.search));
});

pageTest("long work tells the time that is left", "screen=ensemble&events=100000000", (page) =>
  shown(page, ".step-title", /Filling \d+ % · \d+ (min|h) left/),
);

pageTest("every control can be reached by mouse and by keyboard", "", async (page) => {
  const { strip, groups } = await json("settings");
  const places = [
    "step=-1&jets=durham",
    "step=2&soft-drop=on",
    "step=2&panel=sectors",
    "step=-1&hadrons=on&masses=on",
    "screen=compare",
    "screen=lab",
    "screen=ensemble&events=10&hadrons=on",
    "screen=accuracy&ingredient=colour",
    "screen=matching&partner=gluon",
  ];
  // The tests of files and of jobs reach these, which need a file or a job under way.
  const unmet = new Set([...strip, ...groups.flatMap(({ names }) => names)]);
  for (const name of ["singlet", "start", "stop", "continue", "numbers", "typical", "lep"])
    unmet.delete(name);
  for (const place of [...places, "step=2"]) {
    await page.goto(new URL(`?${place}`, page.url()).href);
    await page.locator("#caption h2").waitFor();
    const { homes, panel } = await json(`control?${place}`);
    for (const name of [...Object.values(homes).flat(), ...panel].filter((each) =>
      unmet.delete(each),
    )) {
      const control = await reach(
        page,
        `:is(.home, #settings) :is(#${name}, #setting-${name}, [data-action=${name}])`,
      );
      await control.waitFor();
      const takesFocus = (node) => (node.querySelector("button") ?? node).tabIndex >= 0;
      assert.ok(await control.evaluate(takesFocus), name);
    }
  }
  assert.deepEqual([...unmet], []);
});

for (const [width, height] of [
  [390, 664],
  [800, 600],
  [1280, 720],
])
  pageTest(
    `no menu or panel leaves a screen of ${width} px`,
    "step=2&jets=durham&soft-drop=on",
    async (page) => {
      for (const menu of ["#labs", "#lessons", "#share", "#menu", "[data-slot=left] details"]) {
        await page.click(`${menu} > summary`);
        await assertInView(page, `${menu} > .menu`);
        await page.click(`${menu} > summary`);
      }
      for (const button of ["#open-settings", "#unfold"]) {
        await page.click(button);
        const side = await assertInView(page, "#side"),
          picture = await assertInView(page, "[data-view=event]");
        assert.ok(
          picture.height > 150 &&
            (side.y >= picture.y + picture.height || side.x > picture.x + picture.width),
        );
      }
    },
    { viewport: { width, height } },
  );

pageTest(
  "a phone has a picture, its sentence, the steps and both switches in view",
  "step=2",
  async (page) => {
    const { height } = await assertInView(page, "[data-view=event]");
    assert.ok(height > 330);
    for (const part of [".sentence", "#transport", "#shower", "#sectors", "#unfold"])
      await assertInView(page, part);
    assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= innerHeight));
    await page.tap("#picture-choice [value=right]");
    await assertInView(page, "[data-view=lund]");

    await page.goto(new URL("?lesson=first-emission", page.url()).href);
    await page.locator("#lesson").waitFor();
    const [picture, card] = [
      await assertInView(page, "[data-view=event]"),
      await assertInView(page, "#side"),
    ];
    assert.ok(picture.height > 240 && card.y >= picture.y + picture.height);
  },
  PHONE,
);

pageTest(
  "a finger drags a gluon in the lab",
  "screen=lab",
  async (page) => {
    const [x, y] = await centre(mark(page, "lab-plane", "gluon-2"));
    await touch(page, ...[0, 20, 40, 60].map((by) => [[x - by, y]]));
    await page.waitForURL(/eta2=-[5-9]/);
  },
  PHONE,
);

pageTest(
  "a link hides the controls that were unticked, and keeps them hidden",
  "step=2",
  async (page) => {
    await page.click("#share summary");
    for (const part of ["sectors", "settings"]) await page.uncheck(`#hiding [value=${part}]`);
    await page.goto(await page.inputValue("#link"));
    await shown(page, ".step-title", "Branching 2");
    await press(page, "ArrowRight");
    await page.waitForURL(/hide=sectors,settings&step=3/);
    assert.ok((await page.isHidden("#sectors")) && (await page.isHidden("#open-settings")));
    assert.ok(await page.isVisible("#shower"));
    await page.goto(new URL("?hide=<b>", page.url()).href);
    await shown(page, "#banner", "hide: '<b>' is not valid; give screens, lessons");
  },
);

finish();
