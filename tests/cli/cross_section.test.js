// The cross section that output files state.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { lheEvent, lheFile, singlet } from "../support/event_files.js";
import { fixture, output, run, written } from "../support/program.js";

const within = (a, b, share) => assert.ok(Math.abs(a / b - 1) <= share, `${a} is not ${b}`);

/** What LHE and HepMC3 state for these flags. HepMC3's is that of the last event, if it has one. */
function stated(flags) {
  const lhe = run(`generate --format lhe ${flags}`);
  assert.equal(lhe.status, 0, lhe.stderr);
  const [beams, ...processes] = lhe.stdout
    .match(/<init>\n([^<]*)\n</)[1]
    .split("\n")
    .map((line) => line.split(" ").map(Number));
  const attributes = output(`generate --format hepmc3 ${flags}`).match(/GenCrossSection .*/g);
  const hepmc = attributes?.at(-1).split(" ").slice(1, 3).map(Number);
  return { strategy: beams[8], processes, hepmc, text: lhe.stdout, notices: lhe.stderr };
}

/** In pb, and the same in both formats. */
function born(flags) {
  const { processes, hepmc } = stated(`-n 1 ${flags}`);
  assert.deepEqual(hepmc, processes[0].slice(0, 2));
  return hepmc[0];
}

function assertHasNone({ strategy, processes, hepmc, text }) {
  assert.deepEqual([Math.abs(strategy), processes[0].slice(0, 2), hepmc], [4, [0, 0], undefined]);
  assert.match(text, /<!-- These events have no cross section/);
}

const event = (more) => lheEvent(singlet([1, -1], [10, 0, 0, 0]), more);
const fileOf = (events, more) => written("made.lhe", lheFile(10, events.map(event).join(""), more));

test("at the Z pole the cross section is the one that LEP measured", () => {
  // The Particle Data Group's pole cross section, 41.48 nb, has the QCD correction that nlo adds.
  within(born("--nlo"), 41480, 0.01);
  within(born("--nlo") / born("--nlo off"), 1 + 0.118 / Math.PI, 1e-9);
  within(born("--quark b --masses on") / born("--masses on"), 0.2163, 0.015); // R_b
  within(born("--quark c --masses on") / born("--masses on"), 0.1721, 0.015); // R_c
});

test("far below the Z it is R times that of muon pairs", () => {
  // 86.85 nb GeV²/s has α = 1/137.04. Vacuum polarisation makes that 1/132 near 10 GeV.
  const muons = (86850 / 9 ** 2) * (137.04 / 132) ** 2;
  within(born("--energy 9 --quark light") / muons, 2, 0.02);
  within(born("--energy 9") / muons, 11 / 3, 0.02);
  within(born("--energy 9 --masses on") / muons, 10 / 3, 0.02);
  const speed = Math.sqrt(1 - (9.6 / 12) ** 2);
  const [massive, massless] = ["on", "off"].map((on) =>
    born(`--energy 12 --quark b --masses ${on}`),
  );
  within(massive / massless, (speed * (3 - speed ** 2)) / 2, 0.002);
});

test("with nlo, LHE has weights that are their own maximum, beside the cross section", () => {
  const { strategy, processes, text } = stated("-n 1 --nlo");
  assert.equal(strategy, 2);
  assert.equal(Number(text.match(/<event>\n\S+ \S+ (\S+)/)[1]), processes[0][2]);
});

test("Higgs decays state no cross section, even when they are read again", () => {
  for (const flags of ["--process hgg", "--process hqq --nlo"]) {
    const own = stated(`-n 2 ${flags}`);
    assertHasNone(own);
    assertHasNone(stated(`-i ${written("higgs.lhe", own.text)}`));
  }
});

test("our own cross section is passed on, but not the 1 pb of earlier releases", () => {
  const own = stated("-n 2 --nlo");
  const again = stated(`-i ${written("own.lhe", own.text)}`);
  assert.deepEqual([again.processes, again.hepmc], [own.processes, own.hepmc]);
  const earlier = own.text.replace(/2 1\n\S+ 0 (\S+) 1\n/, "4 1\n$1 0 $1 1\n");
  assertHasNone(stated(`-i ${written("earlier.lhe", earlier)}`));
});

test("a placeholder gives way to the mean weight", () => {
  const text = readFileSync(fixture("cases/unknown-cross-section.lhe"), "utf8");
  for (const placeholder of ["-1 -1", "1 1", "1 0", "0 0", "-999 -999"]) {
    const file = written("unknown.lhe", text.replace("\n-1 -1 1 1", `\n${placeholder} 1 1`));
    const { strategy, processes, hepmc, notices } = stated(`-i ${file}`);
    assert.deepEqual([strategy, processes[0][0], hepmc[0]], [-4, 30000, 30000], placeholder);
    assert.match(notices, /placeholder; the output has 30000 /);
  }
});

test("each process gets its share of the weights, and the error is that of their mean", () => {
  const weights = [{ weight: 8 }, { weight: -2 }, { weight: 6 }, { weight: 4, process: 7 }];
  const file = fileOf(weights, { strategy: -4, processes: ["-1 -1 8 1", "-1 -1 8 7"] });
  const { processes, hepmc } = stated(`-i ${file}`);
  assert.deepEqual([processes[0][0], processes[1], hepmc[0]], [3, [1, 1, 8, 7], 4]);
  within(hepmc[1], Math.sqrt((16 + 36 + 4 + 0) / 3 / 4), 1e-12);
});

test("Sherpa's weights are divided by their trials, on any number of threads", () => {
  const events = Array.from({ length: 900 }, (_, n) => ({
    weight: 600,
    tag: `<event trials='${n < 300 ? 1 : 4}'>`,
  }));
  const file = fileOf(events, { processes: ["1 1 1 1"] });
  for (const threads of [1, 3]) {
    const { strategy, processes, hepmc } = stated(`-i ${file} --threads ${threads} --cutoff 4`);
    assert.deepEqual([strategy, processes[0][0], hepmc[0]], [3, 200, 200]);
  }
});

test("a placeholder is dropped, with a notice, if the weights are not in pb", () => {
  for (const [weight, strategy] of [
    [1, 3],
    [1, -4],
    [0.01, 3],
  ]) {
    const found = stated(`-i ${fileOf([{ weight }], { strategy, processes: ["1 1 1 1"] })}`);
    assertHasNone(found);
    assert.match(found.notices, /placeholder, and its weights give none/);
  }
});

test("a real cross section is kept, even a negative one or one near 1 pb", () => {
  for (const row of ["1 0.02 5 1", "-0.5 0.02 5 1"]) {
    const file = fileOf([{ weight: 5 }], { strategy: -4, processes: [row] });
    const { processes, hepmc, notices } = stated(`-i ${file}`);
    const numbers = row.split(" ").map(Number);
    assert.deepEqual([processes, hepmc, notices], [[numbers], numbers.slice(0, 2), ""]);
  }
});
