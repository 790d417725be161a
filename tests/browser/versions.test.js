// The manual names the oldest browsers that have every feature that the page uses.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

const ROOT = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), "utf8");

// Recent features, each with the first Chrome, Firefox and Safari that have it, after MDN's
// browser-compat-data. The page does not use the last group: using one would raise its needs.
const FEATURES = [
  [/color-mix\(/, 111, 113, 16.2],
  [/:has\(/, 105, 121, 15.4],
  [/\ddvh\b/, 108, 101, 15.4],
  [/@media \([^)]*[<>]/, 104, 102, 16.4],
  [/\.aria[A-Z]/, 81, 119, 12.1],
  [/DecompressionStream/, 80, 113, 16.4],
  [/OffscreenCanvas/, 69, 105, 16.4],

  [/light-dark\(/, 123, 120, 17.5],
  [/\bsubgrid\b/, 117, 71, 16],
  [/^\s+&[ .:#>[]/m, 120, 117, 17.2],
  [/text-wrap:/, 114, 121, 17.4],
  [/@starting-style/, 117, 129, 17.5],
  [/\bshowPopover\(/, 114, 125, 17],
];

test("the manual's browsers are the first with all of the page's features", () => {
  const page = ["assets/web/", "wasm/"]
    .flatMap((folder) => readdirSync(new URL(folder, ROOT)).map((name) => folder + name))
    .filter((path) => /\.(js|css|html)$/.test(path))
    .map(read)
    .join("\n");
  const used = FEATURES.filter(([pattern]) => pattern.test(page));
  const needed = [1, 2, 3].map((column) => Math.max(...used.map((row) => row[column])));
  const stated = read("docs/site.md").match(/Chrome (\d+), Firefox (\d+) or Safari ([\d.]+\d)/);
  assert.deepEqual(stated.slice(1).map(Number), needed);
});
