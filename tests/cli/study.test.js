// The accuracy studies from the command line.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertFails, fixture, output, scratch, written } from "../support/program.js";

const study = (line) => JSON.parse(output(`study ${line} --format json`));
const names = ({ curves }) => curves.map(({ name }) => name);
const STORED = fixture("study-v1.json");

test("dpsi has a curve for each coupling, and a limit if there are several", () => {
  const all = study("dpsi -n 3000 --shower vincia --recoil dipole");
  assert.deepEqual(names(all), ["0.02", "0.01", "0.005", "0.0025", "limit"]);
  for (const { x, y, error } of all.curves)
    assert.deepEqual([x.length, y.length, error.length], [5, 5, 5]);
  assert.ok(Math.abs(all.curves[0].y.reduce((a, b) => a + b) - 5) < 1e-12);
  const one = study("dpsi -n 3000 --shower vincia --recoil dipole --alphas 0.005");
  assert.deepEqual(one.curves, [all.curves[2]]);
});

test("a shape has the same events alone and among all", () => {
  const all = study("nll --observable all -n 100 --alphas 0.04,0.03 --sectors");
  const alone = study("nll --observable fc05 -n 100 --alphas 0.04,0.03 --sectors on");
  assert.equal(all.curves.length, 24);
  assert.deepEqual(all.curves.find(({ name }) => name === "fc05/limit").y, alone.curves[2].y);
  assert.deepEqual(alone.curves[2].x, [-0.5, -0.45, -0.4, -0.35, -0.3, -0.25, -0.2]);
  assert.equal(alone.verdicts.fc05.outcome, "undecided");
});

test("threads and shards change no result", () => {
  const line = "study nll --shower vincia --sectors -n 300 --alphas 0.04,0.02";
  for (const part of [1, 2, 3])
    output(`${line} --shard ${part}/3 --threads ${part} -o part-${part}.json`);
  const merged = output(
    "merge part-1.json part-2.json part-3.json --format json --plot merged.svg",
  );
  assert.equal(merged, output(`${line} --format json`));
  assert.match(readFileSync(scratch("merged.svg"), "utf8"), /<svg/);
  assertFails("merge part-1.json part-1.json", 1, /part-1.json .* some of the same events/);
  assertFails(["merge", "part-1.json", STORED], 1, /another study/);
});

test("a study stored in version 1 opens whole", () => {
  const stored = JSON.parse(readFileSync(STORED, "utf8"));
  const read = JSON.parse(output(["merge", STORED, "--format", "json"]));
  for (const key of ["options", "curves", "cells", "parts"])
    assert.deepEqual(read[key], stored[key]);
  output(["plot", STORED, STORED, "-o", "two.png"]);
});

test("a damaged study is refused with its key", () => {
  const text = readFileSync(STORED, "utf8");
  const damage = (from, to) => `merge ${written("damaged.json", text.replace(from, to))}`;
  assertFails(damage('"version":1', '"version":2'), 1, /version/);
  assertFails(damage('"sums":[', '"sums":[-'), 1, /sums/);
  assertFails(damage('"events":2000', '"events":2001'), 1, /parts/);
  assertFails(damage('"lambda":-0.5', '"lambda":-0.4'), 1, /cells/);
  assertFails(damage('"recoil":"antenna"', '"recoil":"other"'), 1, /recoil/);
});

test("wrong usage is refused before any work", () => {
  assertFails("study", 2, /recoil, dpsi/);
  assertFails(
    "study nll --observable c_parameter",
    2,
    /observable: .* fc1, lund_multiplicity or all/,
  );
  assertFails("study dpsi --alphas 0.001", 2, /alphas: .*double/);
  assertFails("study dpsi --alphas 0.01,0.01", 2, /twice/);
  assertFails("study dpsi --shower vincia --recoil dipole --sectors", 2, /sectors:/);
  assertFails("study dpsi --plot a.gif", 2, /\.png, \.svg or \.pdf/);
  assertFails("study dpsi --energy 100", 2, /energy/);
  assertFails("study nll --alphas 0.0025 --above 300 -n 1", 1, /above: .*1000 partons/);
  assert.match(output("study nll --help"), /--below X/);
  assert.equal(study("--kt1 1e-3 recoil").study, "recoil");
});

