// Quark masses in the command line's events, files and results.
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
  written,
} from "../support/program.js";

const TOPS = fixture("tops.lhe");
const massOf = ({ p: [e, ...p] }) => Math.sqrt(Math.max(e * e - Math.hypot(...p) ** 2, 0));

test("quark chooses the Born, and masses gives it its mass", () => {
  const flavours = (quark) => {
    const lines = output(`generate -n 60 --quark ${quark} --format jsonl`).trim().split("\n");
    return [...new Set(lines.map((line) => JSON.parse(line).steps[0].partons[0].pdg))].sort();
  };
  assert.deepEqual(["light", "c", "b"].map(flavours), [[1, 2, 3], [4], [5]]);
  const [quark] = eventOf("--masses on --quark b --bottom-mass 30").steps.at(-1).partons;
  assert.equal(quark.mass, 30);
  assert.ok(Math.abs(massOf(quark) - 30) < 1e-9);
  assert.equal(eventOf("--quark b").steps[0].partons[0].mass, undefined);
});

test("a saved event keeps its masses, and changed ones are refused", () => {
  const text = output("event --preset lep --quark b --event 4 --format json");
  assert.equal(output(`event -i ${written("saved.json", text)} --format json`), text);
  const event = JSON.parse(output("event --masses on --quark b --format json"));
  event.steps[1].partons[0].mass = 6;
  assertFails(`event -i ${written("changed.json", JSON.stringify(event))}`, 1, /mass shell/);
});

test("a stored event with masses still opens, and its settings give its partons again", () => {
  const path = fixture("event-masses-v1.json");
  const stored = JSON.parse(readFileSync(path, "utf8"));
  assert.deepEqual(eventOf(`-i ${path}`).steps, stored.steps);
  const again = eventOf("--preset lep --quark b --event 4");
  assert.deepEqual(again.settings, stored.settings);
  // Its hadrons are those of 0.2.0's strings, whose kinks were wrong.
  const codes = ({ steps }) => steps.at(-1).partons.map(({ pdg }) => pdg);
  assert.deepEqual(codes(again), codes(stored));
});

test("a file's quarks keep their masses, and a top showers with a notice", () => {
  const { stdout, stderr } = run(`generate --masses on -i ${TOPS} --format jsonl`);
  assert.match(stderr, /top quark was showered as a stable quark/);
  const [tops, charm] = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).steps.at(-1).partons);
  assert.ok(tops.length > 2 && charm.length > 2);
  assert.deepEqual(
    [tops[0].mass, tops[1].mass, charm[0].mass, charm[1].mass],
    [173, 173, 1.27, undefined],
  );
  assert.ok(Math.abs(tops.reduce((sum, { p }) => sum + p[0], 0) - 500) < 1e-9);
  assert.ok(Math.abs(massOf(tops[0]) - 173) < 1e-9);

  assert.match(output(`generate --masses on -i ${TOPS}`), /^6 1 (\S+ ){8}1\.730*e\+02 /m);
  assert.match(
    output(`generate --masses on -i ${TOPS} --format hepmc3`),
    /^P \d+ \S+ -6 (\S+ ){4}1\.730*e\+02 1$/m,
  );
  const saved = written("tops.json", output(`event --masses on -i ${TOPS} --format json`));
  for (const picture of ["explore --details inspector", "explore --panel histories", "compare"])
    output(`render ${picture} -i ${saved} -o tops.png`);
  assertFails(`generate -i ${TOPS}`, 1, /turn masses on/);
  assertFails(`analyse --masses on --hadrons on -i ${TOPS}`, 1, /undecayed top quark/);
});

test("what masses do not cover is refused, with the reason", () => {
  for (const [flags, reason] of [
    ["--shower vincia --recoil panglobal", /rescales the whole event/],
    ["--mec 2", /amplitudes are massless/],
    ["--nlo on", /for massless quarks/],
    ["--quark b --bottom-mass 46", /less than 45.59/],
    ["--process hqq --bottom-mass 63", /less than 62.5/],
    ["--process hgg --quark b", /only a Z decay/],
    ["--hadrons on --charm-mass 3", /does not fit into its meson/],
    ["--running 0 --cutoff 1e-9", /lose their digits/],
  ])
    assertFails(`event --masses on ${flags}`, 2, reason);
  assertFails("compare --masses on --with panglobal", 2, /rescales the whole event/);
  assertFails("render compare --masses on --with panglobal -o a.png", 2, /rescales/);
});

test("shards with heavy quarks merge into the whole", () => {
  const flags = "--preset lep -n 400";
  for (const n of [1, 2]) output(`analyse ${flags} --shard ${n}/2 -o ${n}.json`);
  const whole = analysis(flags).heavy_quarks;
  const merged = JSON.parse(output("merge 1.json 2.json --format json")).heavy_quarks;
  assert.deepEqual(merged.lund_sums, whole.lund_sums);
  assert.deepEqual(merged.g_to_cc, whole.g_to_cc);
  assert.ok(Math.abs(merged.b_hadron_x[0] - whole.b_hadron_x[0]) < 1e-12);
  output("plot 1.json --map dead-cone -o cone.svg");
  assert.equal(analysis("-n 10").heavy_quarks, undefined);
});

test("the observable xb holds the energies of the last B hadrons, and is normalised to them", () => {
  const flags = "--preset lep -n 300";
  const isB = ({ pdg }) => /^(5\d{3}|5[1-4]\d)$/.test(String(Math.abs(pdg) % 10000));
  const fractions = output(`generate ${flags} --format jsonl`)
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .filter(({ steps }) => Math.abs(steps[0].partons[0].pdg) === 5)
    .flatMap(({ hadrons: { particles }, settings }) =>
      particles
        .filter((b, n) => isB(b) && !particles.some((child) => child.parent === n && isB(child)))
        .map(({ p }) => (2 * p[0]) / settings.energy),
    );
  assert.ok(fractions.length > 100);
  // The table leaves out the soft hadrons, which still count in the normalisation.
  const table = written("xb.csv", "x LOW,x HIGH,y,error\n0.6,0.8,2,0.1\n0.8,1,1.5,0.1\n");
  const data = `--data ${table} --assign =xb --band scale`;
  for (const n of [1, 2]) output(`analyse ${flags} ${data} --shard ${n}/2 -o xb-${n}.json`);
  const merged = JSON.parse(output("merge xb-1.json xb-2.json --format json")).histograms.xb;
  const whole = analysis(`${flags} ${data}`).histograms.xb;
  assert.ok(whole.data.chi2 > 0);
  for (const [bin, low] of [0.6, 0.8].entries()) {
    const share = fractions.filter((x) => x >= low && x < low + 0.2).length / fractions.length;
    assert.ok(Math.abs(whole.y[bin] - share / 0.2) < 1e-12);
    assert.ok(whole.band_high[bin] > whole.band_low[bin]);
    assert.ok(whole.band_low[bin] > 0.5 * whole.y[bin] && whole.band_high[bin] < 2 * whole.y[bin]);
    for (const key of ["y", "band_low", "band_high"])
      assert.ok(Math.abs(merged[key][bin] - whole[key][bin]) < 1e-12, key);
  }
});
