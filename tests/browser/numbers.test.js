// The numbers that a student downloads from the page.
import assert from "node:assert/strict";
import { finish, mark, pageTest, saveFrom, shown } from "../support/browser.js";
import { rowsOf } from "../support/csv.js";
import { difference } from "../support/engine.js";
import { analysis, output } from "../support/program.js";

const tenDigits = (a) => 2e-9 * Math.max(1, Math.abs(a));

async function download(page, label) {
  const button = `[aria-label="${label} as CSV"]`;
  if (!(await page.isVisible(button))) await page.click("#share summary");
  return rowsOf(await saveFrom(page, button));
}

pageTest("the Lund plane's file has the emissions on screen", "event=3&step=2", async (page) => {
  const rows = (await download(page, "Lund plane")).filter(({ series }) => series === "emission");
  assert.deepEqual(
    rows.map(({ id }) => id),
    [2, 3],
  );
  for (const { id } of rows) await mark(page, "lund", `point-${id}`).waitFor();
});

pageTest(
  "Ensemble's histogram and table of events are the command line's",
  "screen=ensemble&shower=vincia&event=5&events=500&observable=xb",
  async (page) => {
    await shown(page, "#caption", "Done");
    const bins = (await download(page, "Distribution")).filter(({ series }) => /^A/.test(series));
    const { low, y } = analysis("-n 500 --shower vincia").histograms.xb;
    assert.ok(bins.length > 10);
    assert.equal(
      difference(
        bins.map(({ value }) => value),
        bins.map((bin) => y[low.indexOf(bin.bin_low)]),
        tenDigits,
      ),
      null,
    );
    const events = rowsOf(output("generate -n 10000 --shower vincia --format csv"));
    assert.equal(
      difference(await download(page, "Table of 10,000 events"), events, tenDigits),
      null,
    );
  },
);

finish();
