// On from the last branching to hadrons, in Explore and in Ensemble.
import assert from "node:assert/strict";
import { mockHepdata } from "../support/hepdata.js";
import { analysis, eventOf, HEADLESS, scratch } from "../support/program.js";

const mock = await mockHepdata();
Object.assign(HEADLESS, {
  XDG_CACHE_HOME: scratch("cache"),
  SHOWERSCOPE_HEPDATA: mock.url,
  no_proxy: "*",
});
const { assertTidy, finish, mark, pageTest, press, row, set, shown } =
  await import("../support/browser.js");

pageTest(
  "the arrow goes on through the breaks to the detector",
  "event=240&step=3",
  async (page) => {
    await page.getByRole("button", { name: "Go on to hadrons" }).waitFor();
    await press(page, "ArrowRight");
    await page.locator("[data-view=spacetime]").waitFor();
    await press(page, "ArrowRight");
    await shown(page, ".step-title", "Break 1 of 12");
    await assertTidy(page);
    await press(page, "End");
    await mark(page, "event", "tracker").waitFor();
    const finals = eventOf("--event 240 --hadrons on").hadrons.particles;
    const photons = finals.filter(({ pdg }) => pdg === 22).length;
    assert.equal(await row(page, "Photons").textContent(), String(photons));
    await assertTidy(page);
    await press(page, "2");
    await page.locator("[data-view=spacetime]").waitFor({ state: "detached" });
  },
);

pageTest("the string's settings show only with hadrons", "step=0", async (page) => {
  await page.click("#open-settings");
  await page.locator("#setting-hadrons").waitFor();
  assert.ok(await page.locator("#setting-lund-a").isHidden());
  await set(page, "hadrons", "on");
  await page.locator("#setting-lund-a").waitFor();
});

pageTest(
  "Ensemble has hadrons beside partons, with a band and yields",
  "screen=ensemble&events=400&hadrons=on&charged=on&band=string&map=yields&unfolded=on",
  async (page) => {
    await shown(page, ".step-title", "Done");
    assert.match(
      (await page.locator("#numbers h3").allTextContents()).join(),
      /A: .*hadrons,B: .*partons/,
    );
    const [charged] = (await row(page, "Charged particles").textContent()).split(" ");
    assert.ok(
      Math.abs(charged - analysis("-n 400 --hadrons on --charged").means.partons[0]) <= 0.05,
    );
    await page.locator('[data-id="yield-0-9"]').waitFor();
    await assertTidy(page);

    const button = page.getByRole("button", { name: "Get LEP data" });
    assert.deepEqual(mock.asked, []);
    if (process.env.SHS_ON_SITE) return assert.ok(await button.isHidden());
    await button.click();
    await mark(page, "histogram", "datum-0-1").waitFor();
    await page.reload();
    await mark(page, "histogram", "datum-0-1").waitFor();
    assert.equal(mock.asked.length, 2);
  },
);

finish();
