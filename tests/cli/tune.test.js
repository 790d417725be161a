// The fit, on tables that are made here with known settings.
import assert from "node:assert/strict";
import { test } from "node:test";
import { analysis, assertFails, output, written } from "../support/program.js";

const EVENTS = process.env.SHS_SMALL_SAMPLES ? 2000 : 20000;
const NAMES = ["one_minus_thrust", "log_inverse_xp"];
const { histograms } = analysis(`--alphas 0.125 --cutoff 1.3 --seed 9 -n ${3 * EVENTS}`);

function table(name) {
  const { low, high, y, error, count } = histograms[name];
  const rows = low.flatMap((_, n) =>
    count[n] > 50
      ? [[(low[n] + high[n]) / 2, low[n], high[n], y[n], error[n], -error[n]].join()]
      : [],
  );
  const text = `#: name: ${name}\nx,x LOW,x HIGH,y,error +,error -\n${rows.join("\n")}\n`;
  return `--data ${written(`${name}.csv`, text)} --assign ${name}=${name}:plain`;
}

const DATA = NAMES.map(table).join(" ");
const fit = (flags) => JSON.parse(output(`tune ${DATA} -n ${EVENTS} --format json ${flags}`));

test("it finds the settings that made the data", () => {
  const { fitted, data, settings } = fit("--vary alphas=0.11:0.135 --vary cutoff=1:1.8");
  for (const [name, truth, largest] of [
    ["alphas", 0.125, 0.004],
    ["cutoff", 1.3, 0.2],
  ]) {
    const { value, error, at_edge } = fitted[name];
    assert.ok(
      error < largest && Math.abs(value - truth) < 3 * error,
      `${name}: ${value} ± ${error}`,
    );
    assert.equal(at_edge, false);
    assert.equal(settings[name], value);
  }
  assert.deepEqual(Object.keys(data), NAMES);
});

test("it says when the best value is outside the range, and a weight of 0 drops a table", () => {
  const flags = `--cutoff 1.3 --vary alphas=0.1:0.11 --weight log_inverse_xp=0 -n 3000`;
  const text = output(`tune ${DATA} ${flags}`);
  assert.match(text, /^alphas +0\.1(09\d+|1) .*at the edge/m);
  assert.doesNotMatch(text, /log_inverse_xp/);
  assert.match(text, /To use it: --cutoff=1.3 --alphas=0.1\d+\n/);
});

test("a fit that cannot be done is refused", () => {
  for (const [flags, reason] of [
    ["-n 10", /name a setting/],
    ["--vary alphas", /NAME=LOW:HIGH/],
    ["--vary shower=0:1", /cannot be fitted/],
    ["--vary alphas=0.13:0.11", /must rise/],
    ["--vary alphas=0.1:0.12 --vary alphas=0.1:0.12", /twice/],
    ["--vary lund-a=0.1:0.5", /while hadrons is off/],
    ["--vary cutoff=0.1:1", /Landau pole/],
    ["--vary alphas=0.1:0.12 --anchors 3", /more than 3/],
    ["--vary alphas=0.1:0.12 --weight thrust=2", /one_minus_thrust/],
  ])
    assertFails(`tune ${DATA} ${flags}`, 2, reason);
  assertFails("tune --vary alphas=0.1:0.12", 2, /data get/);
});
