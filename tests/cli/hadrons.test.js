// Hadrons in the command line's events and results.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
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
  written,
  WITH_HEPMC,
} from "../support/program.js";

const near = (a, b) =>
  assert.ok(Math.abs(a - b) <= 1e-7 * Math.max(1, Math.abs(a)), `${a} is not ${b}`);

/** The HepMC3 library refuses a vertex that loses momentum, and writes the events again. */
function throughPeer(flags) {
  output(`generate --hadrons on ${flags} -o ours.hepmc3`);
  const text = execFileSync(process.env.SHS_HEPMC_PEER, ["ours.hepmc3", "theirs"], {
    cwd: scratch(),
    encoding: "utf8",
  });
  return Number(text.match(/^(-?\d+) events/m)[1]);
}

test("a saved event opens with its hadrons, and changed ones are refused", () => {
  const text = output("event --hadrons on --lund-b 0.7 --event 4 --format json");
  assert.equal(output(`event -i ${written("saved.json", text)} --format json`), text);
  const event = JSON.parse(text);
  assert.deepEqual(event.steps, eventOf("--event 4").steps);
  event.hadrons.particles[2].pdg = 3334;
  assertFails(`event -i ${written("changed.json", JSON.stringify(event))}`, 1, /hadrons/);
});

test("hadrons may differ by rounding, which is large only at the highest energies", () => {
  const moved = (energy, share) => {
    const event = eventOf(`--hadrons on --energy ${energy} --event 8`);
    event.hadrons.particles[2].p[0] *= 1 + share;
    return `event -i ${written("moved.json", JSON.stringify(event))}`;
  };
  assertFails(moved(1e3, 1e-5), 1, /hadrons/);
  assert.match(output(moved(1e5, 1e-4)), /at 100000 GeV/);
  assertFails(moved(1e5, 0.1), 1, /hadrons/);
});

test("a stored event with hadrons still opens", () => {
  const path = fixture("event-hadrons-v1.json");
  const names = ({ hadrons }) => hadrons.particles.map(({ pdg, parent }) => [pdg, parent]);
  assert.deepEqual(names(eventOf(`-i ${path}`)), names(JSON.parse(readFileSync(path, "utf8"))));
});

test("HepMC3 has the whole chain, and its final state is what analyse takes", WITH_HEPMC, () => {
  assert.equal(throughPeer("-n 200"), 200);
  const [made, read] = [
    analysis("--hadrons on --charged -n 200"),
    analysis("theirs.hepmc3 --charged"),
  ];
  for (const [name, [value]] of Object.entries(made.means)) near(value, read.means[name][0]);

  const lines = readFileSync(scratch("theirs.hepmc3"), "utf8")
    .split("\n")
    .map((line) => line.split(" "));
  const statuses = (...codes) => [
    ...new Set(
      lines
        .filter(([tag, , , pdg]) => tag === "P" && codes.includes(Math.abs(pdg)))
        .map((row) => Number(row[9])),
    ),
  ];
  assert.deepEqual(statuses(211, 321, 2212, 130, 22), [1]);
  assert.deepEqual(statuses(111, 310, 3122, 421, 511), [2]);
  assert.ok(statuses(21, 1, 5).every((status) => status > 10));
  assert.ok(lines.some((row) => row[0] === "V" && row.includes("@") && Math.abs(row.at(-1)) > 10));
});

test("a Les Houches file's partons get hadrons, and its taus decay", WITH_HEPMC, () => {
  assert.equal(throughPeer(`-i ${fixture("decays.lhe")}`), 2);
  assert.match(readFileSync(scratch("ours.hepmc3"), "utf8"), /^P \d+ -?\d+ 15 .* 2$/m);
  assert.equal(
    analysis(`--hadrons on -i ${fixture("hard.lhe")}`).hadron_level_events,
    analysis(`-i ${fixture("hard.lhe")}`).events,
  );
  const text = output(`event --hadrons on -i ${fixture("decays.lhe")} --format json`);
  assert.equal(output(`event -i ${written("file.json", text)} --format json`), text);
  output("render explore -i file.json -o file.png");
  assertFails("generate --hadrons on -n 1 -o a.lhe", 2, /hepmc/i);
});

test("shards with a band and a census merge into the whole", () => {
  for (const band of ["string", "scale"]) {
    const flags = `--hadrons on --band ${band} -n 300`;
    for (const n of [1, 2]) output(`analyse ${flags} --shard ${n}/2 -o ${n}.json`);
    const [whole, merged] = [
      analysis(flags),
      JSON.parse(output("merge 1.json 2.json --format json")),
    ];
    whole.histograms.c_parameter.band_high.forEach((y, n) =>
      near(y, merged.histograms.c_parameter.band_high[n]),
    );
    assert.deepEqual(merged.census, whole.census);
    assert.match(
      output(`analyse ${flags} --format csv`),
      /^observable,.*,band_low,band_high\n([^,\n]+,){7}[^,\n]+\n/,
    );
  }
  output("analyse --hadrons on -n 300 --shard 2/2 -o 2.json");
  assertFails("merge 1.json 2.json", 1, /differ in --band/);
});

test("hadrons do not depend on the number of threads", () => {
  const flags = "--hadrons on --band string -n 1500 --threads";
  assert.deepEqual(analysis(`${flags} 1`), analysis(`${flags} 3`));
});

test("quarks that are made light are told", () => {
  const flags = "--hadrons on --process hqq --energy 8";
  assert.match(run(`analyse -n 10 ${flags}`).stderr, /10 pairs of quarks had too little energy/);
  assert.match(output(`event ${flags}`), /made light/);
});

test("a band that cannot be had is refused", () => {
  assertFails("analyse --band string -n 1", 2, /--hadrons on/);
  assertFails(`analyse --band scale -i ${fixture("hard.lhe")}`, 2, /--scale-factor/);
  assertFails("analyse --band wide", 2, /string/);
});
