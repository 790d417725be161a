// What a showered file keeps for the next program.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  assertFails,
  fixture,
  output,
  run,
  scratch,
  written,
  WITH_HEPMC,
} from "../support/program.js";

const DECAYS = fixture("decays.lhe");
const source = readFileSync(DECAYS, "utf8");

function eventsOf(lhe) {
  return [...lhe.matchAll(/<event([^>]*)>\n([^]*?)<\/event>/g)].map(([, attributes, body]) => {
    const lines = body.split("\n");
    const head = lines[0].split(" ").map(Number);
    const rows = lines.slice(1, head[0] + 1).map((line) => {
      const [pdg, status, mother, last, colour, anticolour, ...rest] = line.split(" ").map(Number);
      const [mass, lifetime, spin] = rest.slice(4);
      const isColoured = colour + anticolour > 0;
      return {
        pdg,
        status,
        mothers: [mother, last],
        isColoured,
        p: rest.slice(0, 4),
        mass,
        lifetime,
        spin,
      };
    });
    // Mothers by what they are, since rows move.
    for (const row of rows) row.from = row.mothers.map((n) => rows[n - 1]?.pdg);
    return { attributes, head, rows, extras: lines.slice(head[0] + 1).join("\n") };
  });
}
const total = (rows) => [0, 1, 2, 3].map((n) => rows.reduce((sum, { p }) => sum + p[n], 0));
const assertNear = (a, b) =>
  a.forEach((x, n) => assert.ok(Math.abs(x - b[n]) < 1e-6, `${a} is not ${b}`));
const colourless = ({ rows }) =>
  rows.filter((row) => !row.isColoured).map((row) => ({ ...row, mothers: null }));

/** What the HepMC3 library finds in each event. */
function asHepMC(file) {
  output(`generate ${file} -o ours.hepmc3`);
  const text = execFileSync(process.env.SHS_HEPMC_PEER, ["ours.hepmc3", "theirs"], {
    cwd: scratch(),
    encoding: "utf8",
  });
  assert.doesNotMatch(text, /^-1 events/m, "a vertex does not conserve momentum");
  return text
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line));
}

test("initial-state photons may balance beams of status −9, or those of <init>", () => {
  const text = readFileSync(fixture("cases/isr-photons.lhe"), "utf8");
  const unlisted = text
    .replace(/^.* -9 .*\n/gm, "")
    .replace("8 1 1.0", "6 1 1.0")
    .replace(/^(-?\d+ -?1) \d \d/gm, "$1 0 0");
  for (const contents of [text, unlisted]) {
    const [{ rows }] = eventsOf(output(`generate -i ${written("isr.lhe", contents)}`));
    assertNear(total(rows.filter(({ status }) => status === 1)), [0, 0, 0, 120]);
    assert.ok(rows.filter(({ isColoured }) => isColoured).length > 2);
  }
  const lopsided = text.replace("1.00000000e+01 1.00000000e+01", "14 14");
  assertFails(`generate -i ${written("bad.lhe", lopsided)}`, 1, /off by 4 GeV/);
});

test("LHE keeps spins, lifetimes, masses, resonances and mothers", () => {
  const [[before], [after]] = [eventsOf(source), eventsOf(output(`generate -i ${DECAYS}`))];
  assert.deepEqual(colourless(after), colourless(before));
  const partons = after.rows.filter(({ isColoured }) => isColoured);
  assert.ok(partons.length > 2);
  for (const { from, spin } of partons) assert.deepEqual([from, spin], [[23, 23], 9]);
  assertNear(total(partons), after.rows.find(({ pdg }) => pdg === 23).p);
});

test("a resonance whose momentum recoil has changed is left out, with a notice", () => {
  const { stdout, stderr } = run(`generate -i ${DECAYS}`);
  const { rows } = eventsOf(stdout)[1];
  assert.ok(rows.every(({ pdg }) => Math.abs(pdg) !== 6));
  for (const { from } of rows.slice(2)) assert.deepEqual(from, [11, -11]);
  assert.equal(rows.find(({ pdg }) => pdg === 24).spin, -1);
  assert.match(stderr, /in 1 of 2 events: coloured resonances/);
});

test(
  "LHE keeps the couplings, weights, attributes, header and <init>, but not the old scales",
  WITH_HEPMC,
  () => {
    const { stdout, stderr } = run(`generate -i ${DECAYS}`);
    const [before, after] = [eventsOf(source), eventsOf(stdout)];
    after.forEach(({ attributes, head, extras }, n) => {
      assert.equal(attributes, before[n].attributes);
      assert.deepEqual(head.slice(1), before[n].head.slice(1).with(2, 0.75));
      assert.equal(extras, before[n].extras.replace(/<scales.*\n/, ""));
    });
    assert.match(stderr, /scales and clusterings of single partons are left out/);
    for (const part of [/<header>[^]*<\/initrwgt>\n/, /<init>[^]*<\/init>\n/])
      assert.ok(stdout.includes(source.match(part)[0]), part);
    assert.equal(stdout.match(/<header>/g).length, 1);
    output(`generate -i ${DECAYS} -o ours.lhe`);
    const read = execFileSync(process.env.SHS_HEPMC_PEER, ["ours.lhe", "theirs"], {
      cwd: scratch(),
    });
    assert.match(String(read), /^2 events/m);
  },
);

test(
  "HepMC3 has the cross section, the named weights, the couplings and the attributes",
  WITH_HEPMC,
  () => {
    const events = asHepMC(`-i ${DECAYS}`);
    assert.deepEqual(
      events.map(({ weights }) => weights),
      [
        { nominal: 2, up: 2.5, mu_down: 1.5 },
        { nominal: 1, up: 1.25, mu_down: 0.75 },
      ],
    );
    for (const { cross_section } of events) assert.deepEqual(cross_section, [2, 0.5]);
    const { alphaQED, alphaQCD, trials, npLO } = events[0].attributes;
    assert.deepEqual([alphaQED, alphaQCD, trials, npLO], ["0.0075", "0.107", "8", "2"]);
    assert.deepEqual(events[0].taus, [
      { mother: 25, spin: "1", lifetime: "0.087" },
      { mother: 25, spin: "1", lifetime: "0.25" },
    ]);
    assert.deepEqual(asHepMC("-n 1")[0].cross_section, [40212.5, 0]);
    assert.equal(asHepMC("-n 1 --process hgg")[0].cross_section, null);
  },
);

test(
  "weights in a list take their names from <init>, and one that is missing is told",
  WITH_HEPMC,
  () => {
    const listed = source
      .replace("<generator", '<weightinfo name="a"/>\n$&')
      .replace(/<rwgt>[^]*?<\/rwgt>/, "<weights>3 4\n</weights>");
    const file = written("listed.lhe", listed);
    assert.deepEqual(
      asHepMC(`-i ${file}`).map(({ weights }) => weights),
      [
        { nominal: 2, a: 3, weight_2: 4 },
        { nominal: 1, a: 1, weight_2: 1 },
      ],
    );
    assert.match(
      run(`generate -i ${file} --format hepmc3`).stderr,
      /1 events have other extra weights/,
    );
  },
);

test("HepMC3's beams are those of <init>, whatever energy an event has", WITH_HEPMC, () => {
  for (const [file, energy] of [
    [DECAYS, 250],
    [fixture("hard.lhe"), 50],
    [fixture("cases/isr-photons.lhe"), 60],
  ]) {
    const events = asHepMC(`-i ${file}`);
    assert.ok(events.length > 0);
    for (const { beams } of events)
      assert.deepEqual(beams, [
        [11, energy, energy],
        [-11, -energy, energy],
      ]);
  }
});
