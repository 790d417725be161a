// The tree is what docs/architecture.md says.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BUILD = process.env.SHS_BUILD;
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const lines = (...command) =>
  execFileSync(command[0], command.slice(1), { cwd: ROOT, encoding: "utf8", maxBuffer: 1e8 })
    .trim()
    .split("\n");

const sources = lines("find", "src", "server", "ui", "wasm", "-name", "*.[ch]");
const folders = read("docs/architecture.md").match(
  /(?<=^\| `)(src\/|server\/|ui|wasm)[\w/]*(?=`)/gm,
);

test("the manual lists every folder of C, and no other", () => {
  assert.deepEqual([...new Set(sources.map(dirname))].sort(), folders.toSorted());
});

test("a folder includes only from those above it in the manual, or from its own family", () => {
  const family = (path) => (path.startsWith("src/") ? path.split("/", 2).join("/") : dirname(path));
  const rank = (path) => folders.findIndex((folder) => family(`${folder}/file`) === family(path));
  for (const file of sources)
    for (const [, name] of read(file).matchAll(/^#include "(.*\/.*)"/gm)) {
      const header = sources.includes(name) ? name : `src/${name}`;
      assert.ok(rank(header) <= rank(file), `${file} includes ${name}`);
      const isPhysics = /^(qcd|settings|shower|history|events|analysis|studies)\//.test(name);
      assert.ok(!(isPhysics && file.startsWith("src/scene/")), `${file} includes ${name}`);
    }
});

test("no files call each other in a circle", () => {
  const objects = new Map(
    JSON.parse(readFileSync(`${BUILD}/compile_commands.json`))
      .map(({ file, output }) => [join(BUILD, output), relative(ROOT, resolve(BUILD, file))])
      .filter(([, source]) => sources.includes(source)),
  );
  const owners = new Map();
  const needs = new Map([...objects.values()].map((source) => [source, []]));
  for (const line of lines("nm", "-AgP", ...objects.keys())) {
    const [, object, name, kind] = line.match(/^(.*): (\S+) (\S)/);
    if (kind === "U") needs.get(objects.get(object)).push(name);
    else owners.set(name, objects.get(object));
  }
  assert.ok(needs.size > 100);
  const cleared = new Set();
  function visit(file, path) {
    assert.ok(!path.includes(file), [...path, file].join(" → "));
    if (!file || cleared.has(file)) return;
    for (const name of needs.get(file)) visit(owners.get(name), [...path, file]);
    cleared.add(file);
  }
  for (const file of needs.keys()) visit(file, []);
});
