// Compressed files.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertFails, fixture, output, written } from "../support/program.js";

const PACKERS = ["gzip", "xz", "zstd", "bzip2"];
const pack = (packer, input) => execFileSync(packer, ["-1", "-c"], { input, maxBuffer: 1 << 28 });
const showered = (file) => output(["generate", "-i", file]);

test("each format is read: whole, in two members, padded with zeros and from a pipe", () => {
  const text = output("generate -n 200 --cutoff 20"); // more than one block
  const expected = showered(written("plain", text));
  for (const packer of PACKERS) {
    const [whole, zeros] = [pack(packer, text), Buffer.alloc(70000)];
    const halves = [pack(packer, text.slice(0, 999)), pack(packer, text.slice(999))];
    for (const parts of [[whole], halves, [whole, zeros], [halves[0], zeros, halves[1]]])
      assert.ok(showered(written("packed", Buffer.concat(parts))) === expected, packer);
    assert.ok(output("generate -i -", { input: whole }) === expected, packer);
  }
  for (const name of ["packed.lhe.xz", "packed.lhe.zst"])
    assert.equal(showered(fixture(`cases/${name}`)).match(/<event>/g).length, 1);
});

test("tables, saved events and lessons may be compressed too", () => {
  for (const [line, name] of [
    ["analyse -n 9 --assign =y23 --data", "thrust.csv"],
    ["event -i", "event-v1.json"],
    ["lesson", "own-v1.lesson"],
  ])
    for (const packer of PACKERS)
      assert.equal(
        output(`${line} ./${written("packed", pack(packer, readFileSync(fixture(name))))}`),
        output(`${line} ${fixture(name)}`),
      );
});

test("one that is cut short or damaged is refused, by its format's name", () => {
  for (const packer of PACKERS) {
    const whole = pack(packer, readFileSync(fixture("hard.lhe")));
    const fails = (bytes, cause) =>
      assertFails(`generate -i ${written("bad", bytes)}`, 1, new RegExp(`${packer} data ${cause}`));
    fails(whole.subarray(0, -9), "end too soon");
    fails(Buffer.concat([whole, Buffer.from("and something else")]), "are damaged");
    fails(Buffer.from(whole).fill(7, 100, 140), "(are damaged|end too soon)");
  }
});

test("a small file that unpacks without end is refused", () => {
  const comments = Buffer.alloc(1 << 24, `#${" ".repeat(4094)}\n`);
  for (const packer of PACKERS) {
    const packed = execFileSync(packer, ["-c"], { input: comments });
    const endless = (start) =>
      written("endless", Buffer.concat([pack(packer, start), ...Array(600).fill(packed)]));
    const events = readFileSync(fixture("hard.lhe"), "utf8").split("<event>")[0];
    assertFails(`generate -i ${endless(events)}`, 1, /over the limit/);
    assertFails(
      `analyse ${endless("HepMC::Asciiv3-START_EVENT_LISTING\n")}`,
      1,
      /500 times its size/,
    );
    assertFails(`analyse -n 1 --data ${endless("x,y\n")}`, 1, /over the limit/);
  }
});

test("a file's kind is told after any blank lines, up to a limit", () => {
  const text = readFileSync(fixture("hard.lhe"), "utf8");
  const after = (blanks) => written("blank", "\n".repeat(blanks) + text);
  const events = (file) => showered(file).match(/<event[^]*<\/event>/)[0];
  assert.equal(events(after(300000)), events(after(0)));
  assertFails(`generate -i ${after(3 << 20)}`, 1, /over 1 MiB of white space/);
});
