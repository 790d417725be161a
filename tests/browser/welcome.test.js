// The first minute: the welcome, terms, enlarged pictures, changed settings and the phone.
import assert from "node:assert/strict";
import { centre, finish, mark, pageTest, press, shown } from "../support/browser.js";

const PHONE = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };

pageTest("a newcomer is offered the first lesson, and at its end the next", "", async (page) => {
  await shown(page, "#welcome", "a parton shower");
  await page.click("#first-lesson");
  await shown(page, "#lesson", "A first emission");
  assert.ok(await page.locator("#welcome").isHidden());
  assert.ok(await page.locator("#caption dl").first().isHidden());
  assert.equal(await page.locator("#next-lesson").count(), 0);
  const cards = Number((await page.textContent("#card-number")).split(" ").at(-1));
  await press(page, ...Array(cards - 1).fill("PageDown"));
  await page.click("#next-lesson");
  await shown(page, "#lesson .kicker", "Reading the Lund plane");
});

pageTest("terms explain themselves, in captions and in pictures", "step=4", async (page) => {
  assert.ok(await page.locator("#welcome").isHidden());
  await page.locator(".sentence .glossed", { hasText: "recoil" }).hover();
  await shown(page, "#tooltip", "Recoil: The change in");
  await page.mouse.move(...(await centre(mark(page, "lund", "axis-x-title"))));
  await shown(page, "#tooltip", "Rapidity: ");
});

pageTest("any picture fills the screen, and still steps", "step=4", async (page) => {
  for (const [n, view] of ["event", "lund", "tree"].entries()) {
    const canvas = page.locator(`[data-view=${view}]`);
    await canvas.getByTitle("Enlarge this picture").click();
    const { width, height } = await canvas.boundingBox();
    assert.ok(width === 1280 && height > 650);
    await page.getByTitle("Next step").click();
    await shown(page, ".step-title", `Branching ${5 + n} of`);
    await press(page, "Escape");
    assert.ok((await canvas.boundingBox()).height < 500);
  }
});

pageTest("what an example changes is in view, and resets", "screen=accuracy", async (page) => {
  await page.getByText("See the recoil in an event").click();
  for (const label of ["Fixed coupling", "Leading colour", "No g → qq̄", "Energy 1000 GeV"])
    await shown(page, "#resets button", label);
  await page.getByText("Leading colour ✕").click();
  await page.getByText("Leading colour ✕").waitFor({ state: "detached" });
  await page.getByText("Reset all").click();
  await page.locator("#resets").waitFor({ state: "hidden" });
  await page.waitForURL((url) => !/energy|running|alphas|flavours/.test(url.search));
});

pageTest("long work tells the time that is left", "screen=ensemble&events=100000000", (page) =>
  shown(page, ".step-title", /Filling \d+ % · \d+ (min|h) left/),
);

async function swipe(page, [x, y], [right, down]) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (let n = 1; n <= 20; n++)
    await touch("touchMove", { x: x + (n * right) / 20, y: y + (n * down) / 20 });
  await touch("touchEnd");
}

pageTest(
  "on a phone the picture comes first, and the settings unfold",
  "step=2",
  async (page) => {
    assert.ok((await page.locator("[data-view=event]").boundingBox()).y < 140);
    assert.ok(await page.locator("#sectors").isHidden());
    await page.tap("#fold");
    await page.tap("#sectors");
    await page.waitForURL(/sectors=/);
  },
  PHONE,
);

pageTest(
  "a swipe that scrolls moves no gluon, and one sideways does",
  "screen=lab",
  async (page) => {
    const gluon = mark(page, "lab-plane", "gluon-2");
    await swipe(page, await centre(gluon), [8, -90]);
    await page.waitForFunction(() => scrollY > 40);
    assert.match(await page.textContent(".headline"), /η = −2$/);
    await page.waitForTimeout(1000); // for the scroll to run out
    await page.evaluate(() => scrollTo(0, 0));
    await swipe(page, await centre(gluon), [-60, 0]);
    await shown(page, ".headline", /η = −[5-9]/);
  },
  PHONE,
);

finish();
