// Les Houches and HepMC files, read and written.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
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
import { variantsOf } from "../support/variants.js";

const HARD = fixture("hard.lhe");
const clean = readFileSync(HARD, "utf8");

function eventsOf(lhe) {
  return [...lhe.matchAll(/<event[^>]*>\n((?:[-\d].*\n)*)/g)].map(([, body]) => {
    const [head, ...rows] = body
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/).map(Number));
    const final = rows.filter((row) => row[1] === 1);
    return {
      weight: head[2],
      final: final.map(([pdg, , , , colour, anticolour, ...p]) => ({
        pdg,
        colour,
        anticolour,
        p: p.slice(0, 4),
      })),
    };
  });
}
const total = (particles) =>
  [0, 1, 2, 3].map((n) => particles.reduce((sum, { p }) => sum + p[n], 0));
const assertNear = (a, b, tolerance) =>
  a.forEach((x, n) => assert.ok(Math.abs(x - b[n]) <= tolerance, `${a} is not ${b}`));
const values = ({ means }) => Object.values(means).map(([value]) => value);

test("a shower keeps momentum, colour, weights and bystanders", () => {
  const before = eventsOf(clean);
  for (const flags of [
    "--seed 2",
    "--sectors",
    "--shower vincia --sectors",
    "--shower vincia --recoil panglobal",
  ]) {
    const after = eventsOf(output(`generate -i ${HARD} ${flags}`));
    assert.deepEqual(
      after.map(({ weight }) => weight),
      [1.5, 2.5, -0.5, 1],
    );
    assert.ok(after.flatMap(({ final }) => final).length > 20);
    after.forEach(({ final }, n) => {
      assertNear(total(final), total(before[n].final), 1e-7);
      const tags = (key) =>
        final
          .map((particle) => particle[key])
          .filter(Boolean)
          .sort();
      assert.deepEqual(tags("colour"), tags("anticolour"));
      assert.equal(new Set(tags("colour")).size, tags("colour").length);
      for (const { p } of final) assertNear([Math.hypot(p[0], p[1], p[2])], [p[3]], 1e-9);
    });
    assert.deepEqual(after[2].final.at(-1), before[2].final.at(-1));
  }
});

test("each singlet recoils within itself", () => {
  const { final } = eventsOf(output(`generate -i ${HARD} --flavours 0`))[1];
  const chain = [final.find(({ pdg }) => pdg === 2)];
  while (chain.at(-1).colour)
    chain.push(final.find(({ anticolour }) => anticolour === chain.at(-1).colour));
  assert.ok(chain.length > 2 && chain.length < final.length - 2);
  assertNear(total(chain), total(eventsOf(clean)[1].final.slice(0, 2)), 1e-7);
});

test("a file's Born showers as a generated one does", () => {
  const born = output("generate -n 4000 --running 0 --alphas 0.0001 --cutoff 22");
  const file = written("born.lhe", born.replace(/(<event>\n *\S+ +\S+ +\S+ +)\S+/g, "$191.1876"));
  const [ours, theirs] = [analysis("-n 4000"), analysis(`-i ${file} --seed 5`)];
  for (const [name, [value, error]] of Object.entries(ours.means))
    assertNear([theirs.means[name][0]], [value], 4 * Math.SQRT2 * error);
});

test("changes are noticed", () => {
  const { stderr } = run(`generate -i ${HARD}`);
  assert.match(stderr, /in 1 of 4 events: massive quarks/);
  assert.match(stderr, /in 1 of 4 events: missing colour tags/);
});

test("one event is the same alone, among others, saved and reopened", () => {
  const lines = output(`generate -i ${HARD} --format jsonl`).trim().split("\n");
  lines.forEach((line, n) => {
    assert.deepEqual(eventOf(`-i ${HARD} --event ${n}`), JSON.parse(line));
    assert.deepEqual(eventOf(`-i ${written("saved.json", line)}`), JSON.parse(line));
  });
  output(`render explore -i ${HARD} --event 1 --singlet 2 -o singlet.svg`);
  assertFails(`event -i ${HARD} --event 4`, 2, /has 4 events/);
});

// This file stays as it is: it stands for what users have saved in format version 1.
test("a version 1 event with two singlets opens whole", () => {
  const stored = fixture("event-singlets-v1.json");
  assert.equal(output(`event -i ${stored} --format json`), readFileSync(stored, "utf8"));
});

test("Les Houches files read the same however they are written", () => {
  const expected = eventsOf(output(`generate -i ${HARD}`));
  const variants = {
    ...variantsOf(clean),
    tabs: clean.replace(/(\d) /g, "$1\t"),
    "Fortran exponents": clean.replace(/e([+-]\d\d)/g, "D$1"),
    comments: clean.replaceAll("</event>", "# 1 2 3\n<!-- a\n<event> -->\n</event>\n<!-- b -->"),
    "extra blocks": clean
      .replaceAll("</event>", "<rwgt>\n<wgt id='1'> 2.0 </wgt>\n</rwgt>\n</event>")
      .replaceAll("<event>\n", (tag, at, text) =>
        text[at - 1] === "\n" ? '<event npLO="1">\n' : tag,
      ),
    "a header that is not XML": clean.replace(
      "</header>",
      "a < b & c\n<initrwgt>\n<unclosed\n</header>",
    ),
    "an XML declaration": `<?xml version="1.0"?>\n${clean}`,
  };
  for (const [name, contents] of Object.entries(variants))
    assert.deepEqual(
      eventsOf(output(`generate -i ${written("variant.txt", contents)}`)),
      expected,
      name,
    );
  assert.deepEqual(eventsOf(output("generate -i -", { input: gzipSync(clean) })), expected);
});

