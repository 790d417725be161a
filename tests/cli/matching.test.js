// Matrix-element corrections and NLO weights from the command line.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  analysis,
  assertFails,
  eventOf,
  fixture,
  output,
  run,
  scratch,
} from "../support/program.js";

const study = (line) => JSON.parse(output(`study ${line} --format json`));
const near = (a, b) => assert.ok(Math.abs(a - b) < 1e-9, `${a} is not ${b}`);

test("mec 2 reports the trials that it caps", () => {
  assert.match(
    run("bench -n 20000 --mec 2").stderr,
    /mec 2: [1-9]\d* of \d+ corrected trials were capped/,
  );
  assert.equal(run("bench -n 100").stderr, "");
});

test("with default settings an event is the one that was stored", () => {
  // Two derived numbers come from hypot(), whose last bit changed in glibc 2.35.
  const isOld = parseFloat(process.report.getReport().header.glibcVersionRuntime) < 2.35;
  const exact = (text) =>
    isOld ? text.replace(/(?<="(?:eta|kt)":)[^,}]+/g, (x) => Number(x).toPrecision(12)) : text;
  assert.equal(
    exact(output("event --format json")),
    exact(readFileSync(fixture("event-default.json"), "utf8")),
  );
});

test("mec 2 corrects the second branching alone, and keeps the factor in a file", () => {
  output("event --mec 2 -o corrected.json");
  const { steps } = eventOf("--input corrected.json");
  const factors = steps.slice(1).map(({ branching }) => branching.correction > 0);
  assert.deepEqual(
    factors,
    factors.map((_, n) => n === 1),
  );
});

test("what mec 2 does not cover is refused, with the reason", () => {
  assertFails("event --mec 2 --process hgg", 2, /mec: .*Higgs/);
  assertFails("event --mec 2 --shower vincia --recoil dipole", 2, /mec: .*dipole recoil, whose/);
  assertFails("event --mec 2 --shower vincia --recoil panglobal", 2, /mec: .*measure/);
  assertFails("event --mec 2 --running 0 --cutoff 1e-9", 2, /mec: .*digits/);
});

test("nlo weights events, and changes nothing else", () => {
  const weight = 1 + 0.118 / Math.PI;
  const [plain, weighted] = [eventOf(), eventOf("--nlo")];
  near(weighted.weight, weight);
  assert.equal(plain.weight, undefined);
  assert.deepEqual(weighted.steps, plain.steps);
  near(analysis("-n 10 --nlo").sum_of_weights, 10 * weight);
  const lines = output("generate -n 1 --nlo --format lhe").split("\n");
  near(Number(lines[lines.indexOf("<event>") + 1].split(" ")[2]), weight);
  near(Number(lines[lines.indexOf("</init>") - 1].split(" ")[2]), weight);
  near(Number(output("generate -n 1 --nlo --format hepmc3").match(/^W (1\S+)$/m)[1]), weight);
  assertFails(["generate", "--nlo", "--input", fixture("hard.lhe")], 2, /nlo: the file's events/);
});

test("study nlo prints each term", () => {
  const { terms, curves, coefficient } = study("nlo --process hqq --scheme sectors");
  near(coefficient, 17 / 3);
  near(terms.virtual.finite + terms.counterterms.finite + terms.real.finite, coefficient);
  near(curves[0].y[5], 1 + (coefficient * curves[0].x[5]) / Math.PI);
  assert.match(
    output("study nlo --plot nlo.svg"),
    /virtual.*\n.*counterterms.*\n.*real.*\n# sum +0\.0+ +0\.0+ +1\.0+\n/,
  );
});

test("study subtraction converges, and draws its figure", () => {
  const { curves } = study(
    "subtraction --scheme sectors --gluons 3 --limit collinear --plot k.svg",
  );
  assert.deepEqual(
    curves.map(({ name }) => name),
    ["median", "worst"],
  );
  assert.ok(curves[0].y[0] < -6 && curves[1].y[0] > curves[0].y[0]);
  assert.match(readFileSync(scratch("k.svg"), "utf8"), /<svg/);
  assertFails("study subtraction --gluons 4", 2, /gluons: .*2 to 3/);
});
