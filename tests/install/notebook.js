// Checks the outputs of the tutorial, once it has run. Its explorers are opened with no network.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { finish, fromDisk, press, shown } from "../support/browser.js";
import { scratch, written } from "../support/program.js";

const outputs = JSON.parse(readFileSync(process.argv[2])).cells.flatMap(
  (cell) => cell.outputs ?? [],
);
const of = (type) =>
  outputs.flatMap(({ data }) => (data?.[type] ? [[data[type]].flat().join("")] : []));

test("the notebook draws its plots, and finds the density of soft gluons", () => {
  assert.equal(of("image/png").length, 2);
  assert.deepEqual(
    outputs.filter(({ name }) => name === "stderr"),
    [],
  );
  const printed = outputs.flatMap(({ text }) => text ?? []).join("");
  const [, counted, expected] = printed.match(/counted: +(\S+)\n.*: +(\S+)/);
  assert.ok(Math.abs(counted / expected - 1) < 0.03, printed);
});

test("its events are the live explorer", async () => {
  const [first, , last] = of("text/html");
  await fromDisk(
    scratch(written("cells.html", `<meta charset="utf-8">${first}${last}`)),
    async (page) => {
      const [event, comparison] = [0, 1].map((n) => page.frameLocator("iframe").nth(n));
      await shown(comparison, "[data-action=screen-compare][aria-current]", "Compare");
      await event.locator("[data-action=next-step]").click();
      await shown(event, "#caption", "Branching 5 of");
      await press(page, "v");
      await shown(event, "[data-view=event]", "Vincia");
    },
  );
});

finish();