test("a study names its colour, its coupling and its population, and only its like merge", () => {
  const line = "nll -n 400 --alphas 0.02,0.01 --colour full --running";
  const { options, curves } = study(line);
  assert.deepEqual([options.colour, options.running, options.population], ["full", true, 20]);
  assert.equal(curves[0].x[0], -0.38);
  output(`study ${line} --shard 1/2 -o full.json`);
  output(`study ${line} --shard 2/2 --colour standard -o standard.json`);
  assertFails("merge full.json standard.json", 1, /colour/);
  output("plot full.json standard.json -o both.svg");
  assertFails("study nll --running --alphas 0.1", 2, /Landau pole/);
});

test("few populations give no verdict, and one without any says what it assumes", () => {
  const verdict = (flags) => study(`nll --colour standard ${flags}`).verdicts.one_minus_thrust;
  assert.equal(verdict("-n 200").outcome, "undecided");
  assert.match(
    verdict("-n 12000 --population 0").reason,
    /^For Z → qq̄ with standard colour, a fixed coupling and no spin.*assumed/,
  );
});

test("a run that cannot exclude antenna recoil's failure says so, and waits", () => {
  const { verdicts, curves } = study(
    "nll --observable cambridge_y23 --shower vincia -n 16000 --seed 4",
  );
  const { y, error } = curves.at(-1);
  const { outcome, excluded, reason } = verdicts.cambridge_y23;
  assert.equal(outcome, "undecided");
  assert.equal(excluded, Math.max(...y.map((each, n) => Math.abs(each - 1) + 2 * error[n])));
  assert.match(reason, /up to 4\.\d\s% is still possible, and agreement needs less than 2\s%/);
});

test("gluon jets and the multiplicity have their own points, and their shards merge", () => {
  const shapes = study("nll --process hgg --observable fc1 -n 50");
  assert.deepEqual(shapes.options.alphas, [0.01, 0.005, 0.0025, 0.00125]);
  assert.deepEqual([shapes.options.process, shapes.curves[0].x.at(-1)], ["hgg", -0.1]);

  const line = "study nll --observable lund_multiplicity --process hgg --running -n 100";
  for (const part of [1, 2]) output(`${line} --shard ${part}/2 -o subjets-${part}.json`);
  const merged = output("merge subjets-1.json subjets-2.json --format json --plot subjets.svg");
  assert.equal(merged, output(`${line} --format json`));
  assert.deepEqual(JSON.parse(merged).curves.at(-1).x, [2, 2.5, 3, 3.5, 4, 4.5, 5]);
  output(`${line.replace("hgg", "z")} --shard 2/2 -o quarks.json`);
  assertFails("merge subjets-1.json quarks.json", 1, /process/);
  assertFails("study nll --observable lund_multiplicity --running --alphas 0.2", 2, /Landau pole/);
});

test("spin has each channel at each order, whatever the threads", () => {
  const [one, three] = [1, 3].map((threads) => study(`spin -n 2500 --threads ${threads}`));
  assert.deepEqual(one, three);
  assert.equal(one.curves.length, 8);
  const { value, error, predicted } = one.terms["gg-qq/resummed"];
  assert.ok(value < -3 * error && Math.abs(value - predicted) < 4 * error);
  assert.match(output("study spin -n 1 --spin off --plot spin.svg"), /spin off[^]*qg-gg +resummed/);
  assertFails("study spin --alphas 0.02,0.01", 2, /one value/);
});

test("in Matching, spin still means the counterterm's", () => {
  const picture = (flags) => {
    output(`render subtraction ${flags} -o terms.png`);
    return readFileSync(scratch("terms.png"));
  };
  const without = picture("--spin off");
  assert.ok(without.equals(picture("--spin-terms off")));
  assert.ok(!without.equals(picture("--spin on")));
});