test("a damaged file is named with its line, and nothing is written", () => {
  const damages = [
    [clean.slice(0, clean.indexOf("-4 1 1 2")), /bad.lhe:\d+: .*cut short/],
    [clean.replace("</LesHouchesEvents>", ""), /bad.lhe:\d+: .*cut short/],
    [gzipSync(clean).subarray(0, 300), /bad.lhe.*cut short/],
    [clean.replace("5 1 1.5", "6 1 1.5"), /bad.lhe:16: /],
    [clean.replace("5 1 1.5", "4 1 1.5"), /bad.lhe:\d+: /],
    [clean.replace("3.0000000000e+01", "nan"), /bad.lhe:13: /],
    [clean.replace("3.0000000000e+01", "3.5e+01"), /bad.lhe:\d+: /],
    [clean.replace("502 501", "502 503"), /bad.lhe:9: .*colour/],
    [clean.replace("5 1 1.5", "2000000000 1 1.5"), /bad.lhe:10: .*100000/],
    [clean.replace("Made-up", "x".repeat(3 << 20)), /bad.lhe:3: .*limit/],
    [clean.replace("11 -1 0 0 0 0", "2 -1 0 0 7 0"), /bad.lhe:9: .*beams are coloured/],
    [clean.replace(/^(-?[1-5]|21) 1 1 2 \d+ \d+/gm, "13 1 1 2 0 0"), /nothing to shower/],
    [clean + clean.replace("5.0e+01 5.0e+01", "22 22"), /bad.lhe:\d+: a second file/],
    ["", /empty/],
  ];
  for (const [contents, message] of damages) {
    assertFails(`generate -i ${written("bad.lhe", contents)} -o never.lhe`, 1, message);
    assert.ok(!existsSync(scratch("never.lhe")));
  }
});

test("joined files are read whole, and an input is never overwritten", () => {
  assert.equal(analysis(written("twice.lhe", clean + clean)).events, 8);
  assertFails("generate -i twice.lhe -o ./twice.lhe", 2, /also the input/);
  assertFails("generate -i twice.lhe --event 8", 1, /no events from number 8/);
  assert.equal(analysis("-i twice.lhe").settings.energy, undefined);
});

test("hadrons are measured, all or charged, from HepMC 2 and 3", () => {
  for (const name of ["hadrons.hepmc2", "hadrons.hepmc3"]) {
    const [all, charged] = ["", " --charged"].map((flag) => analysis(fixture(name) + flag));
    assert.deepEqual(
      [all.hadron_level_events, all.sum_of_weights, all.means.partons[0], charged.means.partons[0]],
      [1, 2, 4, 2],
    );
    assertNear(
      [all.means.one_minus_thrust[0], charged.means.one_minus_thrust[0]],
      [1 - Math.hypot(10, 4) / 14, 0],
      1e-8,
    );
    const text = readFileSync(fixture(name), "utf8");
    for (const [variant, contents] of Object.entries(variantsOf(text)))
      assert.deepEqual(analysis(written("variant", contents)), all, variant);
    assertFails(`analyse ${written("cut", text.slice(0, -60))}`, 1, /cut:\d+: /);
  }
  assertFails(`analyse ${HARD} --charged`, 1, /parton level/);
  assertFails(`analyse ${HARD} ${HARD}`, 1, /give each once/);
  assertFails(`analyse ${HARD} --shower vincia`, 2, /--input/);
});

test("a file that lacks only its closing line is analysed, with a notice", () => {
  const bare = (name) => readFileSync(fixture(name), "utf8").replace(/^HepMC.*END_EVENT.*/m, "");
  for (const [file, events, particles] of [
    [fixture("cases/no-footer.hepmc3"), 1, 2],
    [written("bare.hepmc2", bare("hadrons.hepmc2")), 1, 4],
    [
      written("bare.lhe", clean.replace("</LesHouchesEvents>", "")),
      4,
      analysis(HARD).means.partons[0],
    ],
  ]) {
    const { status, stdout, stderr } = run(`analyse ${file} --format json`);
    assert.equal(status, 0, stderr);
    const result = JSON.parse(stdout);
    assert.deepEqual([result.events, result.means.partons[0]], [events, particles]);
    assert.match(stderr, /notice: .* ends without its closing line/);
  }
  const text = readFileSync(fixture("cases/no-footer.hepmc3"), "utf8");
  assertFails(`analyse ${written("cut", text.replace(/P 4.*\n/, ""))}`, 1, /cut short/);
  assertFails(`analyse ${written("cut", text.slice(0, -6))}`, 1, /cut:9: a P line needs/);
});

test("the HepMC3 library reads what we write, and we read what it writes", WITH_HEPMC, () => {
  const convert = (...words) =>
    execFileSync(process.env.SHS_HEPMC_PEER, words, { cwd: scratch(), encoding: "utf8" });
  for (const [source, count] of [
    ["-n 200", 200],
    [`-i ${HARD}`, 4],
  ]) {
    const expected = values(analysis(source));
    for (const ours of ["ours.lhe", "ours.hepmc3"]) {
      output(`generate ${source} -o ${ours}`);
      assert.equal(convert(ours, "theirs").trim().split("\n").at(-1), `${count} events`);
      for (const file of [
        ours,
        ...(ours === "ours.lhe" ? ["theirs.lhe"] : ["theirs.hepmc3", "theirs.hepmc2"]),
      ])
        assertNear(values(analysis(file)), expected, 1e-6);
    }
  }
});
