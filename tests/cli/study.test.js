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
  assertFails("study nll --observable c_parameter", 2, /observable: .* fc1 or all/);
  assertFails("study dpsi --alphas 0.001", 2, /alphas: .*double/);
  assertFails("study dpsi --alphas 0.01,0.01", 2, /twice/);
  assertFails("study dpsi --shower vincia --recoil dipole --sectors", 2, /sectors:/);
  assertFails("study dpsi --plot a.gif", 2, /\.png, \.svg or \.pdf/);
  assertFails("study dpsi --energy 100", 2, /energy/);
  assertFails("study nll --alphas 0.0025 --above 300 -n 1", 1, /above: .*1000 partons/);
  assert.match(output("study nll --help"), /--below X/);
  assert.equal(study("--kt1 1e-3 recoil").study, "recoil");
});
